// Turns the command line's choice of a diff into two trees.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../shared/errors.js';
import { commitOf, detectBaseBranch, git, headCommit, isShallow, resolveCommit, splitNul, tryGit } from '../../../git/git.js';
import { emptyTree, snapshotEnv, snapshotIndex, snapshotTree } from '../../../git/tree.js';
import { isInside, relativePath } from '../../../shared/workspace.js';

export type DiffChoice =
  | { mode: 'compare'; base?: string; head?: string }
  | { mode: 'staged' | 'unstaged' | 'all-modified' }
  /** Paths, folders or globs, relative to `cwd`. */
  | { mode: 'files'; patterns: string[]; cwd: string };

export interface Selection {
  mode: DiffChoice['mode'] | 'review';
  /** Commits or snapshots. */
  base: string;
  head: string;
  /** The branch or ref that `base` came from. */
  baseName?: string;
  /** Files to analyse whole, changed or not. No others are. */
  files?: string[];
  warnings: string[];
}

export function select(root: string, choice: DiffChoice): Selection {
  const { mode } = choice;
  if (choice.mode === 'compare') return compare(root, choice);
  const base = mode === 'unstaged' ? stagedTree(root) : (headCommit(root) ?? emptyTree(root));
  const head = mode === 'staged' ? stagedTree(root) : snapshotTree(root);
  const files = choice.mode === 'files' ? matchFiles(root, [head, base], choice.patterns, choice.cwd) : undefined;
  return { mode, base, head, files, warnings: [] };
}

function stagedTree(root: string): string {
  if (git(root, ['ls-files', '--unmerged']))
    throw new InputError('The index has unresolved conflicts. Resolve them, or use --all-modified.');
  return snapshotIndex(root);
}

function compare(root: string, { base: baseRef, head: headRef }: { base?: string; head?: string }): Selection {
  if (baseRef === undefined && headRef === undefined && !headCommit(root)) {
    return { ...select(root, { mode: 'all-modified' }), warnings: ['There is no commit yet, so every file counts as added.'] };
  }
  const head = resolveCommit(root, headRef ?? 'HEAD');
  const baseName = baseRef ?? detectBaseBranch(root, headRef === 'HEAD' ? undefined : headRef);
  if (baseName === undefined) {
    const parent = commitOf(root, `${head}^`);
    const warning = `No base branch was found, so ${parent ? 'only the last commit is analysed' : 'every file counts as added'}. Name one with --base.`;
    return { mode: 'compare', base: parent ?? emptyTree(root), head, warnings: [warning] };
  }
  const tip = resolveCommit(root, baseName);
  const base = tryGit(root, ['merge-base', tip, head]);
  const hint = isShallow(root) ? ' This clone is shallow: run `git fetch --unshallow`.' : '';
  const warnings = base ? [] : [`No common ancestor with ${baseName} was found, so the diff may include that branch's own changes.${hint}`];
  return { mode: 'compare', base: base ?? tip, head, baseName, warnings };
}

function matchFiles(root: string, trees: string[], patterns: string[], cwd: string): string[] {
  if (patterns.length === 0) throw new InputError('The list of files is empty.');
  const env = snapshotEnv(root);
  const known = new Set(trees.flatMap((tree) => splitNul(git(root, ['ls-tree', '-r', '-z', '--name-only', tree], { env }))));

  function matches(typed: string): string[] {
    const absolute = path.resolve(cwd, typed.replaceAll('\\', '/'));
    if (!isInside(root, absolute)) throw new InputError(`${typed} is outside the project.`);
    const pattern = relativePath(root, absolute);
    if (known.has(pattern)) return [pattern];
    const inFolder = [...known].filter((file) => pattern === '.' || file.startsWith(`${pattern}/`));
    if (inFolder.length > 0) return inFolder;
    if (typed.includes(','))
      return typed
        .split(',')
        .map((part) => part.trim())
        .filter(Boolean)
        .flatMap(matches);
    // People write `**.go` for what git spells `**/*.go`.
    const glob = `:(glob)${pattern.replace(/\*\*(?=[^/])/g, '**/*')}`;
    const found = splitNul(git(root, ['diff', '--relative', '--name-only', '-z', emptyTree(root), trees[0] ?? '', '--', glob], { env }));
    if (found.length > 0) return found;
    throw new InputError(
      fs.existsSync(absolute) ? `${typed} is empty or ignored by git, so it cannot be analysed.` : `No file matches ${typed}.`,
    );
  }

  return [...new Set(patterns.flatMap(matches))].sort();
}
