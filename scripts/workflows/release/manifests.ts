// What one dependency manifest asks for.
import path from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { parse as parseToml } from 'smol-toml';
import { parseDirectives, type Directive } from '../../project/go-mod.js';
import { isRecord } from '../../shared/validate.js';

export interface Requirement {
  name: string;
  version: string;
  scope: 'runtime' | 'development' | 'indirect';
}

type Reader = (text: string) => Requirement[];

export function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);
}

/** A table of names to versions, or to objects that hold one. */
function fromTable(table: unknown, scope: Requirement['scope']): Requirement[] {
  return Object.entries(isRecord(table) ? table : {}).map(([name, spec]) => {
    const version = isRecord(spec) ? (spec.version ?? spec.rev ?? spec.tag) : spec;
    return { name, version: typeof version === 'string' ? version : '*', scope };
  });
}

function fromPythonSpecs(specs: unknown, scope: Requirement['scope']): Requirement[] {
  return (Array.isArray(specs) ? specs : []).flatMap((spec: unknown) => {
    const [, name, version = ''] = /^([A-Za-z0-9][\w.-]*)(?:\[[^\]]*\])?\s*([=<>~!@][^;#\\]*)?(?:[;#\\]|$)/.exec(String(spec).trim()) ?? [];
    return name ? [{ name, version: version.trim().replace(/^==/, '') || '*', scope }] : [];
  });
}

function fromMatches(text: string, pattern: RegExp, scopeOf: (line: string) => Requirement['scope'] = () => 'runtime'): Requirement[] {
  return [...text.matchAll(pattern)].map(([line, name = '', version = '*']) => ({ name, version, scope: scopeOf(line) }));
}

const readGoMod: Reader = (text) => {
  const { directives } = parseDirectives(text);
  const having = (...verbs: string[]): Directive[] => directives.filter(({ verb, words }) => verbs.includes(verb) && words.length > 0);
  const entry = (name = '', version = '', indirect = false): Requirement => ({ name, version, scope: indirect ? 'indirect' : 'runtime' });
  return [
    ...having('go', 'toolchain').map(({ verb, words }) => entry(verb, words[0])),
    ...having('require').map(({ words, indirect }) => entry(words[0], words[1], indirect)),
    ...having('replace').map(({ words }) => entry(words[0], words.slice(words.indexOf('=>')).join(' '))),
  ];
};

const readJsonManifest: Reader = (text) => {
  const manifest: unknown = JSON.parse(text);
  return [
    ...['devDependencies', 'require-dev'].flatMap((key) => fromTable(at(manifest, key), 'development')),
    ...['engines', 'peerDependencies', 'optionalDependencies', 'dependencies', 'require'].flatMap((key) =>
      fromTable(at(manifest, key), 'runtime'),
    ),
  ];
};

const readTomlManifest: Reader = (text) => {
  const manifest = parseToml(text);
  const groups = (...keys: string[]): unknown[] => Object.values(at(manifest, ...keys) ?? {});
  return [
    ...fromTable(at(manifest, 'dev-dependencies'), 'development'),
    ...groups('dependency-groups').flatMap((group) => fromPythonSpecs(group, 'development')),
    ...groups('tool', 'poetry', 'group').flatMap((group) => fromTable(at(group, 'dependencies'), 'development')),
    ...[at(manifest, 'project', 'dependencies'), ...groups('project', 'optional-dependencies')].flatMap((specs) =>
      fromPythonSpecs(specs, 'runtime'),
    ),
    ...[[], ['workspace'], ['tool', 'poetry']].flatMap((keys) => fromTable(at(manifest, ...keys, 'dependencies'), 'runtime')),
  ];
};

const readPom: Reader = (text) => {
  const project = at(new XMLParser({ parseTagValue: false, processEntities: false }).parse(text), 'project');
  const lists = [
    at(project, 'parent'),
    at(project, 'dependencies', 'dependency'),
    at(project, 'dependencyManagement', 'dependencies', 'dependency'),
  ];
  return lists
    .flat()
    .filter(isRecord)
    .map(({ artifactId, version = '*', scope }) => ({
      name: String(artifactId),
      version: String(version).replace(/\$\{(.+?)\}/, (written, key: string) => String(at(project, 'properties', key) ?? written)),
      scope: scope === 'test' ? 'development' : 'runtime',
    }));
};

const READERS: [RegExp, Reader][] = [
  [/^go\.mod$/, readGoMod],
  [/^(package|composer)\.json$/, readJsonManifest],
  [/^(pyproject|Cargo)\.toml$/, readTomlManifest],
  [/^requirements[\w.-]*(dev|test)[\w.-]*\.txt$/, (text) => fromPythonSpecs(text.split('\n'), 'development')],
  [/^requirements[\w.-]*\.txt$/, (text) => fromPythonSpecs(text.split('\n'), 'runtime')],
  [/^pom\.xml$/, readPom],
  [
    /^build\.gradle(\.kts)?$/,
    (text) =>
      fromMatches(text, /^[ \t]*\w+[ (]+["']([\w.-]+:[\w.-]+):([^"']+)/gm, (line) => (/^\s*test/.test(line) ? 'development' : 'runtime')),
  ],
  [/^Gemfile\.lock$/, (text) => fromMatches(text, /^ {4}([\w.-]+) \((.+)\)$/gm)],
  [/\.csproj$/, (text) => fromMatches(text, /<PackageReference\s+Include="([^"]+)"\s+Version="([^"]+)"/g)],
  [/^(Docker|Container)file(\.|$)/, (text) => fromMatches(text, /^FROM\s+(?:--\S+\s+)?([^\s@]+?)[:@]((?:sha256:)?[^\s/]+)(?=\s|$)/gim)],
  [/^(docker-)?compose[\w.-]*\.ya?ml$/, (text) => fromMatches(text, /^[ \t]*image:[ \t]*["']?([^\s"'$]+?):([^\s"'/]+)(?=["'\s]|$)/gm)],
];

/** Undefined for a file that is no manifest. The reader throws on one that does not parse. */
export function manifestReader(file: string): Reader | undefined {
  return READERS.find(([pattern]) => pattern.test(path.posix.basename(file)))?.[1];
}
