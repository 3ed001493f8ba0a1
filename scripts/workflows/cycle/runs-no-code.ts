// When `approve` runs none of the project's code, and so needs no permission prompt.
import fs from 'node:fs';
import { RingError } from '../../shared/errors.js';
import { tryGit } from '../../git/git.js';
import { gitPath } from '../../git/tree.js';
import { findProjectRoot } from '../../shared/workspace.js';
import { endsWithCurrentUnit } from './state.js';
import { loadCycle, type Scope } from './store.js';

/** No later unit needs a first test run, and the commit has no hooks. `approve` itself checks that the user said so. */
export function approvalRunsNoCode(cwd: string, scope: Scope): boolean {
  const root = findProjectRoot(cwd);
  try {
    const cycle = root && loadCycle(root, 'current-unit', scope);
    if (!cycle || cycle.status !== 'awaiting_approval' || endsWithCurrentUnit(cycle) !== 'cycle') return false;
    return cycle.commit === 'never' || !hasGitHooks(root);
  } catch (error) {
    if (error instanceof RingError) return false;
    throw error;
  }
}

function hasGitHooks(root: string): boolean {
  const dir = gitPath(root, 'hooks');
  const files = fs.existsSync(dir) ? fs.readdirSync(dir) : [];
  return files.some((name) => !name.endsWith('.sample')) || tryGit(root, ['config', '--get-regexp', '^hook\\.']) !== undefined;
}
