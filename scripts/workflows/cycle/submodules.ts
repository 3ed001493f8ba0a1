import fs from 'node:fs';
import path from 'node:path';
import { editsInSubmodules } from '../../git/work-tree.js';
import { writeJson } from '../../shared/atomic-file.js';
import { Refusal } from '../../shared/errors.js';
import { shortList } from '../../shared/markdown.js';
import { tryReadJson } from '../../shared/text-file.js';

/**
 * A snapshot holds a submodule's commit, not its files, so tests could pass on edits that no commit would have.
 * The first call for a unit notes the edits that were there before it.
 */
export function refuseSubmoduleEdits(root: string, unitDir: string): void {
  const file = path.join(unitDir, 'submodules.json');
  const now = editsInSubmodules(root);
  if (!fs.existsSync(file)) return writeJson(file, now);
  const before = tryReadJson(file) as Record<string, string> | undefined;
  const edited = Object.keys(now).filter((dir) => now[dir] !== before?.[dir]);
  if (edited.length === 0) return;
  throw new Refusal(
    `Files changed inside the submodule ${shortList(edited)}, and a commit here would not hold them. ` +
      'Ask the user to commit them in the submodule, so that this unit moves it to that commit, or undo them.',
  );
}
