import { git } from '../../git/git.js';
import type { Base } from './base.js';

export type MergeMethod = 'merge' | 'squash' | 'rebase';

/** How most of the base's last commits arrived. Undefined for a history too short to tell. */
export function mergeStyle(root: string, base: Base): MergeMethod | undefined {
  const rows = git(root, ['log', '--first-parent', '-30', '--no-show-signature', '--format=%p%x09%s', base.commit, '--']).split('\n');
  const merges = rows.filter((row) => /^\w+ \w+/.test(row)).length;
  const squashes = rows.filter((row) => /^\w+\t.*\([#!]\d+\)$/.test(row)).length;
  if (merges + squashes === 0) return rows.length >= 10 ? 'rebase' : undefined;
  return merges >= squashes ? 'merge' : 'squash';
}
