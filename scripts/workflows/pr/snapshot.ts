import { git } from '../../git/git.js';
import { changedFiles, snapshotEnv, snapshotTree, withScratchIndex } from '../../git/tree.js';
import type { State } from './state.js';

/** The working tree without the user's own untracked files. A new file of a fix is in it, so a commit that forgets one will differ. */
export function workSnapshot(root: string, { unrelated }: State): string {
  const whole = snapshotTree(root);
  const isUnrelated = (file: string): boolean =>
    unrelated.some((entry) => file === entry || (entry.endsWith('/') && file.startsWith(entry)));
  const strays = changedFiles(root, 'HEAD', whole).filter(({ status, path }) => status === 'added' && isUnrelated(path));
  if (strays.length === 0) return whole;
  return withScratchIndex(root, 'empty', (index) => {
    const env = { ...snapshotEnv(root), ...index };
    git(root, ['read-tree', whole], { env });
    git(root, ['update-index', '--force-remove', '-z', '--stdin'], { env, input: strays.map(({ path }) => `${path}\0`).join('') });
    return git(root, ['write-tree'], { env });
  });
}
