// Generated from scripts/audits/leaks/run.ts by `npm run compile`. Do not edit.
import { existingFolder } from "../../code/scan/api.js";
import { saveFile } from "../audit-run.js";
import { dispatchText, dispatchesWithId } from "../../agents/briefs/store.js";
import { renderTasks } from "../../project/tasks/write.js";
import { findProjectRoot, newRunId, ringDir } from "../../shared/workspace.js";
import { auditLeaks } from "./audit.js";
import { moduleAround } from "../../project/ecosystems/go/modules.js";
import { forgetRepair, historyOf, raiseBlock, recordLeaks } from "./history.js";
import { sendToEngineer } from "./repair.js";
import { metricsOf, renderReport, summaryOf } from "./report.js";
import { tasksOf } from "./tasks.js";
const MOST_ENGINEERS = 4;
export async function runLeaks(cwd, typed, request) {
  const dir = existingFolder(cwd, typed?.replace(/(^|\/)\.\.\.$/, "$1") || ".");
  const root = findProjectRoot(dir) ?? moduleAround(dir) ?? dir;
  const id = newRunId();
  const audit = await auditLeaks(root, dir, () => ringDir(root, "leaks", id), request);
  audit.notes.push(...audit.packages.flatMap((result) => recordLeaks(root, result, request.test)));
  const history = request.test ? [] : [...new Set(audit.packages.flatMap((result) => historyOf(root, result)))];
  const save = (name, content) => saveFile(cwd, ringDir(root, "leaks", id), name, content);
  const work = request.test ? [] : tasksOf(audit);
  const report = save("report.md", renderReport(audit, history));
  if (request.fix && audit.verdict === "PASS") for (const result of audit.packages) forgetRepair(root, result);
  const tasks = work.length > 0 ? save("tasks.md", renderTasks("Goroutine leaks", work)) : void 0;
  const unsound = request.fix ? audit.packages.filter(({ verdict }) => verdict !== "PASS").sort((a, b) => b.leaks.length - a.leaks.length) : [];
  const blocked = unsound.filter((result) => raiseBlock(root, result)).map((result) => result.dir);
  const due = blocked.length > 0 ? [] : unsound.slice(0, MOST_ENGINEERS);
  const briefs = due.map((result) => sendToEngineer(root, result, request, request.guide));
  const lines = [
    summaryOf(audit),
    ...history,
    `Report: ${report} (go-test.log is beside it)`,
    tasks && `Tasks: ${tasks}`,
    blocked.length > 0 && "Tell the user what blocks the engineer, ask how to go on, and end your turn. To go on afterwards, run this command again.",
    briefs.length > 0 && dispatchText(root, briefs)
  ];
  const leaks = audit.packages.flatMap((result) => result.leaks);
  return {
    text: lines.filter(Boolean).join("\n"),
    json: {
      ...audit,
      notes: [...audit.notes, ...history],
      ...metricsOf(audit),
      leaks,
      report,
      tasks,
      blocked,
      dispatch: dispatchesWithId(root, briefs)
    },
    exitCode: audit.verdict === "PASS" ? 0 : 1
  };
}
