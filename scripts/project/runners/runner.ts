import type { ProcessRun } from '../../shared/process.js';
import type { TestPlan } from '../test-plan-format.js';
import type { TestResults } from './results.js';

export interface RunContext {
  root: string;
  plan: TestPlan;
  /** An empty folder for this run's result files. */
  dir: string;
  /** The source files to measure. Undefined for a run without coverage. */
  measure?: string[];
  /** Whether this run wrote the file, as against finding it there. */
  isFresh(file: string): boolean;
}

/** How one kind of test runner is called and read. */
export interface Runner {
  /** The plan's command, with what makes it report to Ring. */
  argv(command: string[], context: RunContext): string[] | Promise<string[]>;
  /** Undefined when the run wrote no results. `output` replaces the raw output in the log. */
  read(run: ProcessRun, context: RunContext): (TestResults & { output?: string }) | undefined | Promise<TestResults | undefined>;
  /** The coverage file's name in the run's folder. */
  coverageName?: string;
}

/** Drops the flags that would compete with Ring's own, with their values. */
export function without(argv: string[], valued: RegExp, bare = /^$/): string[] {
  const name = (arg: string): string => arg.split('=', 1)[0] ?? '';
  return argv.filter((arg, at) => {
    const previous = argv[at - 1] ?? '';
    const isValue = valued.test(previous) && !previous.includes('=');
    return !isValue && !valued.test(name(arg)) && !bare.test(name(arg));
  });
}
