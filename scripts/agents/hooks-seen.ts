// Tells a conversation whose hooks run from one where they are off or not trusted. A hook sees each command before it runs.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../shared/atomic-file.js';
import { ringDir } from '../shared/workspace.js';

const FOLDER = 'hooks-seen';

export function noteHooksRan(root: string, session: string): void {
  if (!hooksRan(root, session)) writeAtomic(path.join(ringDir(root, FOLDER), path.basename(session)), '');
}

export function hooksRan(root: string, session: string): boolean {
  return fs.existsSync(path.join(root, '.ring', FOLDER, path.basename(session)));
}
