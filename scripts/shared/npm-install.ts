import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from './errors.js';
import { isOffline } from './install.js';
import { oneLine } from './markdown.js';
import { runProcess } from './process.js';
import { withProgress } from './progress.js';

/** Installs the packages of one of Ring's own folders. */
export async function npmInstall(dir: string): Promise<void> {
  const verb = fs.existsSync(path.join(dir, 'package-lock.json')) ? 'ci' : 'install';
  const argv = ['npm', verb, '--ignore-scripts', '--no-audit', '--no-fund', ...(isOffline() ? ['--offline'] : [])];
  const run = await withProgress('Installing packages', () => runProcess(argv, { cwd: dir, timeoutMs: 540_000 }));
  if (run.outcome === 'not-found') throw new Refusal('npm is not on the PATH. It comes with Node.js.');
  if (run.exitCode === 0) return;
  const cause = run.outcome === 'timed-out' ? 'it did not finish in nine minutes' : oneLine(run.stderr, 400);
  throw new Refusal(`npm could not install the packages in ${dir}${isOffline() ? ' from its cache (RING_OFFLINE is set)' : ''}: ${cause}`);
}
