import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from './command.js';

const codeDir = path.join(import.meta.dirname, '..');
const extension = path.extname(import.meta.filename);

/** The top folders that can be, or hold, a subcommand's folder. */
const PARENTS = ['workflows', 'audits', 'authoring', 'code', 'project', 'cli', '.'];

/** The names of the folders that hold a module of this name. A new subcommand is a new folder, with no list to edit. */
export function foldersWith(module: string): string[] {
  const names = PARENTS.map((parent) => path.join(codeDir, parent)).flatMap((dir) => (fs.existsSync(dir) ? fs.readdirSync(dir) : []));
  return [...new Set(names)].filter((name) => fileOf(name, module) !== undefined).sort();
}

function fileOf(name: string, module: string): string | undefined {
  if (name === 'shared' || !/^[a-z-]+$/.test(name)) return undefined;
  return PARENTS.map((parent) => path.join(codeDir, parent, name, module + extension)).find((file) => fs.existsSync(file));
}

/** Where Node can `require` an ES module, that loads its imports in one go, which is quicker than `import()` awaiting each file. */
export async function importFrom<Module>(name: string, module: string): Promise<Module> {
  const file = fileOf(name, module);
  if (file === undefined) throw new Error(`No folder "${name}" has a module "${module}".`);
  if (extension === '.js' && process.features.require_module) return createRequire(import.meta.url)(file) as Module;
  return (await import(pathToFileURL(file).href)) as Module;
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
  if (fileOf(name, 'command') === undefined) return undefined;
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
