// Where a project states its own version.
import path from 'node:path';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { isGenerated, isTestFile, isVendored } from '../../project/file-kinds.js';
import { listProjectFiles, tryGit } from '../../git/git.js';
import { oneLine } from '../../shared/markdown.js';
import { decodeSource } from '../../shared/text-file.js';
import { lineAt } from '../../shared/text-file.js';
import { readFromTree } from '../../git/tree.js';
import { projectText } from '../../project/project-text.js';
import { CHANGELOG } from './release-signs.js';

export interface VersionSite {
  file: string;
  line: number;
  version: string;
}

export interface Mention {
  file: string;
  line: number;
  text: string;
}

/** Each gives the offsets in the text at which a version starts. */
type Finder = (text: string) => number[];

const VERSION = /^v?(\d+\.\d+\.\d+(?:[-+.][0-9A-Za-z][0-9A-Za-z.+-]*|(?:a|b|rc)\d+)?)/;

const after =
  (pattern: RegExp): Finder =>
  (text) =>
    [...text.matchAll(pattern)].map((match) => match.index + match[0].length);

const json =
  (...locations: string[][]): Finder =>
  (text) => {
    const tree = parseTree(text);
    return locations.flatMap((location) => (tree && findNodeAtLocation(tree, location)?.offset) ?? []).map((offset) => offset + 1);
  };

const toml =
  (...tables: string[]): Finder =>
  (text) =>
    after(/^[ \t]*version[ \t]*=[ \t]*["']/gm)(text).filter((offset) =>
      tables.includes([...text.slice(0, offset).matchAll(/^[ \t]*\[+([^\]\n]+)\]/gm)].at(-1)?.[1]?.trim() ?? ''),
    );

const pom: Finder = (text) => {
  const own = text.replace(/<(parent|dependencies|dependencyManagement|build|profiles|reporting)>.*?<\/\1>/gs, (block) =>
    ' '.repeat(block.length),
  );
  return after(/<version>/g)(own).slice(0, 1);
};

/** In order of authority: the first one at the project's root gives the project's version. */
const MANIFESTS: [RegExp, Finder][] = [
  [/^(package|composer|deno|plugin)\.json$/, json(['version'])],
  [/^pyproject\.toml$/, toml('project', 'tool.poetry')],
  [/^Cargo\.toml$/, toml('package', 'workspace.package')],
  [/^pom\.xml$/, pom],
  [/^(VERSION|version\.txt)$/, after(/^\s*/g)],
  [/^(gradle\.properties|build\.gradle(\.kts)?|setup\.cfg|pubspec\.yaml)$/, after(/^version[ \t]*[=: ][ \t]*["']?/gm)],
  [/^(mix\.exs|setup\.py|.*\.gemspec)$/, after(/(?:@version |\bversion[ \t]*[:=])[ \t]*["']/g)],
  [/\.csproj$|^Directory\.Build\.props$/, after(/<Version>/g)],
];
const FOLLOWERS: [RegExp, Finder][] = [
  [/^package-lock\.json$/, json(['version'], ['packages', '', 'version'])],
  [/^Chart\.yaml$/, after(/^(?:appVersion|version):[ \t]*["']?/gm)],
  [/^(Dockerfile|Containerfile)/, after(/(?:^(?:ARG|ENV) (?:APP_)?VERSION|[ \t](?:org\.opencontainers\.image\.)?version)=["']?/gm)],
  [
    /^(_*version_*|__init__|__about__|main)\.(py|go|rb|ts|js)$/,
    after(/\b(?:__version__|Version|VERSION|version)(?: string)?[ \t]*=[ \t]*["']/g),
  ],
];

function sitesIn(file: string, read: (file: string) => string): VersionSite[] {
  const finder = [...MANIFESTS, ...FOLLOWERS].find(([name]) => name.test(path.posix.basename(file)))?.[1];
  const text = finder ? read(file) : '';
  return (finder?.(text) ?? []).flatMap((offset) => {
    const version = VERSION.exec(text.slice(offset, offset + 100))?.[1];
    // 0.0.0 is what a project writes where a release tool fills the version in.
    return version && !/^0\.0\.0\b/.test(version) ? { file, line: lineAt(text, offset), version } : [];
  });
}

/** Every place that declares a version, whether or not it agrees with the others. */
export function findVersionSites(root: string): VersionSite[] {
  const read = (file: string): string => projectText(root, file);
  return listProjectFiles(root)
    .filter((file) => !isVendored(file) && !isTestFile(file) && !/(^|\/)(examples?|fixtures)\//.test(file))
    .sort()
    .flatMap((file) => sitesIn(file, read));
}

export function primarySite(sites: VersionSite[]): VersionSite | undefined {
  return MANIFESTS.flatMap(([name]) => sites.filter(({ file }) => !file.includes('/') && name.test(file)))[0];
}

export function primarySiteAt(root: string, commit: string): VersionSite | undefined {
  const read = (file: string): string => decodeSource(readFromTree(root, commit, file) ?? Buffer.alloc(0)) ?? '';
  const files = (tryGit(root, ['ls-tree', '-z', '--name-only', commit]) ?? '').split('\0');
  return primarySite(files.flatMap((file) => sitesIn(file, read)));
}

/** Other lines that hold this version, such as image tags and badges. Someone must read each to tell whether it is the project's own. */
export function findMentions(root: string, version: string, sites: VersionSite[]): Mention[] {
  const exactly = `(^|[^0-9.])${version.replace(/[.+]/g, '\\$&')}([^0-9.]|\\.([^0-9]|$)|$)`;
  const hits = tryGit(root, ['grep', '-I', '-n', '-z', '-E', '--no-column', '--no-full-name', '-e', exactly]) ?? '';
  return [...hits.matchAll(/([^\0]+)\0(\d+)\0([^\n]*)\n?/g)]
    .map(([, file = '', line, text = '']) => ({ file, line: Number(line), text: oneLine(text, 100) }))
    .filter(
      ({ file }) => !isVendored(file) && !isGenerated(file) && !CHANGELOG.test(file) && !/(^|\/)(go\.mod|package\.json)$|\.svg$/.test(file),
    )
    .filter(({ file, line }) => !sites.some((site) => site.file === file && site.line === line));
}
