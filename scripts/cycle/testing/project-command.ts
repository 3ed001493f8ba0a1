import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { localBinDirs, runProcess, type ProcessRun } from '../../shared/process.js';
import { withProgress } from '../../shared/progress.js';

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
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const argv = words.slice(start);
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = {
    ...process.env,
    [pathKey]: [...localBinDirs(root), process.env[pathKey]].join(path.delimiter),
    // CI keeps runners from watching, from honouring `.only` and from writing the snapshots that they should compare.
    ...{ CI: 'true', NO_COLOR: '1', PYTHONDONTWRITEBYTECODE: '1', NODE_TEST_CONTEXT: undefined, ...extraEnv },
    ...Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2))),
  };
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
