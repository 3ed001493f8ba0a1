import fs from 'node:fs';
import path from 'node:path';
import { joinWords } from '../../../shared/command-line.js';
import { isConfined } from '../../../shared/confinement.js';
import { isFolder } from '../../../shared/is-folder.js';
import { findProgram } from '../../../shared/process.js';
import { relativePath } from '../../../shared/workspace.js';
import { runProjectCommand } from '../../project-command.js';
import { projectText } from '../../project-text.js';
import { indexOfProgram, programName } from '../../runners/runner.js';
import type { Folder } from '../ecosystem.js';

const MANAGERS = [
  { name: 'uv', lockfile: 'uv.lock', all: 'uv sync', one: 'uv add --dev' },
  { name: 'poetry', lockfile: 'poetry.lock', all: 'poetry install', one: 'poetry add --group dev' },
  { name: 'pdm', lockfile: 'pdm.lock', all: 'pdm install', one: 'pdm add --dev' },
  { name: 'pipenv', lockfile: 'Pipfile.lock', all: 'pipenv install --dev', one: 'pipenv install --dev' },
];

const probes = new Map<string, Promise<string[]>>();

function managerOf(folder: Folder): (typeof MANAGERS)[number] | undefined {
  return MANAGERS.find(({ lockfile }) => folder.upwards().some((above) => above.has(lockfile)));
}

/** A program of the nearest virtual environment, or else one that the project's installed manager starts. */
function inEnvironment(folder: Folder, program: string): string[] | undefined {
  const names = ['.venv', 'venv', 'env'].flatMap((dir) => [`${dir}/bin/${program}`, `${dir}/Scripts/${program}.exe`]);
  const [own] = folder.upwards().flatMap((above) => (above.has(...names) ? path.join(above.path, above.has(...names) ?? '') : []));
  if (own) return [relativePath(folder.path, own)];
  const manager = managerOf(folder)?.name;
  return manager && findProgram(manager) ? [manager, 'run', program] : undefined;
}

export function interpreterOf(folder: Folder): string[] {
  return inEnvironment(folder, 'python') ?? [findProgram('python3') ? 'python3' : 'python'];
}

export function toolOf(folder: Folder, program: string): string[] {
  return inEnvironment(folder, program) ?? [program];
}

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
  if (!python) return Promise.resolve([]);
  if (!mayRun && (!isSystem || isConfined())) return Promise.resolve(missingOnDisk(cwd, python.at(-1) ?? '', modules));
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

/** The pyvenv.cfg of the environment that this Python is in, or nothing. */
function environmentSettings(cwd: string, python: string): string {
  return /[\\/]/.test(python) ? projectText(path.resolve(cwd, python, '..', '..'), 'pyvenv.cfg') : '';
}

/** A virtual environment that is closed to the system's packages shows what it has without being started. */
function missingOnDisk(cwd: string, python: string, modules: string[]): string[] {
  if (!/^include-system-site-packages = false/m.test(environmentSettings(cwd, python))) return [];
  const listed = (dir: string): string[] => (isFolder(dir) ? fs.readdirSync(dir) : []);
  const lib = path.resolve(cwd, python, '..', '..', process.platform === 'win32' ? 'Lib' : 'lib');
  const entries = ['.', ...listed(lib)].flatMap((version) => listed(path.join(lib, version, 'site-packages')));
  const installed = ['unittest', ...entries.map((entry) => entry.toLowerCase().split(/[-.]/, 1)[0])];
  return modules.filter((name) => !installed.includes(name));
}

/** The commands that install, for the Python that runs the tests: the project's packages, one more, and the project itself. */
export function installer(folder: Folder): { all?: string; one: string; itself?: string } {
  const manager = managerOf(folder);
  if (manager) return manager;
  const python = interpreterOf(folder);
  // An environment that uv made has no pip.
  const pip = /^uv = /m.test(environmentSettings(folder.path, python[0] ?? '')) ? 'uv pip install' : `${joinWords(python)} -m pip install`;
  const list = folder.has('requirements-dev.txt', 'dev-requirements.txt', 'requirements-test.txt', 'requirements.txt');
  return { all: list && `${pip} -r ${list}`, one: pip, itself: `${pip} -e .` };
}
