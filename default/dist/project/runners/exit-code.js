// Generated from scripts/project/runners/exit-code.ts by `npm run compile`. Do not edit.
import { joinWords } from "../../shared/command-line.js";
import { projectPath } from "./runner.js";
export const exitCode = {
  argv: (command) => command,
  read({ exitCode: code, output }, context) {
    const name = joinWords(context.plan.command);
    const dir = projectPath(context, ".");
    const outcome = code === 0 ? { status: "passed" } : { status: "failed", message: output || `Exit code ${code}` };
    return { cases: [{ id: dir === "." ? name : `${dir} > ${name}`, name, ...outcome }], loadErrors: [], exitCodeOnly: true };
  }
};
