import { isConfined } from '../../../shared/confinement.js';
import { runProjectCommand } from '../../project-command.js';
import { indexOfProgram, programName } from '../../runners/runner.js';
import type { Folder } from '../ecosystem.js';

const probes = new Map<string, Promise<string[]>>();

/** Splits a command into the words that start Python, and what Python is given. Undefined for a wrapper that hides it. */
export function splitPython(command: string[]): [python: string[], args: string[]] | undefined {
  const at = command.findIndex((word) => /^(python[\d.]*|py|pypy3?)$/.test(programName(word)));
  if (at >= 0) return [command.slice(0, at + 1), command.slice(at + 1)];
  const script = indexOfProgram(command, 'manage.py');
  if (script >= 0) return [[...command.slice(0, script), 'python3'], command.slice(script)];
  const tool = indexOfProgram(command, 'pytest');
  return command[tool - 1] === 'run'
    ? [
        [...command.slice(0, tool), 'python'],
        ['-m', ...command.slice(tool)],
      ]
    : undefined;
}

/** Those of the modules that the command's Python cannot import. None, where that cannot be asked. */
export function missingModules(command: string[], cwd: string, modules: string[], mayRun = true): Promise<string[]> {
  const python = splitPython(command)?.[0].filter((word) => word !== 'PYTHONPATH=src');
  const isSystem = python?.length === 1 && /^\w+$/.test(python[0] ?? '');
  if (!python || !(mayRun || (isSystem && !isConfined()))) return Promise.resolve([]);
  const code =
    'import sys; sys.path = [p for p in sys.path if p]; import importlib.util as u; print(*[m for m in sys.argv[1:] if not u.find_spec(m)])';
  const key = JSON.stringify([cwd, python, modules]);
  const probe =
    probes.get(key) ??
    runProjectCommand(cwd, [...python, '-c', code, ...modules], 120).then(({ stdout }) =>
      modules.filter((name) => stdout.split(/\s/).includes(name)),
    );
  probes.set(key, probe);
  return probe;
}

/** The commands that install all of the project's packages, and one more for development. */
export function installer(folder: Folder): { all?: string; one: string } {
  const locked = (file: string): boolean => folder.upwards().some((above) => above.has(file));
  if (locked('uv.lock')) return { all: 'uv sync', one: 'uv add --dev' };
  if (locked('poetry.lock')) return { all: 'poetry install', one: 'poetry add --group dev' };
  const list = folder.has('requirements-dev.txt', 'dev-requirements.txt', 'requirements-test.txt', 'requirements.txt');
  return { all: list && `python3 -m pip install -r ${list}`, one: 'python3 -m pip install' };
}
