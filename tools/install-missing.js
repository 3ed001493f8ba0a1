// Plain JavaScript, because it runs before any package is there.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..');
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
const isInstalled = ([folder, { version, optional }]) =>
  fs.existsSync(path.join(root, folder, 'package.json')) ? readJson(`${folder}/package.json`).version === version : optional;

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  const { status } = spawnSync(npm[0], [...npm.slice(1), 'ci', '--ignore-scripts'], { cwd: root, stdio: 'inherit' });
  process.exitCode = status ?? 1;
}
