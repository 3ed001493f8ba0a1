// Generated from scripts/project/configured-plan.ts by `npm run compile`. Do not edit.
import { splitWords } from "../shared/command-line.js";
import { InputError } from "../shared/errors.js";
import { fromOtherTools, fromScripts, fromTaskRunner } from "./checks/own-commands.js";
import { CONFIG_FILE } from "./config.js";
import { ECOSYSTEMS, runnerNamed } from "./ecosystems/index.js";
import { runnerFor } from "./runners/runner.js";
export function commandFrom(config, key) {
  const value = config[key];
  if (typeof value !== "string") return value;
  const words = splitWords(value);
  if (words) return words;
  throw new InputError(
    `${CONFIG_FILE}: ${key} runs with no shell, so it cannot use |, &&, >, $ or \\. Put it in a script, or give it as an array of words.`
  );
}
export function configuredPlan(folder, config, detected) {
  const command = commandFrom(config, "test_command");
  const coverage = commandFrom(config, "coverage_command");
  const { junit_file, coverage_file, test_runner: runner } = config;
  if (runner) runnerNamed(runner);
  if (runner === "junit" || junit_file && !runner) {
    if (!command || !junit_file) throw new InputError(`${CONFIG_FILE}: reading JUnit XML needs both test_command and junit_file.`);
    return { runner: "junit", command, coverage_command: coverage, setup: [], junit_file, coverage_file };
  }
  if (!command && !coverage && !coverage_file) return void 0;
  const known = command && runner !== "command" ? recognise(command, folder) : void 0;
  const plan = command ? known ?? { runner: runner ?? "command", command, setup: [] } : detected;
  return plan && { ...plan, coverage_command: coverage && (recognise(coverage, folder)?.command ?? coverage), coverage_file };
}
export function scriptedPlan(folder) {
  const command = [fromTaskRunner, fromOtherTools, fromScripts].flatMap((find) => find(folder.path)).find(({ kind }) => kind === "test")?.argv;
  return command && { runner: "command", command, setup: [] };
}
function recognise(command, folder) {
  for (const ecosystem of ECOSYSTEMS) {
    const runner = runnerFor(ecosystem.runners, command);
    const plan = ecosystem.planFor?.(command, folder) ?? (runner === void 0 ? void 0 : { runner, command, setup: [] });
    if (plan) return plan;
  }
  return void 0;
}
