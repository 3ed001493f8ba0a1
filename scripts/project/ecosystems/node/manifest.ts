import path from 'node:path';
import { findProgram } from '../../../shared/process.js';
import { s, type Infer } from '../../../shared/schema.js';
import { readJson } from '../../../shared/text-file.js';
import { validated } from '../../../shared/validate.js';
import type { Folder } from '../ecosystem.js';

const names = s.optional(s.record(s.unknown()));
const anything = s.optional(s.unknown());
const manifestSchema = s.object({
  ...{ scripts: names, dependencies: names, devDependencies: names, peerDependencies: names },
  ...{ name: anything, bin: anything, main: anything, exports: anything, packageManager: anything, prettier: anything },
});
export type Manifest = Infer<typeof manifestSchema>;

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'pnpm-workspace.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };

/** Empty where there is none. */
export function manifestOf(folder: Folder): Manifest {
  const label = path.posix.join(folder.dir, 'package.json');
  return folder.has('package.json') ? validated(manifestSchema, readJson(path.join(folder.path, 'package.json'), { label }), label) : {};
}

/** Without parsing, so that one member's broken manifest is not another's problem. */
export function nameIn(folder: Folder, file = 'package.json'): string | undefined {
  return /"name"\s*:\s*"([^"]+)"/.exec(folder.text(file))?.[1];
}

export function scriptsOf(folder: Folder): Map<string, string> {
  const scripts = Object.entries(manifestOf(folder).scripts ?? {}).map(([name, body]): [string, string] => [name, String(body)]);
  return new Map(scripts.filter(([, body]) => !/no tests? specified|^(echo [^&|;]*)?(&& )?(exit 0|true)?$/.test(body)));
}

export function declaredIn(folder: Folder): string[] {
  const { dependencies, devDependencies } = manifestOf(folder);
  return Object.keys({ ...dependencies, ...devDependencies });
}

export function managerOf(folder: Folder): string {
  const named = (above: Folder): string | undefined =>
    /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/.exec(above.text('package.json'))?.[1] ??
    Object.entries(LOCKFILES).find(([file]) => above.has(file))?.[1] ??
    (above.has('package-lock.json') && 'npm');
  return folder.upwards().map(named).find(Boolean) ?? 'npm';
}

/** Another manager would write a second lockfile, so one that is not installed is started through a tool that comes with Node. */
function startingManager(folder: Folder): string {
  const manager = managerOf(folder);
  if (manager === 'npm' || findProgram(manager, folder.path)) return manager;
  const isPinned = folder.upwards().some((above) => /"packageManager"\s*:\s*"(pnpm|yarn)@/.test(above.text('package.json')));
  return `${isPinned && findProgram('corepack') ? 'corepack' : 'npx'} ${manager}`;
}

export function installing(folder: Folder): string {
  return `${startingManager(folder)} install`;
}

export function adding(folder: Folder, packages: string[]): string {
  return `${startingManager(folder)} ${managerOf(folder) === 'npm' ? 'install' : 'add'} -D ${packages.join(' ')}`;
}
