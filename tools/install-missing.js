// What `npm start` and `npm test` both need first.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isInstalled, npm, read } from './npm.js';

const root = path.join(import.meta.dirname, '..');

function install(dir, ...args) {
  if (!npm(dir, ...args, '--ignore-scripts')) process.exit(1);
}

// Tests install the plugin and the npm package with no network, so npm's cache must hold what both ask for.
function warmNpmCache() {
  const marker = path.join(root, 'node_modules/.cache/warmed-lockfile.json');
  const lockfile = read(path.join(root, 'default/package-lock.json'));
  if (read(marker) === lockfile) return;
  for (const [verb, files] of Object.entries({ ci: ['package.json', 'package-lock.json'], install: ['package.json'] })) {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'ring-warm-'));
    for (const file of files) fs.copyFileSync(path.join(root, 'default', file), path.join(dir, file));
    install(dir, verb, '--loglevel=error');
    fs.rmSync(dir, { recursive: true });
  }
  fs.mkdirSync(path.dirname(marker), { recursive: true });
  fs.writeFileSync(marker, lockfile);
}

if (!isInstalled(root)) install(root, 'ci');
warmNpmCache();
