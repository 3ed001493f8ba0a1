// A prompt that the model schedules comes back with nothing to tell it from the user's, so Ring remembers its hash.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../shared/atomic-file.js';
import { sha256 } from '../shared/sha256.js';
import { ringDir } from '../shared/workspace.js';

export interface Places {
  /** A project that uses Ring. */
  root?: string;
  /** The client's folder for the plugin. It serves a prompt that fires in another project, or in one that did not use Ring yet. */
  dataDir?: string;
}

/** A schedule can name any day of the coming year. */
const KEPT_MS = 367 * 24 * 3600 * 1000;

const nameOf = (text: string): string => sha256(text.trim().replace(/\s+/g, ' '));

export function noteScheduled({ root, dataDir }: Places, text: string): void {
  if (root) writeAtomic(path.join(ringDir(root, 'scheduled'), nameOf(text)), '');
  if (dataDir) writeAtomic(path.join(dataDir, 'scheduled', nameOf(text)), '');
}

export function isScheduled({ root, dataDir }: Places, text: string): boolean {
  return [root && path.join(root, '.ring'), dataDir].some((dir) => {
    const noted = dir && fs.statSync(path.join(dir, 'scheduled', nameOf(text)), { throwIfNoEntry: false })?.mtimeMs;
    return noted && Date.now() - noted < KEPT_MS;
  });
}
