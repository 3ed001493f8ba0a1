// Plain JavaScript, because it runs before any package is there.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);

/** True when it succeeded. */
export function npm(cwd, ...args) {
  const [program, ...prefix] = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  return spawnSync(program, [...prefix, ...args, '--no-audit', '--no-fund'], { cwd, stdio: 'inherit' }).status === 0;
}

/** Whether each package of the folder's lockfile is there, at its version. */
export function isInstalled(dir) {
  return Object.entries(JSON.parse(read(path.join(dir, 'package-lock.json'))).packages).every(([folder, { version, optional }]) => {
    const manifest = read(path.join(dir, folder, 'package.json'));
    return manifest ? JSON.parse(manifest).version === version : optional;
  });
}
