// `npm test`: sets up, runs what can run, and names what could not. Words after `--` choose test files by their paths.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import glob from 'fast-glob';
import config from '../../vitest.config.js';
import { npm } from '../npm.js';
import { howToGet, needsOf, root } from './needs.js';
import { setUp } from './set-up.js';
import { NODE_24, QUICK } from './subsets.js';

const words = process.argv.slice(2).filter((word) => word !== '--quick');
const filters = process.argv.includes('--quick') ? QUICK : words;
const isFullRun = filters.length === 0;
const all = glob.sync(config.test.include, { cwd: root, ignore: config.test.exclude }).sort();
const matching = (parts) => all.filter((file) => parts.some((part) => file.includes(part)));
const chosen = isFullRun ? all : matching(filters);

function vitest(node, files) {
  const env = node === process.execPath ? process.env : { ...process.env, PATH: path.dirname(node) + path.delimiter + process.env.PATH };
  return spawnSync(node, ['node_modules/vitest/vitest.mjs', 'run', ...files], { cwd: root, env, stdio: 'inherit' }).status === 0;
}

function main() {
  if (chosen.length === 0) {
    console.error(`No test file matches ${filters.join(', ')}.`);
    return false;
  }
  const missing = setUp([...new Set([...chosen.flatMap(needsOf), ...(isFullRun ? ['node24'] : [])])]);
  const leftOutFor = (name) => (name === 'node24' ? ['the run on Node 24'] : chosen.filter((file) => needsOf(file).includes(name)));
  const advice = missing.map((name) => `  ${name} (${howToGet(name)}): ${leftOutFor(name).join(', ')}`).join('\n');
  if (missing.length > 0 && process.env.CI === 'true') {
    console.error(`In CI no test is left out, and these are missing:\n${advice}`);
    return false;
  }
  if (isFullRun && !npm(root, 'run', '-s', 'check')) return false;

  const runnable = chosen.filter((file) => !needsOf(file).some((name) => missing.includes(name)));
  let passed = runnable.length > 0 && vitest(process.execPath, runnable);
  if (passed && isFullRun && !missing.includes('node24')) {
    console.log('The main paths, on Node 24:');
    const node = path.join(root, 'tests/tools/node24/node_modules/node/bin', path.basename(process.execPath));
    passed = vitest(
      node,
      matching(NODE_24).filter((file) => runnable.includes(file)),
    );
  }
  if (missing.length > 0) console.log(`Left out, because something is missing:\n${advice}`);
  return passed;
}

process.exitCode = main() ? 0 : 1;
