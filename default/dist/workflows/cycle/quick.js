// Generated from scripts/workflows/cycle/quick.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { readTasks } from "../../project/tasks/read.js";
import { cleanPrompt } from "../../agents/user-prompt.js";
import { projectRoot } from "../../shared/workspace.js";
import { writeDraft } from "./drafts.js";
import { prepareSettings } from "./readiness.js";
import { beginCycle, whenNoneIsOpen } from "./start.js";
export function startQuick(cwd, { prompt, title, type = "fix", waive, reason, setUpTests }) {
  const root = projectRoot(cwd);
  const request = cleanPrompt(prompt, "Keep the wrong and the right result, or write a task file for `ring cycle start`.");
  if (!request) throw new InputError('Say what should happen, with --prompt "\u2026". It is the criterion that a test must prove.');
  return whenNoneIsOpen(root, async () => {
    const readiness = await prepareSettings(root, { cwd, work: request, setUpTests });
    const file = writeDraft(root, "quick", [{ title: title?.trim() || request, type, acceptance_criteria: [request] }]);
    return beginCycle(root, { kind: "quick", taskFile: readTasks(file, root), ...readiness, waive, reason });
  });
}
