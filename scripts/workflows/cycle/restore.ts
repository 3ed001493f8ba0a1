import fs from 'node:fs';
import path from 'node:path';
import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { withLock } from '../../shared/lock.js';
import { newRunId, projectRoot } from '../../shared/workspace.js';
import { resultOf } from './session.js';
import { CYCLE_KINDS, type Cycle } from './state.js';
import { STATE_FILES, StateFileError, backupFile, isOpen, readState, saveCycle } from './store.js';

/** Brings back the last state that Ring wrote, where the state file is damaged or gone. A damaged file is kept. */
export function restoreCycle(cwd: string): Promise<Result> {
  const root = projectRoot(cwd);
  return withLock(root, 'cycle', () => {
    for (const kind of CYCLE_KINDS) {
      const condition = conditionOf(root, kind);
      const backup = condition === 'sound' ? undefined : readState(root, kind, 'whole', backupFile(kind));
      if (!backup || (condition === 'missing' && !isOpen(backup))) continue;
      const aside = `${STATE_FILES[kind]}.damaged-${newRunId()}`;
      if (condition === 'damaged') fs.copyFileSync(path.join(root, STATE_FILES[kind]), path.join(root, aside));
      const line = `Restored the state of ${backup.updated_at}.${condition === 'damaged' ? ` The damaged file is kept as ${aside}.` : ''}`;
      saveCycle(root, backup);
      return resultOf(root, backup, { lines: [line], refused: false });
    }
    throw new Refusal('There is nothing to restore: no state file is damaged or missing, or .ring/ has no copy of it.');
  });
}

function conditionOf(root: string, kind: Cycle['kind']): 'sound' | 'missing' | 'damaged' {
  try {
    return readState(root, kind) ? 'sound' : 'missing';
  } catch (error) {
    if (error instanceof StateFileError && error.fault === 'damaged') return 'damaged';
    throw error;
  }
}
