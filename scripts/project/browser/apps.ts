// Which packages run in a browser, and how each is served.
import path from 'node:path';
import { splitWords } from '../../shared/command-line.js';
import { InputError } from '../../shared/errors.js';
import { CONFIG_FILE } from '../config.js';
import { Folder } from '../ecosystems/ecosystem.js';
import { declaredIn, managerOf, scriptsOf } from '../ecosystems/node/manifest.js';
import { stepsOf } from '../ecosystems/node/scripts.js';
import { isDocument, isTestFile } from '../file-kinds.js';
import type { Package } from '../package-format.js';
import { isUnder, ownersOf } from '../packages.js';
import { programName, without } from '../runners/runner.js';
import type { BrowserConfig } from './config.js';

export interface App extends BrowserConfig {
  dir: string;
}

/** `{port}` in a command stands for the port that Ring chose. */
export type Serving = { setup: string[][]; command: string[] } | { folder: string };

const HOST = '127.0.0.1';
const SCRIPTS = ['dev', 'start', 'serve', 'preview'];
const ADDRESS_FLAGS: Record<string, string[]> = {
  vite: ['--host', HOST, '--port', '{port}', '--strictPort'],
  next: ['--hostname', HOST, '--port', '{port}'],
  ...Object.fromEntries(
    ['astro', 'nuxt', 'nuxi', 'ng', 'parcel', 'webpack', 'webpack-dev-server', 'vue-cli-service', 'rsbuild', 'react-router'].map((name) => [
      name,
      ['--host', HOST, '--port', '{port}'],
    ]),
  ),
};

export function appsOf(packages: Package[], config: BrowserConfig = {}): App[] {
  const detected = packages.filter(({ browser }) => browser).map(({ dir }) => dir);
  const named = config.dir === undefined ? undefined : path.posix.normalize(config.dir).replace(/\/$/, '');
  const configured = named ?? detected[0] ?? ((config.command ?? config.folder) ? '.' : undefined);
  const dirs = new Set([...(configured === undefined ? [] : [configured]), ...detected]);
  return [...dirs].map((dir) => (dir === configured ? { ...config, dir } : { dir, ignore: config.ignore }));
}

/** The apps whose pages these files can change: their own, and those of the packages that they use. */
export function appsConcerned(packages: Package[], config: BrowserConfig | undefined, files: string[]): App[] {
  const shipped = files.filter((file) => !isTestFile(file) && !isDocument(file) && !/^\.(github|gitlab|ring|claude|vscode)\b/.test(file));
  const reaches = (file: string, { dir }: App): boolean =>
    packages.some((each) => each.browser && each.dir === dir)
      ? ownersOf(packages, file).some((owner) => owner.ecosystem === 'node' && (owner.dir === dir || owner.dependents.includes(dir)))
      : isUnder(dir, file);
  return appsOf(packages, config).filter((app) => shipped.some((file) => reaches(file, app)));
}

/** Undefined where nothing shows how. */
export function servingOf(root: string, app: App): Serving | undefined {
  if (app.command) {
    const command = typeof app.command === 'string' ? splitWords(app.command) : app.command;
    if (command) return { setup: [], command };
    throw new InputError(`${CONFIG_FILE}: browser.command runs with no shell. Put it in a script, or give it as an array of words.`);
  }
  if (app.folder) return { folder: app.folder };
  const folder = new Folder(root, app.dir);
  const scripts = scriptsOf(folder);
  const script = SCRIPTS.find((name) => scripts.has(name));
  if (!script) {
    if (declaredIn(folder).includes('vite')) return { setup: [], command: withAddress(['vite']) ?? [] };
    const page = folder.has('index.html', 'public/index.html');
    return page === undefined ? undefined : { folder: path.posix.dirname(page) };
  }
  const call = (name: string): string[] => [managerOf(folder), 'run', name];
  const steps = stepsOf(call(script), scripts);
  const plain = steps.filter((step) => step !== undefined);
  const command = plain.length === steps.length ? withAddress(plain.at(-1) ?? []) : undefined;
  const servesBuild = script === 'preview' || /\b(vite preview|next start)\b/.test(scripts.get(script) ?? '');
  const build = servesBuild && scripts.has('build') ? [['npm', 'run', 'build']] : [];
  return command ? { setup: [...build, ...plain.slice(0, -1)], command } : { setup: build, command: ['npm', 'run', script] };
}

/** A known server gets Ring's address in place of its own, so that it opens no window and never meets a server that the user runs. */
function withAddress(step: string[]): string[] | undefined {
  const flags = ADDRESS_FLAGS[programName(step.find((word) => !/^\w+=/.test(word)) ?? '')];
  if (!flags) return undefined;
  const takesValue = (word: string, at: number): boolean => word !== '--host' || /^[^-]/.test(step[at + 1] ?? '-');
  return [...without(step.filter(takesValue), /^(--port|-p|--host|--hostname|-H)$/, /^(--open|-o|--strictPort)$/), ...flags];
}
