// Generated from scripts/audits/readiness/progress.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { preview } from "../../code/scan/api.js";
import { PLANS, auditTarget, awaitExplorers, currentRun, saveFile, writePlan } from "../audit-run.js";
import { writeJson } from "../../shared/atomic-file.js";
import { count, oneLine, plain, shortList, table } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { validated } from "../../shared/validate.js";
import { describeFindings, locateQuote, renderReport } from "../../agents/explorers/api.js";
import { gapsOf, sectionResults, takeAnswers, tasksOf } from "../refactor/api.js";
import { RECORD_FILE, changeSince, describeChange } from "./change.js";
import { FORMAT_VERSION, runDataSchema } from "./formats.js";
import { readinessPage } from "./page.js";
import { dimensionScore, meanScore, verdictOf } from "./score.js";
export const KIND = "readiness";
export function resume(cwd, options) {
  const { root } = auditTarget(cwd, void 0);
  return advance(root, currentRun(root, KIND), options);
}
function recordOf(root, { audit, areas, previous }, status, gaps) {
  const findings = gaps.map(({ id, rule, severity, file, line, quote, problem, fix }) => ({
    id,
    dimension: rule,
    severity,
    file,
    line,
    quote,
    problem,
    fix
  }));
  const dimensions = sectionResults(audit, status, gaps).map(({ id, title, status: answer, reason, evidence }) => {
    const result = { id, title, area: areas[id] ?? "", reason };
    if (answer === "not-checked" || answer === "not-applicable") return { ...result, status: answer };
    const place = evidence && locateQuote(root, evidence);
    const score = dimensionScore(findings.filter(({ dimension }) => dimension === id));
    return {
      ...result,
      status: "checked",
      score,
      ...evidence && typeof place === "object" && { evidence: { ...place, quote: evidence.quote } }
    };
  });
  return {
    format_version: FORMAT_VERSION,
    run: status.run.id,
    started_at: status.run.startedAt,
    commit: status.run.commit,
    scope: audit.scope,
    verdict: verdictOf(dimensions, findings),
    score: meanScore(dimensions),
    dimensions,
    findings,
    change: previous && changeSince(root, previous, status, dimensions)
  };
}
export async function advance(root, run, { notes, finish = false }) {
  const data = validated(runDataSchema, run.data, `The run ${run.id}`);
  const progress = await takeAnswers(root, run, data.audit, finish);
  if (progress.pending.length > 0) return awaitExplorers(progress, notes);
  const gaps = gapsOf(data.audit, progress);
  const record = recordOf(root, data, progress, gaps);
  const { verdict, score, dimensions, findings, change } = record;
  const idsOf = (status) => dimensions.filter((each) => each.status === status).map(({ id }) => id);
  const [checked, skipped, unchecked] = [idsOf("checked"), idsOf("not-applicable"), idsOf("not-checked")];
  const headline = `${verdict}: ${score === void 0 ? "no score" : `score ${score} of 100`}, ${describeFindings(progress.findings)}. Of ${count(dimensions.length, "dimension")}: ${checked.length} checked, ${skipped.length} not applicable, ${unchecked.length} not checked.`;
  const changed = change && oneLine(describeChange(change, findings.length));
  const rows = dimensions.map((each) => [plain(each.title), each.status, each.score ?? "", plain(each.reason)]);
  const report = renderReport(progress, [table(["Dimension", "Result", "Score", "Basis"], rows)], plain(`${headline} ${changed ?? ""}`));
  const [dir, tasks] = [`${PLANS}/${data.audit.name}`, tasksOf(data.audit, gaps, false)];
  const outputs = writePlan(root, progress, { report, tasks, dir });
  const page = saveFile(
    root,
    path.join(root, dir),
    "report.html",
    readinessPage(
      record,
      progress.angles.some(({ relayed }) => relayed)
    )
  );
  writeJson(path.join(root, dir, RECORD_FILE), record);
  const lines = [
    headline,
    changed,
    unchecked.length > 0 && `NOT CHECKED: ${shortList(unchecked, 50)}. The report says why.`,
    skipped.length > 0 && `Not applicable: ${shortList(skipped, 50)}.`,
    ...preview(findings.map((each) => oneLine(`${each.id} ${each.severity} ${each.dimension} ${placeOf(each)} ${each.problem}`, 220))),
    `Page: ${page}`,
    `Report: ${outputs.report}`,
    outputs.tasks ? `Task file: ${outputs.tasks} (${count(tasks.length, "task")})` : "No task file: there are no findings."
  ];
  return {
    text: lines.filter(Boolean).join("\n"),
    json: { ...record, complete: progress.complete, dispatch: [], page, ...outputs },
    exitCode: verdict === "READY" ? 0 : 1
  };
}
