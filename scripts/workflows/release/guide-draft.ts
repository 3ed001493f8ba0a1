// A release guide is drafted outside the repository, which stays untouched until the user has seen it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const PREFIX = 'ring-guide-';

export function newDraftFolder(): string {
  return fs.mkdtempSync(path.join(os.tmpdir(), PREFIX));
}

/** Links are followed first. */
export function isGuideDraft(file: string): boolean {
  if (!fs.existsSync(file)) return false;
  const real = fs.realpathSync(file);
  const folder = path.dirname(real);
  return real.endsWith('.md') && path.basename(folder).startsWith(PREFIX) && path.dirname(folder) === fs.realpathSync(os.tmpdir());
}
