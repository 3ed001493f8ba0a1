// What keeps a package's tests from running or being measured, and the fix.
import path from 'node:path';
import { joinWords } from '../shared/command-line.js';
import { isFile } from '../shared/is-file.js';
import { oneLine } from '../shared/markdown.js';
import { asScript, findProgram } from '../shared/process.js';
import { CONFIG_FILE } from './config.js';
import { Folder } from './ecosystems/ecosystem.js';
import { ecosystemNamed, runnerNamed } from './ecosystems/index.js';
import type { Package } from './package-format.js';
import type { TestRun } from './runners/results.js';
import type { Lack } from './runners/runner.js';

export interface Trouble {
  dir: string;
  /** `install`: no test can run. `coverage`: they run, but cannot be measured. */
  kind: 'install' | 'coverage';
  /** With its fix. */
  text: string;
}

/** Without `mayRun`, it leaves out the checks that would start a program of the project's choosing. */
export async function findTrouble(root: string, packages: Package[], mayRun: boolean): Promise<Trouble[]> {
  const found: Trouble[] = [];
  for (const each of packages) {
    const install = await whyTestsCannotRun(root, each, mayRun);
    const text = install ?? (await whyNoCoverage(root, each, mayRun));
    if (text) found.push({ dir: each.dir, kind: install ? 'install' : 'coverage', text });
  }
  return found;
}

export async function whyTestsCannotRun(root: string, { dir, ecosystem, tests }: Package, mayRun = true): Promise<string | undefined> {
  if (!tests) return undefined;
  const folder = new Folder(root, dir);
  const lack = await ecosystemNamed(ecosystem)?.lacks?.(folder, tests, mayRun);
  if (lack) return withCure(lack, dir);
  const [program = ''] = asScript(folder.path, tests.command).argv;
  const isHere = /[\\/]/.test(program)
    ? tests.setup.length > 0 || isFile(path.resolve(folder.path, program))
    : findProgram(program, folder.path);
  return isHere ? undefined : `${program} is not installed, or not on the PATH. Install the project's tools and packages.`;
}

export async function whyNoCoverage(root: string, { dir, tests }: Package, mayRun = true): Promise<string | undefined> {
  if (!tests || tests.coverage_file) return undefined;
  const runner = runnerNamed(tests.runner);
  if (!runner.coverage)
    return `Ring cannot measure the coverage of \`${joinWords(tests.command)}\`. Set coverage_file in ${CONFIG_FILE} to the report that it writes.`;
  const lack = await runner.lacksCoverage?.(tests, { root, cwd: path.join(root, dir) }, mayRun);
  return lack && withCure(lack, dir);
}

/** Why a run of these packages gave no test at all, with the fix where a package is missing. */
export function whyNoTestLoads(
  root: string,
  packages: Package[],
  { cases, loadErrors: [error], fault, parts }: TestRun,
): string | undefined {
  const reason = fault ?? (error && `No test loads. ${error.where}: ${oneLine(error.message, 300)}`);
  if (cases.length > 0 || !reason) return undefined;
  const owner = packages.find(({ dir, tests }) => tests && dir === (parts?.find((part) => part.fault)?.dir ?? error?.package));
  const ecosystem = owner && ecosystemNamed(owner.ecosystem);
  const cure = owner && ecosystem?.notInstalled?.test(reason) && ecosystem.install?.(new Folder(root, owner.dir));
  return cure ? withCure({ problem: `${reason}\nIts packages may not be installed.`, cure }, owner.dir) : reason;
}

function withCure({ problem, cure }: Lack, dir: string): string {
  const [program = ''] = cure.split(' ', 1);
  const step = /^\w+$/.test(program) && !findProgram(program) ? `Install ${program}, then run` : 'Run';
  return `${problem} ${step} \`${cure}\`${dir === '.' ? '' : ` in ${dir}`}.`;
}
