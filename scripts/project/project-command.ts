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
  const { argv, env } = asScript(root, words, { PYTHONDONTWRITEBYTECODE: '1', NODE_TEST_CONTEXT: undefined, ...extraEnv });
  const run = await withProgress(`Running ${argv.slice(0, 2).join(' ')}`, () =>
    runProcess(argv, { cwd: root, env, timeoutMs: timeoutSeconds * 1000 }),
  );
  const faults = {
    exited: undefined,
    'not-found': `${argv[0]} is not installed, or not on the PATH. Install the project's tools and packages.`,
    'timed-out': `\`${argv[0]}\` hung: it was stopped after ${timeoutSeconds} s, with the processes it started.`,
  };
  // Colours are stripped, not turned off: a project may test its own use of them.
  const [stdout = '', stderr = ''] = [run.stdout, run.stderr].map((text) => stripVTControlCharacters(text));
  return { ...run, stdout, stderr, output: stdout + stderr, fault: faults[run.outcome] };
}
