import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Command } from './command.js';

const codeDir = path.join(import.meta.dirname, '..');
const extension = path.extname(import.meta.filename);

/** The folders that hold a module of this name. A new subcommand is a new folder, with no list to edit. */
export function foldersWith(module: string): string[] {
  return fs
    .readdirSync(codeDir)
    .filter((folder) => folder !== 'shared' && holds(folder, module))
    .sort();
}

function holds(folder: string, module: string): boolean {
  return fs.existsSync(path.join(codeDir, folder, module + extension));
}

/** Where Node can `require` an ES module, that loads its imports in one go, which is quicker than `import()` awaiting each file. */
export async function importFrom<Module>(folder: string, module: string): Promise<Module> {
  if (extension === '.js' && process.features.require_module) return createRequire(import.meta.url)(`../${folder}/${module}.js`) as Module;
  return (await import(new URL(`../${folder}/${module}${extension}`, import.meta.url).href)) as Module;
}

export interface ResolvedCommand {
  /** The words that named the command, such as `['cycle', 'start']`. */
  words: string[];
  command: Command;
  args: string[];
}

/** Follows the words of a call as far as they name commands. */
export async function resolveCommand(argv: string[]): Promise<ResolvedCommand | undefined> {
  const [name = ''] = argv;
  if (!/^[a-z-]+$/.test(name) || name === 'shared' || !holds(name, 'command')) return undefined;
  let { command } = await importFrom<{ command: Command }>(name, 'command');
  let depth = 1;
  while ('subcommands' in command) {
    const word = argv[depth] ?? '';
    const next: Command | undefined = Object.hasOwn(command.subcommands, word) ? command.subcommands[word] : undefined;
    if (!next) break;
    command = next;
    depth++;
  }
  return { words: argv.slice(0, depth), command, args: argv.slice(depth) };
}
