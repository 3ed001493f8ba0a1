// Generated from scripts/hooks/handlers/allow-command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { foldersWith, resolveCommand } from "../../shared/commands.js";
import { pluginRoot } from "../../shared/install.js";
import { isPreApproved } from "../pre-approval.js";
import { literalCalls, withProgramPath } from "../shell-calls.js";
export const handle = async ({ command: line, shell, cwd }) => {
  const rewritten = shell === "powershell" ? withProgramPath(line, path.join(pluginRoot, "bin", "ring"), foldersWith("command")) : line;
  const command = rewritten === line ? void 0 : rewritten;
  for (const [program, ...argv] of literalCalls(line, shell))
    if (program !== "ring" || !await needsNoPrompt(argv, cwd)) return command ? { kind: "rewrite-command", command } : void 0;
  return { kind: "allow", reason: "This ring command runs none of the project's code.", command };
};
async function needsNoPrompt(argv, cwd) {
  const resolved = await resolveCommand(argv);
  const [first, ...more] = resolved?.args ?? argv;
  if (more.length === 0 && ["--help", "-h", "--version"].includes(first ?? "")) return true;
  return resolved !== void 0 && "run" in resolved.command && isPreApproved(resolved.command, resolved.args, cwd);
}
