// Runs the go command: lists packages, and tests one of them.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { moduleAround, modulesAmong } from '../../project/ecosystems/go/modules.js';
import { offlineGoVariables } from '../../shared/install.js';
import { oneLine } from '../../shared/markdown.js';
import type { Place } from '../../shared/place.js';
import { runProcess, type ProcessRun } from '../../shared/process.js';
import { listFiles } from '../../code/syntax/source-files.js';
import { relativePath } from '../../shared/workspace.js';

/** On top of the tests' own time-out, which does not count the build. */
const BUILD_MS = 300_000;
const FILE_LISTS = ['GoFiles', 'CgoFiles', 'TestGoFiles', 'XTestGoFiles', 'InvalidGoFiles'];

export interface GoOptions {
  tags?: string | undefined;
  /** The one test to run. */
  test?: string | undefined;
  timeoutSeconds: number;
}

export interface ListedPackage {
  /** Relative to the folder under audit. */
  dir: string;
  name: string;
  /** The files that the build tags select, relative to the folder under audit. */
  files: string[];
}

export interface TestRun {
  outcome: 'passed' | 'failed' | 'does-not-build' | 'timed-out';
  output: string;
  /** Whether a test executed the statement at this place of the package. */
  reached(site: Place & { column: number }): boolean;
}

async function go(cwd: string, args: string[], timeoutMs: number): Promise<ProcessRun> {
  const env = { ...process.env, PWD: cwd, ...offlineGoVariables() };
  const run = await runProcess(['go', ...args], { cwd, env, timeoutMs });
  if (run.outcome === 'not-found')
    throw new InputError('The go command is not on the PATH. Install Go: leaks show only when the tests run.');
  return run;
}

/** Every package under `dir`, those of nested modules included. */
export async function listPackages(dir: string, { tags }: GoOptions, isExcluded: (file: string) => boolean): Promise<ListedPackage[]> {
  const modules = new Set([...(moduleAround(dir) ? ['.'] : []), ...modulesAmong(listFiles(dir).filter((file) => !isExcluded(file)))]);
  if (modules.size === 0) throw new InputError(`There is no go.mod in, above or below ${path.basename(dir)}. Run \`go mod init\` first.`);
  const template = `{{.Dir}}\t{{.Name}}${FILE_LISTS.map((list) => `{{range .${list}}}\t{{.}}{{end}}`).join('')}`;
  const packages = new Map<string, ListedPackage>();
  for (const module of modules) {
    const run = await go(path.join(dir, module), ['list', '-e', ...tagFlags(tags), '-f', template, './...'], BUILD_MS);
    if (run.exitCode !== 0)
      throw new InputError(`go cannot load the module in ${module}, so nothing was tested: ${oneLine(run.stderr, 400)}`);
    for (const [absolute = '', name = '', ...names] of run.stdout.split(/\r?\n/).map((row) => row.split('\t'))) {
      const packageDir = relativePath(dir, absolute);
      const files = names.map((file) => path.posix.join(packageDir, file));
      if (absolute && !files.every(isExcluded)) packages.set(packageDir, { dir: packageDir, name, files });
    }
  }
  return [...packages.values()];
}

function tagFlags(tags: string | undefined): string[] {
  return tags === undefined ? [] : [`-tags=${tags}`];
}

/** One process for each package, so that each has an exit code of its own and a broken one hides no other. */
export async function testPackage(base: string, { dir, files }: ListedPackage, profile: string, options: GoOptions): Promise<TestRun> {
  const { tags, test, timeoutSeconds } = options;
  const coverage = files.some((file) => file.endsWith('_test.go')) ? [`-coverprofile=${profile}`] : [];
  const flags = ['-count=1', '-vet=off', '-trimpath=false', `-timeout=${timeoutSeconds}s`, ...coverage, ...tagFlags(tags)];
  const run = await go(
    path.join(base, dir),
    ['test', ...flags, ...(test ? [`-run=^${test}$`] : []), '.'],
    timeoutSeconds * 1000 + BUILD_MS,
  );
  const output = run.stderr + run.stdout;
  const blocks = executedBlocks(profile);
  const reached: TestRun['reached'] = ({ file, line, column }) =>
    blocks.some(
      ({ name, from, to }) => name === path.posix.basename(file) && from <= position(line, column) && position(line, column) < to,
    );
  return { outcome: outcomeOf(run, output), output, reached };
}

function outcomeOf({ outcome, exitCode }: ProcessRun, output: string): TestRun['outcome'] {
  if (exitCode === 0) return 'passed';
  if (outcome === 'timed-out' || /^panic: test timed out/m.test(output)) return 'timed-out';
  // Only a test binary that ran is given a duration.
  return /^FAIL\s+\S+\s+[\d.]+s$/m.test(output) ? 'failed' : 'does-not-build';
}

const position = (line: number, column: number): number => line * 100_000 + column;

function executedBlocks(profile: string): { name: string; from: number; to: number }[] {
  const text = fs.existsSync(profile) ? fs.readFileSync(profile, 'utf8') : '';
  fs.rmSync(profile, { force: true });
  return [...text.matchAll(/([^/\\\n]+):(\d+)\.(\d+),(\d+)\.(\d+) \d+ [1-9]/g)].map(([, name = '', line, column, endLine, endColumn]) => ({
    name,
    from: position(Number(line), Number(column)),
    to: position(Number(endLine), Number(endColumn)),
  }));
}
