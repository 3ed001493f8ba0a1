// What a call to a package manager comes down to, and whether it can run on this machine.
import path from 'node:path';
import { joinWords, splitWords } from '../../shared/command-line.js';
import { isFile } from '../../shared/is-file.js';
import { asScript, findProgram } from '../../shared/process.js';
import { readJson } from '../../shared/text-file.js';
import { isRecord } from '../../shared/validate.js';

interface PlacedCommand {
  argv: string[];
  dir: string;
}

const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];
const SHELL_WORDS = /^(cd|echo|exit|export|set|test|true|false|if|then|else|fi|for|do|done|exec|:|\.)$/;

/** The script that these words run with no arguments. `bun test` is bun's own runner, and npm has a short form only for `test`. */
export function scriptCalled([program = '', ...args]: string[]): string | undefined {
  const [first = '', second] = args;
  if (!MANAGERS.includes(program)) return undefined;
  if (args.length === 2 && (first === 'run' || first === 'run-script')) return second;
  if (args.length !== 1 || program === 'bun') return undefined;
  if (program !== 'yarn' && (first === 't' || first === 'test')) return 'test';
  return program === 'npm' ? undefined : first;
}

function scriptsIn(folder: string): Map<string, string> {
  const file = path.join(folder, 'package.json');
  const manifest = isFile(file) ? readJson(file, { label: file }) : undefined;
  const scripts = isRecord(manifest) && isRecord(manifest.scripts) ? manifest.scripts : {};
  return new Map(Object.entries(scripts).map(([name, body]) => [name, String(body)]));
}

/** The programs that a script starts, those of the scripts that it calls included. */
function programsOf(scripts: Map<string, string>, name: string): string[] {
  const names = new Set([name]);
  const programs: string[] = [];
  for (const each of names) {
    const bodies = [`pre${each}`, each, `post${each}`].map((key) => scripts.get(key) ?? '');
    const unquoted = bodies.join(';').replace(/"[^"]*"|'[^']*'/g, '""');
    for (const step of unquoted.split(/&&|[|;\n]/)) {
      const words = step.replace(/^[\s(]*(\w+=\S*\s+)*|[\s)]+$/g, '').split(/\s+/);
      const [program = ''] = words;
      const called = scriptCalled(words);
      if (called) names.add(called);
      if (/^[\w.-]+$/.test(program) && !SHELL_WORDS.test(program)) programs.push(program);
    }
  }
  return programs;
}

/** The check's own program, or a package manager that its script calls. Only a manager knows where its packages' programs are. */
export function missingProgramOf(root: string, check: PlacedCommand): string | undefined {
  const folder = path.join(root, check.dir);
  const { argv } = asScript(folder, check.argv);
  const [program = ''] = argv;
  if (/[\\/]/.test(program)) return isFile(path.resolve(folder, program)) ? undefined : program;
  const script = scriptCalled(argv);
  const managers = script ? programsOf(scriptsIn(folder), script).filter((name) => MANAGERS.includes(name)) : [];
  return [program, ...managers].find((name) => !findProgram(name, folder));
}

/** Command lines that do a script's work without its package manager. Undefined unless all of their programs are here. */
export function standInsFor(root: string, { argv, dir }: PlacedCommand): string[] | undefined {
  const folder = path.join(root, dir);
  const script = scriptCalled(argv);
  if (script === undefined) return undefined;
  const scripts = scriptsIn(folder);
  const isHere = (program = ''): boolean => findProgram(program, folder) !== undefined;

  function linesFor(name: string, callers: string[]): (string | undefined)[] {
    const body = scripts.get(name);
    if (body === undefined || callers.includes(name)) return [undefined];
    if (['npm', ...programsOf(scripts, name)].every(isHere)) {
      return [joinWords(['npm', ...(dir === '.' ? [] : ['--prefix', dir]), 'run', name])];
    }
    const steps = [scripts.get(`pre${name}`), body, scripts.get(`post${name}`)].flatMap((text) => text?.split('&&') ?? []);
    return steps.flatMap((step) => {
      // A given command runs at the root and has no shell to expand a pattern.
      const words = (/[*?$]/.test(step) ? undefined : splitWords(step)) ?? [];
      const called = scriptCalled(words);
      if (called) return linesFor(called, [...callers, name]);
      return dir === '.' && !SHELL_WORDS.test(words[0] ?? ':') && isHere(words[0]) ? joinWords(words) : undefined;
    });
  }

  const lines = linesFor(script, []);
  return lines.every((line) => line !== undefined) ? [...new Set(lines)] : undefined;
}
