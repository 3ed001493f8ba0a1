import { stripVTControlCharacters } from 'node:util';
import { asScript, runProcess, type ProcessRun } from '../shared/process.js';
import { withProgress } from '../shared/progress.js';

export interface CommandRun extends ProcessRun {
  output: string;
  /** Why it did not run to its end. */
  fault?: string;
}

/** Runs one of the project's commands as a package script would, leading `NAME=value` words included. */
export async function runProjectCommand(
  root: string,
  words: string[],
  timeoutSeconds: number,
  extraEnv: NodeJS.ProcessEnv = {},
): Promise<CommandRun> {
  const { argv, env } = asScript(root, words, { NO_COLOR: '1', PYTHONDONTWRITEBYTECODE: '1', NODE_TEST_CONTEXT: undefined, ...extraEnv });
  const run = await withProgress(`Running ${argv.slice(0, 2).join(' ')}`, () =>
    runProcess(argv, { cwd: root, env, timeoutMs: timeoutSeconds * 1000 }),
  );
  const faults = {
    exited: undefined,
    'not-found': `${argv[0]} is not installed, or not on the PATH. Install the project's tools and packages.`,
    'timed-out': `\`${argv[0]}\` hung: it was stopped after ${timeoutSeconds} s, with the processes it started.`,
  };
  return { ...run, output: stripVTControlCharacters(run.stdout + run.stderr), fault: faults[run.outcome] };
}
