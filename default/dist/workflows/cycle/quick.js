// Generated from scripts/workflows/cycle/quick.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { readTasks } from "../../project/tasks/read.js";
import { cleanPrompt } from "../../agents/user-prompt.js";
import { projectRoot } from "../../shared/workspace.js";
import { writeDraft } from "./drafts.js";
import { advance } from "./machine.js";
import { prepareSettings } from "./readiness.js";
import { resultOf } from "./session.js";
import { beginCycle, whenNoneIsOpen } from "./start.js";
import { currentUnit } from "./state.js";
import { loadCycle } from "./store.js";
export function startQuick(cwd, options) {
  const { prompt, title, type = "fix", description, reproduction, waive, reason, setUpTests } = options;
  const root = projectRoot(cwd);
  const request = cleanPrompt(prompt, "Keep the wrong and the right result, or write a task file for `ring cycle start`.");
  if (!request) throw new InputError('Say what should happen, with --prompt "\u2026". It is the criterion that a test must prove.');
  return whenNoneIsOpen(root, async () => {
    const readiness = await prepareSettings(root, { cwd, work: request, setUpTests, waive });
    const file = writeDraft(root, "quick", [{ title: title?.trim() || request, type, description, acceptance_criteria: [request] }]);
    const started = await beginCycle(root, { kind: "quick", taskFile: readTasks(file, root), ...readiness, waive, reason });
    return reproduction ? checkReproduction(root, started, reproduction) : started;
  });
}
async function checkReproduction(root, started, { files, tests, putBack }) {
  putBack();
  const cycle = loadCycle(root);
  if (cycle?.status !== "in_progress") return started;
  currentUnit(cycle).reproduction = { files, tests };
  const { lines, refused } = await advance(root, cycle);
  return resultOf(root, cycle, { lines: [...started.json.recorded, ...lines], refused });
}
