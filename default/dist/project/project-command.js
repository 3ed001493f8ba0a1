// Generated from scripts/project/project-command.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { asScript, runProcess } from "../shared/process.js";
import { withProgress } from "../shared/progress.js";
export async function runProjectCommand(root, words, timeoutSeconds, extraEnv = {}) {
  const { argv, env } = asScript(root, words, { PYTHONDONTWRITEBYTECODE: "1", NODE_TEST_CONTEXT: void 0, ...extraEnv });
  const run = await withProgress(
    `Running ${argv.slice(0, 2).join(" ")}`,
    () => runProcess(argv, { cwd: root, env, timeoutMs: timeoutSeconds * 1e3 })
  );
  const faults = {
    exited: void 0,
    "not-found": `${argv[0]} is not installed, or not on the PATH. Install the project's tools and packages.`,
    "timed-out": `\`${argv[0]}\` hung: it was stopped after ${timeoutSeconds} s, with the processes it started.`
  };
  const [stdout = "", stderr = ""] = [run.stdout, run.stderr].map((text) => stripVTControlCharacters(text));
  return { ...run, stdout, stderr, output: stdout + stderr, fault: faults[run.outcome] };
}
