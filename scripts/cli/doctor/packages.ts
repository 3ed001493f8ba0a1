import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Refusal } from '../../shared/errors.js';
import { isOffline, pluginPackage, pluginRoot } from '../../shared/install.js';
import { oneLine } from '../../shared/markdown.js';
import { runProcess } from '../../shared/process.js';
import { withProgress } from '../../shared/progress.js';

/** An install that was cut off may lack a package's own packages, so those are followed too. */
export function missingPackages(): string[] {
  const missing = new Set<string>();
  const seen = new Set<string>();
  const visit = (from: string, dependencies: object = {}): void => {
    for (const name of Object.keys(dependencies)) {
      const folders = createRequire(from).resolve.paths(`${name}/package.json`) ?? [];
      const manifest = folders.map((folder) => path.join(folder, name, 'package.json')).find((file) => fs.existsSync(file));
      if (!manifest) missing.add(name);
      else if (!seen.has(manifest)) {
        seen.add(manifest);
        visit(fs.realpathSync(manifest), (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { dependencies?: object }).dependencies);
      }
    }
  };
  visit(path.join(pluginRoot, 'package.json'), pluginPackage().dependencies);
  return [...missing];
}

export async function installPackages(): Promise<void> {
  if (missingPackages().length === 0) return;
  const verb = fs.existsSync(path.join(pluginRoot, 'package-lock.json')) ? 'ci' : 'install';
  const argv = ['npm', verb, '--ignore-scripts', '--no-audit', '--no-fund', ...(isOffline() ? ['--offline'] : [])];
  const run = await withProgress('Installing packages', () => runProcess(argv, { cwd: pluginRoot, timeoutMs: 540_000 }));
  if (run.outcome === 'not-found') throw new Refusal('npm is not on the PATH. It comes with Node.js.');
  if (run.exitCode === 0) return;
  const cause = run.outcome === 'timed-out' ? 'it did not finish in nine minutes' : oneLine(run.stderr, 400);
  throw new Refusal(
    `npm could not install the packages in ${pluginRoot}${isOffline() ? ' from its cache (RING_OFFLINE is set)' : ''}: ${cause}`,
  );
}
