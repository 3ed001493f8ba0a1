// Plain JavaScript, because it runs before any package is there.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..');
const read = (file) => (fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : undefined);

function npm(cwd, ...args) {
  const [program, ...prefix] = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  const { status } = spawnSync(program, [...prefix, ...args, '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function installPackages() {
  const isInstalled = ([folder, { version, optional }]) => {
    const manifest = read(path.join(folder, 'package.json'));
    return manifest ? JSON.parse(manifest).version === version : optional;
  };
  if (!Object.entries(JSON.parse(read('package-lock.json')).packages).every(isInstalled)) npm(root, 'ci');
}

// Tests install the plugin and the npm package with no network, so npm's cache must hold what both ask for.
function warmNpmCache() {
  const marker = 'node_modules/.cache/warmed-lockfile.json';
  const lockfile = read('default/package-lock.json');
  if (read(marker) === lockfile) return;
  for (const [verb, files] of Object.entries({ ci: ['package.json', 'package-lock.json'], install: ['package.json'] })) {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'ring-warm-'));
    for (const file of files) fs.copyFileSync(path.join(root, 'default', file), path.join(dir, file));
    npm(dir, verb, '--loglevel=error');
    fs.rmSync(dir, { recursive: true });
  }
  fs.mkdirSync(path.dirname(path.join(root, marker)), { recursive: true });
  fs.writeFileSync(path.join(root, marker), lockfile);
}

installPackages();
warmNpmCache();
