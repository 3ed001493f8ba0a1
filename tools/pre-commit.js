#!/usr/bin/env node
// The pre-commit hook. For a hook in the language `node`, pre-commit installs every development package first, so this is a
// script that installs the linter's own packages on its first run, in pre-commit's copy of the repository.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const NEEDED = /^(github-slugger|ignore|js-yaml|jsonc-parser|markdown-it)$/;
const plugin = path.join(import.meta.dirname, '..', 'default');
const installed = path.join(plugin, 'node_modules');

function install() {
  const manifest = JSON.parse(fs.readFileSync(path.join(plugin, 'package.json'), 'utf8'));
  const dependencies = Object.fromEntries(Object.entries(manifest.dependencies).filter(([name]) => NEEDED.test(name)));
  // Built apart and then moved, so that an install that is cut off leaves nothing half done.
  const scratch = fs.mkdtempSync(path.join(plugin, '.install-'));
  try {
    fs.writeFileSync(path.join(scratch, 'package.json'), JSON.stringify({ ...manifest, dependencies }));
    fs.copyFileSync(path.join(plugin, 'package-lock.json'), path.join(scratch, 'package-lock.json'));
    // npm keeps the locked versions, and drops what is no longer listed. On Windows it starts only through a shell.
    const args = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    const { status } = spawnSync('npm', args, {
      cwd: scratch,
      stdio: ['ignore', 'ignore', 'inherit'],
      shell: process.platform === 'win32',
    });
    if (status === 0 && !fs.existsSync(installed)) fs.renameSync(path.join(scratch, 'node_modules'), installed);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

if (!fs.existsSync(installed)) install();
if (fs.existsSync(installed)) {
  const { main } = await import('../default/dist/cli/main.js');
  process.exitCode = await main(['lint', ...process.argv.slice(2)]);
} else {
  console.error("ring: npm could not install the linter's packages. Check that npm is on the PATH and can reach its registry.");
  process.exitCode = 2;
}
