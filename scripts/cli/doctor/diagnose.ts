import { describeProject, isOpen, loadCycle } from '../../workflows/cycle/api.js';
import { CONFIG_FILE, readConfig } from '../../project/config.js';
import { RingError } from '../../shared/errors.js';
import { git } from '../../git/git.js';
import { pluginPackage, pluginRoot } from '../../shared/install.js';
import { shortList } from '../../shared/markdown.js';
import { findProgram } from '../../shared/process.js';
import { findProjectRoot } from '../../shared/workspace.js';
import { missingPackages } from './packages.js';

export interface Check {
  name: string;
  /** `note`: some commands will not work here, which may be fine. */
  status: 'ok' | 'note' | 'fail';
  detail: string;
}

export function diagnose(cwd: string): Check[] {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  const isRecent = major > 20 || (major === 20 && minor >= 19);
  const missing = missingPackages();
  const root = findProjectRoot(cwd);
  const optional = (name: string, purpose: string): Check => ({
    name,
    ...(findProgram(name) ? { status: 'ok', detail: 'found' } : { status: 'note', detail: `not found; ${purpose}` }),
  });
  return [
    { name: 'ring', status: 'ok', detail: `${pluginPackage().version} in ${pluginRoot}` },
    { name: 'node', status: isRecent ? 'ok' : 'fail', detail: process.versions.node + (isRecent ? '' : '; Ring needs 20.19 or later') },
    attempt('git', 'fail', () => git(cwd, ['--version']).replace('git version ', '')),
    missing.length === 0
      ? { name: 'packages', status: 'ok', detail: 'installed' }
      : { name: 'packages', status: 'fail', detail: `${shortList(missing)} missing. Run \`ring doctor --install\`.` },
    optional('gh', 'pull request review needs it'),
    optional('docker', 'gate 1 will not build the image'),
    ...(root === undefined
      ? [{ name: 'project', status: 'note', detail: 'this folder is not in a git repository' } as const]
      : projectChecks(root)),
  ];
}

function projectChecks(root: string): Check[] {
  const config = attempt('config', 'fail', () =>
    Object.keys(readConfig(root)).length > 0 ? `${CONFIG_FILE} is valid` : 'none; settings are detected',
  );
  const state = attempt('cycle', 'fail', () => {
    const cycle = loadCycle(root);
    return cycle && isOpen(cycle) ? `one is open (${cycle.status})` : 'none is open';
  });
  return [config, ...(config.status === 'ok' ? [attempt('project', 'note', () => describeProject(root))] : []), state];
}

function attempt(name: string, onError: Check['status'], look: () => string): Check {
  try {
    return { name, status: 'ok', detail: look() };
  } catch (error) {
    if (error instanceof RingError) return { name, status: onError, detail: error.message };
    throw error;
  }
}
