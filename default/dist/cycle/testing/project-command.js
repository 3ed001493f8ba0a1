// Generated from scripts/cycle/testing/project-command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { localBinDirs, runProcess } from "../../shared/process.js";
import { withProgress } from "../../shared/progress.js";
export async function runProjectCommand(root, words, timeoutSeconds, extraEnv = {}) {
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const argv = words.slice(start);
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  const env = {
    ...process.env,
    [pathKey]: [...localBinDirs(root), process.env[pathKey]].join(path.delimiter),
    // CI keeps runners from watching, from honouring `.only` and from writing the snapshots that they should compare.
    ...{ CI: "true", NO_COLOR: "1", PYTHONDONTWRITEBYTECODE: "1", NODE_TEST_CONTEXT: void 0, ...extraEnv },
    ...Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2)))
  };
  const run = await withProgress(
    `Running ${argv.slice(0, 2).join(" ")}`,
    () => runProcess(argv, { cwd: root, env, timeoutMs: timeoutSeconds * 1e3 })
  );
  const faults = {
    exited: void 0,
    "not-found": `${argv[0]} is not installed, or not on the PATH. Install the project's tools and packages.`,
    "timed-out": `\`${argv[0]}\` hung: it was stopped after ${timeoutSeconds} s, with the processes it started.`
  };
  return { ...run, output: stripVTControlCharacters(run.stdout + run.stderr), fault: faults[run.outcome] };
}
