// A release guide is drafted in `.ring/`, which git ignores, so nothing shows as changed until the user has seen it.
import fs from 'node:fs';
import path from 'node:path';
import { findProjectRoot, projectRoot, ringDir } from '../../shared/workspace.js';

const PREFIX = 'ring-guide-';

export function newDraftFolder(cwd: string): string {
  return fs.mkdtempSync(path.join(ringDir(projectRoot(cwd), 'drafts'), PREFIX));
}

/** Links are followed first. */
export function isGuideDraft(cwd: string, file: string): boolean {
  const root = findProjectRoot(cwd);
  if (!root || !fs.existsSync(file)) return false;
  const real = fs.realpathSync.native(file);
  const folder = path.dirname(real);
  const drafts = path.join(fs.realpathSync.native(root), '.ring', 'drafts');
  return real.endsWith('.md') && path.basename(folder).startsWith(PREFIX) && path.dirname(folder) === drafts;
}
