// Turns the flags of `ring review start` into two trees.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { commitOf, currentBranch, detectBaseBranch, headCommit, isShallow, recordedBase, resolveCommit, tryGit } from '../../git/git.js';
import { shortList } from '../../shared/markdown.js';
import { emptyTree, snapshotIndex, snapshotTree } from '../../git/tree.js';
import { isInside, relativePath } from '../../shared/workspace.js';
import type { Scope } from './store.js';

export interface ScopeFlags {
  branch?: boolean;
  base?: string;
  staged?: boolean;
  unstaged?: boolean;
  'all-modified'?: boolean;
}

export interface ResolvedScope {
  base: string;
  tree: string;
  scope: Scope;
}

interface Start {
  base: string;
  label: string;
  /** What makes this a different piece of work when it changes. */
  anchor: string;
}

/** With no flag: the branch, or with paths, those files whole. With a flag, paths narrow the diff. */
export function resolveScope(root: string, cwd: string, flags: ScopeFlags, given: string[]): ResolvedScope {
  const modes = (['branch', 'staged', 'unstaged', 'all-modified'] as const).filter(
    (mode) => flags[mode] || (mode === 'branch' && flags.base !== undefined),
  );
  if (modes.length > 1) throw new UsageError('Give one scope: --branch (or --base REF), --staged, --unstaged or --all-modified.');
  if (tryGit(root, ['ls-files', '--unmerged']))
    throw new InputError('A merge conflict is unresolved. Resolve it and `git add` the files, then review.');
  const mode = modes[0] ?? (given.length > 0 ? 'files' : 'branch');
  const paths = [...new Set(given.map((typed) => projectPath(root, cwd, typed, mode === 'files')))].sort();
  const head = headCommit(root) ?? emptyTree(root);
  const starts: Record<typeof mode, () => Start> = {
    branch: () => branchStart(root, flags) ?? starts['all-modified'](),
    staged: () => ({ base: head, label: 'staged changes', anchor: head }),
    unstaged: () => ({ base: snapshotIndex(root), label: 'unstaged changes', anchor: head }),
    'all-modified': () => ({ base: head, label: 'uncommitted changes', anchor: head }),
    files: () => ({ base: emptyTree(root), label: 'whole files', anchor: '' }),
  };
  const { base, label, anchor } = starts[mode]();
  const staged = mode === 'staged';
  return {
    base,
    tree: staged ? snapshotIndex(root) : snapshotTree(root),
    scope: {
      key: JSON.stringify([mode, currentBranch(root) ?? head, anchor, paths]),
      label: paths.length > 0 ? `${label}: ${shortList(paths, 3)}` : label,
      command: [...modes.flatMap((name) => (flags.base === undefined ? [`--${name}`] : ['--base', flags.base])), ...given],
      staged,
      paths,
    },
  };
}

/** The branch's commits and uncommitted work, since it left its base. Undefined before the first commit. */
function branchStart(root: string, flags: ScopeFlags): Start | undefined {
  if (flags.base === undefined && headCommit(root) === undefined) return undefined;
  const branch = currentBranch(root);
  const name = flags.base ?? recordedBase(root, branch) ?? detectBaseBranch(root);
  if (name === undefined) throw new InputError('Ring found no base branch. Pass --base REF, or --all-modified for uncommitted work alone.');
  const base = tryGit(root, ['merge-base', resolveCommit(root, name), 'HEAD']);
  if (base === undefined) {
    const hint = isShallow(root) ? 'This clone is shallow: run `git fetch --unshallow`.' : 'Pass another --base.';
    throw new InputError(`HEAD and ${name} have no commit in common. ${hint}`);
  }
  // A feature branch stays one piece of work through a rebase. On the base branch itself, the work is whatever is not pushed yet.
  const baseBranch = name.replace(/^origin\//, '');
  const label = branch === name ? 'uncommitted changes' : `${branch ?? 'HEAD'} against ${name}`;
  return { base, label, anchor: branch === baseBranch ? base : baseBranch };
}

function projectPath(root: string, cwd: string, typed: string, mustExist: boolean): string {
  const absolute = path.resolve(cwd, typed);
  if (!isInside(root, absolute)) throw new InputError(`${typed} is outside the project.`);
  if (mustExist && !fs.existsSync(absolute)) {
    const isRef = !typed.startsWith('-') && [typed, `origin/${typed}`].some((ref) => commitOf(root, ref));
    throw new InputError(`${typed} does not exist.${isRef ? ` To review against that ref, use --base ${typed}.` : ''}`);
  }
  return relativePath(root, absolute);
}
