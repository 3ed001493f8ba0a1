// Generated from scripts/workflows/plan/start.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { folderNameOf, planNames } from "./names.js";
import { updatePending } from "./pending.js";
import { folderNamed, isPlan, savePlan } from "./store.js";
const MAX_IDEA_LENGTH = 8e3;
export function startPlan(root, feature, { track, idea }) {
  if (idea !== void 0 && idea.length > MAX_IDEA_LENGTH) {
    throw new InputError(
      `The idea has ${idea.length} characters; the limit is ${MAX_IDEA_LENGTH}. Put it in a file and name the file in the idea.`
    );
  }
  const names = planNames(root);
  const name = names.find((existing) => existing === feature) ?? names.find((existing) => existing.toLowerCase() === folderNameOf(feature)) ?? folderNameOf(feature);
  const folder = folderNamed(root, name);
  const before = folder.record;
  const record = {
    track: track ?? before?.track ?? "feature",
    idea: idea?.trim() || (before?.idea ?? feature),
    approvals: before?.approvals ?? {}
  };
  const plan = savePlan(folder, record);
  if (record.idea !== before?.idea) updatePending(plan, { research: void 0 });
  if (!isPlan(folder))
    return { plan, note: `Started ${folder.label}/${names.includes(name) ? ", keeping the documents that are there" : ""}.` };
  const moved = record.track !== before?.track && ` It moves from the ${before?.track} track to ${record.track}; its documents stay.`;
  return { plan, note: `Resumed ${folder.label}/.${moved || ""}${record.idea === before?.idea ? "" : " Its idea is replaced."}` };
}
