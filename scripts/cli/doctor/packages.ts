import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pluginPackage, pluginRoot } from '../../shared/install.js';
import { npmInstall } from '../../shared/npm-install.js';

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
  if (missingPackages().length > 0) await npmInstall(pluginRoot);
}
