import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../../shared/errors.js';
import type { Disk } from './disk.js';
import { isIgnored, matcherFor, outerMatchers, trackedThoughIgnored, type Matcher } from './ignore.js';
import { contains, gitRootOf } from './paths.js';

export interface Symlink {
  file: string;
  /** The real path. Undefined when the link leads nowhere. */
  target?: string;
  loops: boolean;
}

export interface Tree {
  /** What git would publish: nothing that `.gitignore` hides, unless it is tracked all the same. */
  files: string[];
  /** Those of the files that are no link, pipe or device. */
  regular: Set<string>;
  symlinks: Symlink[];
  /** The files and folders that git ignores. What lies in such a folder is not listed. */
  ignored: string[];
}

const NEVER = new Set(['.git', 'node_modules']);
/** The rest of a `.claude` folder is the client's own: caches, transcripts, worktrees. */
const AUTHORED = new Set(['skills', 'commands', 'agents', 'hooks', 'rules', 'output-styles', 'workflows']);

/** `targets` were named by the user, so they are read even where git ignores them. */
export function walk(root: string, targets: string[], disk: Disk): Tree {
  const tree: Tree = { files: [], regular: new Set(), symlinks: [], ignored: [] };
  const gitRoot = gitRootOf(root);
  const boundary = gitRoot ?? root;
  let tracked: Set<string> | undefined;
  const isTracked = (file: string): boolean => (tracked ??= gitRoot ? trackedThoughIgnored(root) : new Set()).has(file);

  const visit = (dir: string, inherited: Matcher[], isLinked: boolean, isInHidden = false): void => {
    const entries = disk.entries(dir);
    const matchers = entries.some(({ name }) => name === '.gitignore') ? [...inherited, matcherFor(dir, '.gitignore')] : inherited;
    const [prefix, folder] = [dir.endsWith(path.sep) ? dir : dir + path.sep, path.basename(dir)];
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (NEVER.has(entry.name)) continue;
      const leadsToTarget = (): boolean => targets.some((target) => contains(file, target));
      if (folder === '.claude' && entry.isDirectory() && !AUTHORED.has(entry.name) && !leadsToTarget()) continue;
      const mayBeHidden = isInHidden || matchers.some(({ mayMatch }) => mayMatch(`${folder}/${entry.name}`));
      const hidden = mayBeHidden && isIgnored(matchers, file, entry.isDirectory());
      if (hidden && !isTracked(file) && !leadsToTarget()) {
        tree.ignored.push(file);
        continue;
      }
      const inner = hidden && targets.includes(file) ? [] : matchers;
      if (entry.isFile()) tree.regular.add(file);
      if (entry.isDirectory()) visit(file, inner, isLinked, isInHidden || hidden);
      else if (!entry.isSymbolicLink()) tree.files.push(file);
      else follow(file, inner, isLinked);
    }
  };

  const follow = (file: string, matchers: Matcher[], isLinked: boolean): void => {
    const link = resolveLink(file);
    tree.symlinks.push(link);
    if (link.target === undefined || link.loops) return;
    // People link their own skills into `.claude` from anywhere. No other link may pull in files from outside.
    if (!contains(boundary, link.target) && !/[\\/]\.claude[\\/](skills|agents|commands)([\\/][^\\/]+)?$/.test(file)) return;
    if (!disk.isFolder(link.target)) tree.files.push(file);
    // Links within linked folders could multiply the work without bound.
    else if (!isLinked) visit(file, matchers, true);
  };

  const outer = gitRoot ? outerMatchers(root, gitRoot) : [];
  visit(root, root !== gitRoot && isIgnored(outer, root, true) ? [] : outer, false);
  return tree;
}

function resolveLink(file: string): Symlink {
  try {
    const target = fs.realpathSync(file);
    return { file, target, loops: contains(target, file) || contains(target, fs.realpathSync(path.dirname(file))) };
  } catch (error) {
    return { file, loops: codeOf(error) === 'ELOOP' };
  }
}
