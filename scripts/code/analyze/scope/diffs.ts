import { chunks } from '../../../shared/batches.js';
import { git, splitNul } from '../../../git/git.js';
import { parseHunks, snapshotEnv, type FileChange, type Hunk } from '../../../git/tree.js';
import type { Selection } from './selection.js';

const PATHS_PER_CALL = 100;

/** The hunks of many files from few runs of git. Its patches come in the order of its list of names, which spares unquoting paths. */
export function readDiffs(root: string, { base, head }: Selection, changes: FileChange[]): Map<string, { hunks: Hunk[]; binary: boolean }> {
  const diffs = new Map<string, { hunks: Hunk[]; binary: boolean }>();
  for (const batch of chunks(changes, PATHS_PER_CALL)) {
    const paths = batch.flatMap(({ path, oldPath }) => [path, oldPath ?? path].map((file) => `:(literal)${file}`));
    const options = ['--no-ext-diff', '--no-textconv', '--no-color', '--relative', '--inter-hunk-context=0', '--submodule=short', '-M'];
    const diff = (...more: string[]): string =>
      git(root, ['diff', ...options, ...more, base, head, '--', ...new Set(paths)], { env: snapshotEnv(root) });
    const names = splitNul(diff('--name-only', '-z'));
    let header = '';
    let current = { hunks: [] as Hunk[], binary: false };
    for (const line of diff('-U0').match(/(?<=^|\n)(diff --git|@@|Binary files) [^\n]*/g) ?? []) {
      if (line.startsWith('@@')) current.hunks.push(...parseHunks(line));
      else if (line.startsWith('Binary')) current.binary = true;
      // A file that becomes a link has two patches under the same header.
      else if (line !== header) {
        header = line;
        current = { hunks: [], binary: false };
        diffs.set(names.shift() ?? '', current);
      }
    }
  }
  return diffs;
}
