// Generated from scripts/audits/sweep/progress.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { dispatchText, dispatchesWithId } from "../../agents/briefs/store.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { count, oneLine, paragraphs } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { TASK_TYPES } from "../../project/tasks/task.js";
import { validated } from "../../shared/validate.js";
import { advanceRun } from "../../agents/explorers/advance.js";
import { renderReport, writeOutputs } from "../../agents/explorers/report.js";
import { latestRunWhere, readRun } from "../../agents/explorers/run.js";
import { describeRepeats, summaryText } from "../../agents/explorers/status.js";
import { tasksFor } from "../../agents/explorers/tasks.js";
import { describeScope, scopeSchema, whyOutOfScope } from "./scope.js";
export const SWEEP_KIND = "sweep-";
const FINDINGS_SHOWN = 5;
const dataSchema = s.object({
  scope: s.optional(scopeSchema),
  /** The pinned versions and their drift, for the closing summary. */
  drift: s.optional(s.string()),
  /** Sections of the report, before and after the findings. */
  before: s.array(s.string()),
  after: s.optional(s.string()),
  tasks: s.record(s.object({ type: s.enum(TASK_TYPES), guidance: s.string() }))
});
export function findSweep(root, id) {
  const run = id === void 0 ? latestRunWhere(root, (kind) => kind.startsWith(SWEEP_KIND)) : readRun(root, id);
  if (!run) throw new Refusal("This project has no sweep yet. Start one: ring sweep start LIBRARY");
  if (!run.kind.startsWith(SWEEP_KIND)) throw new InputError(`${run.id} is not a library sweep.`);
  return run;
}
const dataOf = (run) => validated(dataSchema, run.data, `The run ${run.id}`);
function advanceSweep(root, id, dispatch) {
  const { scope } = dataOf(readRun(root, id));
  return advanceRun(root, id, { dispatch, vet: (finding) => scope && whyOutOfScope(scope, finding) });
}
function jsonOf({ root, run, complete, completeAsAsked, angles, findings, pending }) {
  return {
    run: run.id,
    complete,
    complete_as_asked: completeAsAsked,
    angles: angles.map(({ id, state, reason, candidates, findings: own, relayed }) => ({
      id,
      state,
      reason,
      candidates,
      findings: own.length,
      relayed
    })),
    findings,
    dispatch: dispatchesWithId(root, pending)
  };
}
export async function nextStep(root, id) {
  const progress = await advanceSweep(root, id, true);
  if (progress.pending.length === 0) return conclude(root, progress);
  const asked = progress.angles.filter(({ state, unasked }) => !unasked && state !== "not-applicable");
  const checked = asked.filter(({ state }) => state !== "not-checked").length;
  const head = progress.stalled ? `${summaryText(progress)}
These explorers keep giving no answer. Ask the user whether to try again or to end here with: ring sweep report ${id}` : `${checked} of ${count(asked.length, "angle")} checked.`;
  const repeats = progress.stalled ? [] : describeRepeats(root, progress.run, progress.pending);
  return {
    text: [head, ...repeats, dispatchText(root, progress.pending), `Then run: ring sweep next ${id}`].join("\n"),
    json: jsonOf(progress)
  };
}
export async function reportNow(root, id, dir) {
  const taken = dir === void 0 ? void 0 : ["report.md", "tasks.md"].find((name) => fs.existsSync(path.join(dir, name)));
  if (taken)
    throw new Refusal(`That folder has a ${taken} already, and Ring does not overwrite your files. Name another folder, or delete it.`);
  return conclude(root, await advanceSweep(root, id, false), dir);
}
function conclude(root, progress, dir) {
  const { run, completeAsAsked, findings } = progress;
  const data = dataOf(run);
  const tasks = tasksFor(progress, {
    typeOf: (angle) => data.tasks[angle]?.type ?? "refactor",
    guidanceOf: (angle) => data.tasks[angle]?.guidance ?? ""
  });
  const report = `${paragraphs(renderReport(progress, data.before).trimEnd(), data.after)}
`;
  const outputs = writeOutputs(root, progress, { report, tasks, dir });
  const text = [
    summaryText(progress),
    data.scope && describeScope(data.scope),
    data.drift,
    ...findings.slice(0, FINDINGS_SHOWN).map(({ id, severity, file, line, problem }) => oneLine(`${id} ${severity} ${file}:${line} ${problem}`, 220)),
    `Report: ${outputs.report}`,
    outputs.tasks ? `Task file: ${outputs.tasks} (${count(tasks.length, "task")})` : "No task file: there are no findings."
  ];
  const json = { ...jsonOf(progress), drift: data.drift, ...outputs };
  return { text: text.filter(Boolean).join("\n"), json, exitCode: completeAsAsked ? 0 : 1 };
}
