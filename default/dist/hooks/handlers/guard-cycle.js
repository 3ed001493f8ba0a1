// Generated from scripts/hooks/handlers/guard-cycle.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { STATE_FILES, isOpen, loadCycle } from "../../workflows/cycle/api.js";
import { userMessageSince } from "../../agents/user-consent.js";
import { fromShellPath } from "../../shared/real-path.js";
import { isInside, relativePath } from "../../shared/workspace.js";
import { filesWrittenBy } from "../shell-writes.js";
const PLANNING_FILE = /^docs\/(PROJECT_RULES\.md$|pre-dev\/|refactor\/)|^\.ring\/(config\.json$|drafts\/)/i;
const deny = (reason) => ({ kind: "deny", reason });
const isSame = (file, other) => file.toLowerCase() === other?.toLowerCase();
export const handle = (event, root) => {
  const { agentId, session, cwd } = event;
  if (!root) return void 0;
  if (agentId && event.kind === "shell" && /(^|[;&|(]\s*)ring\s+cycle\s+(?!status|next|report)\w/im.test(event.command))
    return deny("Only the orchestrator advances the cycle. Finish your work and give your answer.");
  const files = (event.kind === "shell" ? filesWrittenBy(event.command, event.shell).map(fromShellPath) : event.files).map((file) => path.resolve(cwd, file)).filter((file) => isInside(root, file)).map((file) => relativePath(root, file));
  const record = files.find(
    (file) => Object.values(STATE_FILES).some((state) => isSame(file, state)) || /^\.ring\//i.test(file) && !PLANNING_FILE.test(file)
  );
  if (record) return deny(`Only \`ring\` writes ${record}. Run \`ring cycle next\` for the next step.`);
  if (agentId || files.length === 0) return void 0;
  const cycle = loadCycle(root, "current-unit");
  if (!cycle || !isOpen(cycle) || cycle.pause && userMessageSince(root, session, cycle.pause.at)) return void 0;
  const source = files.find((file) => !PLANNING_FILE.test(file) && !isSame(file, cycle.source));
  if (!source) return void 0;
  return deny(
    `This conversation runs a cycle, so agents make the edits (${source}). Run \`ring cycle next\`. If the user wants this edit from you, run \`ring cycle pause\`, ask them to confirm, and end your turn.`
  );
};
