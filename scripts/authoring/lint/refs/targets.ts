// Turns the paths that files name into places on disk. Several rules judge the result, each for one fault.
import path from 'node:path';
import { memoized, oncePer } from '../caches.js';
import { below, contains, decoded, isMarkdown } from '../model/paths.js';
import { lineAround } from '../model/source.js';
import type { Doc, Workspace } from '../model/types.js';
import { WRITES, isMadeAtRunTime } from './run-time.js';
import { isIllustration, isPlaceholderPath } from './placeholders.js';

export type Fault = 'missing' | 'ignored' | 'case' | 'anchor' | 'outside';

export interface Target {
  file: string;
  anchor?: string;
}

export interface FaultyPath extends Target {
  doc: Doc;
  at: number;
  written: string;
  via: 'link' | 'variable';
  fault: Fault;
}

/** Undefined for a URL with a scheme, a placeholder, or a page of the hosting site. */
export function linkTarget(doc: Doc, url: string, { top }: Workspace): Target | undefined {
  const [, location = '', anchor] = /^([^#?]*)[^#]*(?:#(.*))?$/s.exec(url) ?? [];
  if (url === '' || url.length > 4096 || /^([a-z][a-z\d+.-]*:|\/\/|~|@)/i.test(location) || isPlaceholderPath(decoded(location)))
    return undefined;
  if (location === '') return { file: doc.file, anchor };
  // In a prompt, an absolute path means the user's machine or a site, not this repository.
  if (location.startsWith('/') && (doc.isPrompt || !isMarkdown(location))) return undefined;
  const file = path.resolve(location.startsWith('/') ? top : path.dirname(doc.file), `./${decoded(location).replace(/:\d+(-\d+)?$/, '')}`);
  // GitHub resolves ../../issues against the page's URL.
  return !doc.isPrompt && !contains(top, file) && !isMarkdown(file) ? undefined : { file, anchor };
}

export function faultOf({ file, anchor }: Target, workspace: Workspace): Fault | undefined {
  const found = workspace.disk.find(file);
  if (found === undefined) return 'missing';
  if (found !== file) return 'case';
  if (!anchor || !isMarkdown(file) || /^(L\d+|top$)/.test(anchor) || /[{<$]/.test(anchor)) return undefined;
  const { source, markdown } = workspace.docAt(file);
  if (
    source.unreadable ||
    markdown.hasAnchor(
      decoded(anchor)
        .toLowerCase()
        .replace(/^user-content-/, ''),
    )
  )
    return undefined;
  return markdown.tangledAt === undefined ? 'anchor' : undefined;
}

/** As `faultOf`, and also what would be gone once the plugin is installed. */
function faultAfterInstall(doc: Doc, target: Target, workspace: Workspace): Fault | undefined {
  const fault = faultOf(target, workspace);
  if (fault === 'missing' || !doc.isPrompt || doc.plugin?.type !== 'plugin') return fault;
  if (!contains(doc.plugin.dir, target.file)) return 'outside';
  return workspace.isGitIgnored(target.file) ? 'ignored' : fault;
}

/** A template's or sample's links lead somewhere only where it is filled in. */
function isTemplate({ file, plugin, isPrompt, source: { text } }: Doc, at: number): boolean {
  const inside = plugin ? below(plugin.dir, file).replace(/^(skills\/[^/]+\/|(agents|commands)\/[^/]+$)/, '') : path.basename(file);
  const { before, after } = lineAround(text, at);
  const isTemplateFile =
    /(^|\/)([\w-]*templates?|assets|examples?|samples?|[\w-]*outputs?)\/|(template|example|sample)s?([-_.][\w-]+)?\.md$/i.test(inside);
  // Words in quotes, in a prompt, are what the model is to write somewhere else.
  const isQuoted = isPrompt && /(^|\s)"[^"]*\]\($/.test(before);
  return isTemplateFile || isQuoted || /\{\{\w+\}\}|\$\{(?!CLAUDE_)[A-Z_]+\}/.test((before + after).replace(/`[^`]*`/g, ''));
}

/** A sample with a code block of its own ends early for a parser, which then takes the rest for prose. Its author and a model do not. */
function isInSample({ source: { text } }: Doc, at: number): boolean {
  let depth = 0;
  for (const [, language] of text.slice(0, at).matchAll(/^ *```(\w*) *$/gm)) depth += language || depth === 0 ? 1 : -1;
  return depth > 0 && !/^ *````/m.test(text);
}

/** A heading that links to itself, or a link that shows only a sign: what a site puts on its pages. */
const PERMALINK = /^#{1,6} .{0,300}\]\(#|\[(?:[#¶§\u200B]|🔗)?\]\(#/m;
const NAMES_ITS_SITE = /^\W{0,6}(?:source(?:[-_ ]?url)?|url|canonical|scraped from|fetched from)\W{1,8}https?:|^title:.* \| |^ *"?og:/im;

/** A page that was saved from a site keeps that site's links, and whoever saves it again would undo a fix. */
export const isSavedPage = oncePer(
  ({ file, source: { text } }: Doc): boolean =>
    /[\\/](references?|resources)[\\/]/.test(file) && (PERMALINK.test(text) || NAMES_ITS_SITE.test(text.slice(0, 1000))),
);

/** One link that reaches a file shows that the document was written for the place where it is. */
export function hasWorkingLink(doc: Doc, workspace: Workspace): boolean {
  const works = (url: string): boolean => {
    const file = linkTarget(doc, url, workspace)?.file;
    return file !== undefined && file !== doc.file && workspace.disk.has(file);
  };
  return doc.markdown.links(works).some(({ url }) => works(url));
}

/** The model works in the project's root, so in a project's own prompts a path from there is as good as one from the file. */
function isInProject({ file, plugin }: Doc, url: string, { top, disk, memory }: Workspace): boolean {
  const root = plugin?.type === 'project' ? path.dirname(plugin.dir) : memory.has(file) ? top : undefined;
  return root !== undefined && disk.has(path.resolve(root, decoded(url.replace(/[#?].*/s, ''))));
}

function faultyLinks(doc: Doc, workspace: Workspace): FaultyPath[] {
  const judge = memoized((url: string) => {
    const target = linkTarget(doc, url, workspace);
    const fault = target && faultAfterInstall(doc, target, workspace);
    return fault && !(fault === 'missing' && isInProject(doc, url, workspace)) ? { ...target, fault } : undefined;
  });
  return doc.markdown
    .links((url) => judge(url) !== undefined)
    .flatMap(({ url, at }) => {
      const verdict = judge(url);
      if (!verdict || (['missing', 'anchor'].includes(verdict.fault) && (isTemplate(doc, at) || isInSample(doc, at)))) return [];
      return [{ ...verdict, doc, at, written: url, via: 'link' as const }];
    });
}

const VARIABLE_PATH = /\$\{CLAUDE_(PLUGIN_ROOT|SKILL_DIR)\}"?(\/[^\s`"'),;:|\]\\]*)/g;

function faultyVariablePaths(doc: Doc, workspace: Workspace): FaultyPath[] {
  const {
    plugin,
    markdown,
    source: { text },
  } = doc;
  if (!doc.isPrompt || !plugin || !text.includes('${CLAUDE_')) return [];
  return markdown.find(VARIABLE_PATH).flatMap(({ 0: whole, 1: variable, 2: rest = '', index: at }) => {
    const isSkill = path.basename(doc.file) === 'SKILL.md';
    if (variable === 'SKILL_DIR' ? !isSkill : plugin.type === 'project' || (plugin.type === 'loose' && plugin.namespace === '')) return [];
    const [location = '', anchor] = rest.replace(/(?<![./])[.!?]$|(?<=\w)\*\*\W?$/, '').split('#');
    if (isPlaceholderPath(location.slice(1)) || /\/node_modules\b/.test(location)) return [];
    const target = { file: path.resolve(variable === 'SKILL_DIR' ? path.dirname(doc.file) : plugin.dir, `.${location}`), anchor };
    const fault = plugin.type === 'plugin' && !contains(plugin.dir, target.file) ? 'outside' : faultAfterInstall(doc, target, workspace);
    const { before } = lineAround(text, at);
    // A folder is named to explain a layout, and a file that is written need not exist yet.
    const mayBeAbsent = (): boolean => location.endsWith('/') || WRITES.test(before) || isMadeAtRunTime(target.file, plugin, workspace);
    if (fault === undefined || isIllustration(before) || (fault === 'missing' && mayBeAbsent())) return [];
    const setting = markdown.settingAt(at);
    const isRun = setting === 'code-block' && text.startsWith('```!', text.lastIndexOf('```', at));
    if (setting === 'comment' || (setting === 'code-block' && !isRun)) return [];
    const written = whole.slice(0, whole.length - rest.length) + location + (anchor ? `#${anchor}` : '');
    return [{ ...target, doc, at, written, via: 'variable' as const, fault }];
  });
}

export const faultyPaths = oncePer((workspace: Workspace): FaultyPath[] =>
  workspace.docs.flatMap((doc) => [...faultyLinks(doc, workspace), ...faultyVariablePaths(doc, workspace)]),
);
