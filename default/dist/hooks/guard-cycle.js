// Generated from scripts/hooks/guard-cycle.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { STATE_FILES, isOpen, loadCycle } from "../workflows/cycle/api.js";
import { userMessageSince } from "../agents/user-consent.js";
import { isInside, relativePath } from "../shared/workspace.js";
import { permission } from "./event.js";
import { filesWrittenBy } from "./shell-writes.js";
const PLANNING_FILE = /^docs\/(PROJECT_RULES\.md$|pre-dev\/|refactor\/)|^\.ring\/(config\.json$|drafts\/)/;
export const handle = ({ tool_name: tool, tool_input: input = {}, agent_id: agent, session_id, cwd }, root) => {
  if (!root) return void 0;
  const command = tool === "Bash" ? input.command ?? "" : "";
  if (agent && /(^|[;&|(]\s*)ring\s+cycle\s+(?!status|next|report)\w/m.test(command)) {
    return permission("deny", "Only the orchestrator moves the cycle. Finish your work and give your answer.");
  }
  const files = (tool === "Bash" ? filesWrittenBy(command) : [input.file_path ?? input.notebook_path ?? ""]).map((file) => path.resolve(cwd, file)).filter((file) => isInside(root, file)).map((file) => relativePath(root, file));
  const record = files.find(
    (file) => Object.values(STATE_FILES).includes(file) || file.startsWith(".ring/") && !PLANNING_FILE.test(file)
  );
  if (record) return permission("deny", `Only \`ring\` writes ${record}. Run \`ring cycle next\` for the next step.`);
  if (agent || files.length === 0) return void 0;
  const cycle = loadCycle(root, "current-unit");
  if (!cycle || !isOpen(cycle) || cycle.pause && userMessageSince(root, session_id, cycle.pause.at)) return void 0;
  const source = files.find((file) => !PLANNING_FILE.test(file) && file !== cycle.source);
  if (!source) return void 0;
  return permission(
    "deny",
    `This conversation runs a cycle, so agents make the edits (${source}). Run \`ring cycle next\`. If the user wants this edit from you, run \`ring cycle pause\`, ask them to confirm, and end your turn.`
  );
};
