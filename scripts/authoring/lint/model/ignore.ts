// `.gitignore` patterns: git's own, and those of ring-lint.json.
import path from 'node:path';
import type { Ignore } from 'ignore';
import { splitNul, tryGit } from '../../../git/git.js';
import { findProgram } from '../../../shared/process.js';
import { ignorePackage } from '../packages.js';
import { ancestors, below, contains } from './paths.js';
import { readSource } from './source.js';

export interface Matcher {
  dir: string;
  patterns(): Ignore;
  /** False for a `folder/name` that no pattern can match, which is far quicker to tell than a match. */
  mayMatch(entry: string): boolean;
}

function compiled(patterns: string | string[]): Ignore {
  return ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

export function matcherFor(dir: string, name: string): Matcher {
  const { text } = readSource(path.join(dir, name));
  const ends = text
    .split('\n')
    .filter((line) => /^[^#\s]|^\s+\S/.test(line))
    .map(endOf);
  const any = new RegExp(`(?:${ends.join('|')})$`, 's');
  let patterns: Ignore | undefined;
  return { dir, patterns: () => (patterns ??= compiled(text)), mayMatch: (entry) => ends.length > 0 && any.test(entry) };
}

/** A regular expression for "folder/name" that matches wherever the pattern does, and in few other places. */
function endOf(line: string): string {
  const plain = line
    .trimEnd()
    .replace(/^!|\/$/g, '')
    .replace(/\[[\w.-]+\]/g, '?');
  if (/[[\\]/.test(plain)) return '.*';
  // With at most one wildcard of any length, no pattern can make the search slow.
  const [name = '', folder] = plain.split('/').reverse();
  const source = (part: string): string =>
    part.replace(/\*(.*\*)?/, '*').replace(/\W/g, (sign) => (sign === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`));
  return name === '*' && folder ? `^${source(folder)}/.*` : `/${source(name)}`;
}

export function outerMatchers(root: string, gitRoot: string): Matcher[] {
  const above = ancestors(root)
    .slice(1)
    .filter((dir) => contains(gitRoot, dir));
  return [matcherFor(gitRoot, '.git/info/exclude'), ...above.reverse().map((dir) => matcherFor(dir, '.gitignore'))];
}

/** The nearest file with a verdict decides. */
export function isIgnored(matchers: Matcher[], file: string, isFolder: boolean): boolean {
  for (const { dir, patterns } of matchers.toReversed()) {
    const { ignored, unignored } = patterns().test(below(dir, file) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** With the folders above each, so that the walk enters them. */
export function trackedThoughIgnored(root: string): Set<string> {
  const listing = findProgram('git') && tryGit(root, ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']);
  return new Set(splitNul(listing ?? '').flatMap((file) => ancestors(path.join(root, file))));
}

/** Tests files against `.gitignore`-style patterns that are relative to `dir`. */
export function fileMatcher(dir: string, patterns: string[]): (file: string) => boolean {
  if (patterns.length === 0) return () => false;
  // Git would match nothing with "./docs", which in a config can only mean "/docs".
  const matcher = compiled(patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (file) => file !== dir && contains(dir, file) && matcher.ignores(below(dir, file));
}
