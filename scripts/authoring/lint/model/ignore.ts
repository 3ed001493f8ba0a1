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
  patterns: Ignore;
  /** False for a name that no pattern can match, which is far quicker to tell than a match. */
  mayMatch(name: string): boolean;
}

function compiled(patterns: string | string[]): Ignore {
  return ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

export function matcherFor(dir: string, name: string): Matcher {
  const { text } = readSource(path.join(dir, name));
  const lines = text.split('\n').filter((line) => /^[^#\s]|^\s+\S/.test(line));
  // The longest plain stretch of each pattern's last name. It is empty for a pattern such as `*`.
  const marks = lines.map((line) => {
    const last =
      line
        .trimEnd()
        .replace(/^!|\/$/g, '')
        .replace(/\[.*\]/, '*')
        .split('/')
        .at(-1) ?? '';
    return line.includes('\\') ? '' : (last.match(/[\w.-]+/g)?.sort((a, b) => b.length - a.length)[0] ?? '');
  });
  const any = new RegExp(marks.map((mark) => mark.replaceAll('.', '\\.')).join('|'));
  return { dir, patterns: compiled(text), mayMatch: (entry) => marks.length > 0 && any.test(entry) };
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
    const { ignored, unignored } = patterns.test(below(dir, file) + (isFolder ? '/' : ''));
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
  // Git would match nothing with "./docs", which in a config can only mean "/docs".
  const matcher = compiled(patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (file) => patterns.length > 0 && file !== dir && contains(dir, file) && matcher.ignores(below(dir, file));
}
