// Generated from scripts/hooks/allow-command.ts by `npm run compile`. Do not edit.
import { splitWords } from "../shared/command-line.js";
import { resolveCommand } from "../shared/commands.js";
import { UsageError } from "../shared/command.js";
import { permission } from "./event.js";
export const handle = async ({ tool_input: input, cwd }) => {
  for (const [program, ...argv] of callsIn(withoutInput(input?.command ?? "")))
    if (program !== "ring" || !await isPreApproved(argv, cwd)) return void 0;
  return permission("allow", "This ring command runs none of the project's code.");
};
function callsIn(commandLine) {
  const wordsOf = (call) => splitWords(call.replace(/\s+2>&1\s*$/, ""));
  const whole = wordsOf(commandLine);
  return whole ? [whole] : commandLine.split(/ && |; /).map((call) => wordsOf(call) ?? []);
}
function withoutInput(commandLine) {
  const [first = "", ...rest] = commandLine.trimEnd().split("\n");
  const [, call, delimiter = ""] = /^([^<]*) << ?'(\w+)'$/.exec(first) ?? [];
  return call !== void 0 && rest.length > 0 && rest.indexOf(delimiter) === rest.length - 1 ? call : commandLine;
}
async function isPreApproved(argv, cwd) {
  if (argv.some((word) => /^[*?[]/.test(word))) return false;
  const resolved = await resolveCommand(argv);
  const [first, ...more] = resolved?.args ?? argv;
  if (more.length === 0 && ["--help", "-h", "--version"].includes(first ?? "")) return true;
  try {
    return resolved !== void 0 && "run" in resolved.command && await resolved.command.isPreApproved(resolved.args, cwd);
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
