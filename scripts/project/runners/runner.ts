import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../../shared/workspace.js';
import type { CommandRun } from '../project-command.js';
import type { TestPlan } from '../test-plan-format.js';
import type { TestResults } from './results.js';

export interface Selection {
  files: string[];
  /** Each as `TestCase.name` has it. */
  names?: string[];
}

export interface Place {
  root: string;
  /** The package's folder, where the command runs. */
  cwd: string;
}

export interface RunContext extends Place {
  plan: TestPlan;
  /** An empty folder for this run's result files. */
  dir: string;
  /** The source files to measure, relative to `cwd`. Undefined for a run without coverage. */
  measure?: string[];
  /** The tests to run, with files relative to `cwd`. A runner that cannot select runs more. */
  only?: Selection;
  /** Whether this run wrote the file. A report left by an earlier run, or written by hand, is no evidence. */
  isFresh(file: string): boolean;
}

/** For each file, relative to the project root: whether each measured line ran. */
export type LineCoverage = Map<string, Map<number, boolean>>;

/** Something to put right before tests can run. */
export interface Lack {
  problem: string;
  /** The command that fixes it. */
  cure: string;
}

/** How one kind of test runner is called and read. */
export interface Runner {
  /** Whether this command starts it. */
  starts?(command: string[]): boolean;
  /** Whether this file can hold tests. By its name, unless given. */
  holdsTests?(file: string): boolean;
  /** The plan's command, with what makes it report to Ring. Leading `NAME=value` words set variables. */
  argv(command: string[], context: RunContext): string[] | Promise<string[]>;
  /** Undefined when the run wrote no results. Paths are relative to the project root. */
  read(run: CommandRun, context: RunContext): TestResults | undefined | Promise<TestResults | undefined>;
  /** Undefined when the run measured nothing. */
  coverage?(context: RunContext, run: CommandRun): LineCoverage | undefined | Promise<LineCoverage | undefined>;
  /** The coverage tool that it needs and does not find. */
  lacksCoverage?(plan: TestPlan, place: Place, mayRun: boolean): Lack | undefined | Promise<Lack | undefined>;
}

export function runnerFor(runners: Record<string, Runner>, command: string[]): string | undefined {
  return Object.entries(runners).find(([, runner]) => runner.starts?.(command))?.[0];
}

export function programName(word: string): string {
  return path.basename(word).replace(/\.(exe|cmd|bat|phar|[cm]?js)$/, '');
}

/** Where the command names one of these programs, or -1. */
export function indexOfProgram(command: string[], ...programs: string[]): number {
  return command.findIndex((word) => !/^-|^\w+=/.test(word) && programs.includes(programName(word)));
}

/** A path that a tool printed, as Ring reports it. */
export function projectPath({ root, cwd }: Place, name: string): string {
  const absolute = path.resolve(fs.realpathSync(cwd), name);
  return relativePath(fs.realpathSync(root), fs.existsSync(absolute) ? fs.realpathSync(absolute) : absolute);
}

/** Drops the flags that would compete with Ring's own, with their values. */
export function without(argv: string[], valued: RegExp, bare = /^$/): string[] {
  const name = (arg: string): string => arg.split('=', 1)[0] ?? '';
  return argv.filter((arg, at) => {
    const previous = argv[at - 1];
    const isValue = previous !== undefined && valued.test(previous) && !previous.includes('=');
    return !isValue && !valued.test(name(arg)) && !bare.test(name(arg));
  });
}

/** Puts the selected files in place of the tests that the command names after word `start`. `valued` are flags that take a path. */
export function withFiles(argv: string[], start: number, valued: RegExp, { cwd, only }: RunContext): string[] {
  if (!only) return argv;
  const namesTests = (arg: string, at: number): boolean =>
    at > start &&
    !arg.startsWith('-') &&
    !valued.test(argv[at - 1] ?? '') &&
    !/(setup|helpers?|support|env|bootstrap|hooks|init|common|globals)\.\w+$/i.test(arg) &&
    (/[*{]/.test(arg) || fs.existsSync(path.resolve(cwd, arg)));
  return [...argv.filter((arg, at) => !namesTests(arg, at)), ...only.files.map((file) => (file.startsWith('-') ? `./${file}` : file))];
}

/** A regular expression, in any dialect, for one of these texts. */
export function anyOf(texts: string[]): string {
  return `(${texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|')})`;
}

export function readLines<T>(file: string): T[] | undefined {
  if (!fs.existsSync(file)) return undefined;
  // A process that was killed may leave half a line.
  return fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line) as T);
}
