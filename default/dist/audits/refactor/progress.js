// Generated from scripts/audits/refactor/progress.ts by `npm run compile`. Do not edit.
import { preview } from "../../code/scan/api.js";
import { PLANS, auditTarget, awaitExplorers, currentRun, writePlan } from "../audit-run.js";
import { readConfig } from "../../project/config.js";
import { count, oneLine, shortList } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { validated } from "../../shared/validate.js";
import { gapsOf, sectionResults, takeAnswers } from "./answers.js";
import { auditSchema } from "./formats.js";
import { headlineOf, renderReport } from "./report.js";
import { RACE_ADVICE, RACE_RULES, tasksOf } from "./tasks.js";
import { tenancyTasks } from "./tenancy.js";
export const KIND = "refactor";
export function resume(cwd, options) {
  const { root } = auditTarget(cwd, void 0);
  return advance(root, currentRun(root, KIND), options);
}
export async function advance(root, run, { notes, finish = false }) {
  const audit = validated(auditSchema, run.data, `The run ${run.id}`);
  const progress = await takeAnswers(root, run, audit, finish);
  if (progress.pending.length > 0) return awaitExplorers(progress, notes);
  const gaps = gapsOf(audit, progress);
  const sections = sectionResults(audit, progress, gaps);
  const lacksRace = !/-race\b/.test(String(readConfig(root).test_command));
  const raceRules = RACE_RULES.filter((rule) => lacksRace && gaps.some((gap) => gap.rule === rule));
  const tasks = audit.tenancy ? tenancyTasks(root, audit, gaps, progress, lacksRace) : tasksOf(audit, gaps, lacksRace);
  const outputs = writePlan(root, progress, {
    report: renderReport(audit, progress, sections, gaps),
    tasks,
    dir: `${PLANS}/${audit.name}`
  });
  const unchecked = sections.filter(({ status }) => status === "not-checked").map(({ id }) => id);
  const lines = [
    headlineOf(sections, gaps),
    unchecked.length > 0 && `NOT CHECKED: ${shortList(unchecked, 30)}. The report says why.`,
    ...preview(gaps.map((gap) => oneLine(`${gap.id} ${gap.severity} ${gap.rule} ${placeOf(gap)} ${gap.problem}`, 220))),
    ...preview(audit.set_aside.map((note) => oneLine(`Not audited: ${note}`, 220))),
    raceRules.length > 0 && `Tell the user, for ${raceRules.join(", ")}: ${RACE_ADVICE}`,
    `Report: ${outputs.report}`,
    outputs.tasks ? `Task file: ${outputs.tasks} (${count(tasks.length, "task")})` : "No task file: no gap was found."
  ];
  return {
    text: lines.filter(Boolean).join("\n"),
    json: { run: run.id, complete: progress.complete, sections, gaps, set_aside: audit.set_aside, dispatch: [], ...outputs },
    exitCode: progress.complete ? 0 : 1
  };
}
