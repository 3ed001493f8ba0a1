import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { npm } from '../npm.js';
import { NEEDS, root } from './needs.js';

/** The words that start apt-get as root with no password prompt, where there are any. */
function aptGet() {
  const command = [...(process.getuid?.() === 0 ? [] : ['sudo', '-n']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  return spawnSync(command[0], [...command.slice(1), '--version'], { stdio: 'ignore' }).status === 0 ? command : undefined;
}

function installFromDebian(groups) {
  const [program, ...prefix] = (groups.length > 0 && aptGet()) || [];
  if (!program) return;
  const apt = (...args) => spawnSync(program, [...prefix, ...args], { stdio: 'inherit' }).status === 0;
  const install = (packages) => apt('install', '-y', '--no-install-recommends', ...packages);
  console.log(`Installing what the tests need with apt-get: ${groups.flat().join(' ')}`);
  apt('update');
  // One package that this system lacks should not cost the others.
  if (!install(groups.flat())) groups.forEach(install);
}

/** Installs what it can of these needs, and returns those that are still missing. */
export function setUp(names) {
  const missing = names.filter((name) => !NEEDS[name].isThere());
  installFromDebian(missing.map((name) => NEEDS[name].debian).filter(Boolean));
  for (const folder of missing.flatMap((name) => NEEDS[name].folder ?? [])) {
    console.log(`Installing the npm packages of ${folder}`);
    // This follows the lockfile too. `npm ci` refuses one that lacks a package for another platform, which a registry may not have.
    npm(path.join(root, folder), 'install', '--no-save', '--loglevel=error');
  }
  return missing.filter((name) => !NEEDS[name].isThere());
}
