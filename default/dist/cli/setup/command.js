// Generated from scripts/cli/setup/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
export const command = action({
  summary: "Set Ring up in copilot, opencode or codex, for you or for this project. --dry-run shows the files and writes none",
  usage: "CLIENT [--project] [--dry-run] [--remove] [--yes]",
  options: { project: { type: "boolean" }, "dry-run": { type: "boolean" }, remove: { type: "boolean" }, yes: { type: "boolean" } },
  positionals: [1, 1],
  run: async ({ positionals: [name = ""], options, cwd }) => (await import("./set-up.js")).setUp(name, options, cwd)
});
