// Which conversation runs the cycle. It is a file named after the conversation, so an idle hook needs one stat.
import fs from 'node:fs';
import path from 'node:path';
import { ringDir } from '../../shared/workspace.js';

const FOLDER = 'runs-cycle';

export function ownerOf(root: string): string | undefined {
  const dir = path.join(root, '.ring', FOLDER);
  return fs.existsSync(dir) ? fs.readdirSync(dir)[0] : undefined;
}

export function setOwner(root: string, session: string | undefined): void {
  fs.rmSync(path.join(root, '.ring', FOLDER), { recursive: true, force: true });
  if (session) fs.writeFileSync(path.join(ringDir(root, FOLDER), path.basename(session)), '');
}
