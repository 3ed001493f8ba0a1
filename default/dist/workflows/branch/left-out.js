// Generated from scripts/workflows/branch/left-out.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { splitWords } from "../../shared/command-line.js";
import { InputError } from "../../shared/errors.js";
import { findCheckCommands } from "../../project/checks/check-commands.js";
import { scriptCalled } from "../../project/checks/package-scripts.js";
function identityOf({ argv, dir }) {
  const [program = "", flag, prefix = "", ...rest] = argv;
  if (program === "npm" && flag === "--prefix") return identityOf({ argv: [program, ...rest], dir: path.posix.join(dir, prefix) });
  return JSON.stringify([dir, scriptCalled(argv) ?? argv]);
}
export function checksBeyond(root, lines) {
  const given = lines.map((line) => identityOf({ argv: splitWords(line) ?? [], dir: "." }));
  try {
    return findCheckCommands(root).filter((check) => !given.includes(identityOf(check)));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
export function failuresOf(results) {
  return results.flatMap(({ command, outcome }) => outcome === "passed" ? [] : `${command} (${outcome})`);
}
function commandOf(failure) {
  return failure.replace(/ \([^()]*\)$/, "");
}
export function failuresAmong(commands, failures) {
  return failures.filter((failure) => commands.includes(commandOf(failure)));
}
export function describeLeftOut(commands, failedEarlier = []) {
  const untried = commands.filter((command) => !failedEarlier.map(commandOf).includes(command));
  return [
    failedEarlier.length > 0 && `Checks that did not pass here and were then left out: ${failedEarlier.join(", ")}`,
    untried.length > 0 && `Checks not run here: ${untried.join(", ")}`
  ].filter((line) => typeof line === "string");
}
