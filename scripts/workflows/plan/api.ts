import path from 'node:path';
import { RingError } from '../../shared/errors.js';
import { progressOf } from './progress.js';
import { folderAt, isPlan } from './store.js';

/** For a cycle that starts from this task file: a sentence if its plan is not approved in its current form, else nothing. */
export function planWarnings(root: string, taskFile: string): string[] {
  try {
    const folder = folderAt(root, path.dirname(path.resolve(root, taskFile)));
    const open = isPlan(folder) ? progressOf(folder).filter(({ state }) => state !== 'approved') : [];
    const steps = open.map(({ step, state }) => `${step}: ${state}`).join(', ');
    return open.length === 0
      ? []
      : [`The plan ${folder.name} is not approved in its current form (${steps}). See \`ring plan next ${folder.name}\`.`];
  } catch (error) {
    if (error instanceof RingError) return [error.message];
    throw error;
  }
}
