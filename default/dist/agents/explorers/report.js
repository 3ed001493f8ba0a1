// Generated from scripts/agents/explorers/report.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { bullets, fenced, paragraphs, plain, table } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { renderTasks } from "../../project/tasks/write.js";
import { relativePath } from "../../shared/workspace.js";
import { runFolder } from "./run.js";
import { describeChoice, describeFindings, describeState, describeUnasked } from "./status.js";
const places = (candidates) => plain(candidates.map(placeOf).join(", "));
export function sitesOf(finding) {
  return [...new Set([finding, ...finding.candidates].map(placeOf))];
}
export function coverageTable({ angles }) {
  const rows = angles.map((angle) => [
    plain(angle.title),
    plain(describeState(angle)) + (angle.relayed ? ", relayed" : ""),
    angle.candidates,
    angle.dismissals.reduce((sum, { candidates }) => sum + candidates.length, 0)
  ]);
  return paragraphs(
    table(["Angle", "Result", "Candidates", "Dismissed"], rows),
    angles.some(({ relayed }) => relayed) && "A relayed answer was passed on by the main model: Ring did not see the explorer give it."
  );
}
function findingText(finding) {
  const [first = "", ...others] = sitesOf(finding);
  return paragraphs(
    `### ${finding.id} ${finding.severity} ${plain(first)}`,
    fenced(finding.quote),
    bullets([
      `Problem: ${plain(finding.problem)}`,
      `Fix: ${plain(finding.fix)}`,
      ...others.length > 0 ? [`Also at: ${plain(others.join(", "))}`] : []
    ])
  );
}
function angleText(angle) {
  const list = (title, items) => items.length > 0 && paragraphs(`### ${title}`, bullets(items));
  return paragraphs(
    `## ${plain(angle.title)}`,
    `Result: ${plain(describeState(angle))}.`,
    ...angle.findings.map(findingText),
    list(
      "Dismissed",
      angle.dismissals.map(({ candidates, reason }) => `${places(candidates)}: ${plain(reason)}`)
    ),
    list(
      "Not judged",
      angle.unjudged.map((candidate) => plain(`${placeOf(candidate)}: ${candidate.text}`))
    ),
    list(
      "Refused findings",
      angle.rejections.map((rejection) => plain(`${placeOf(rejection)}: ${rejection.problem} (${rejection.reason})`))
    ),
    list("What the explorer looked at", angle.searched.map(plain))
  );
}
export function renderReport(status, sections = [], headline) {
  const { run, completeAsAsked, angles, findings } = status;
  const [choice, unaskedNote] = [describeChoice(status), describeUnasked(status)];
  const verdict = completeAsAsked ? `**Complete**${choice ? ` for the chosen ${choice}` : ""}` : "**Incomplete**: an angle that was not checked may hide more";
  return `${paragraphs(
    `# ${plain(run.title)}`,
    headline,
    `${verdict}. Run \`${run.id}\`${run.commit ? ` at commit \`${run.commit.slice(0, 12)}\`` : ""} has ${describeFindings(findings)}.`,
    unaskedNote && plain(unaskedNote),
    coverageTable(status),
    ...sections,
    ...angles.filter(({ state, unasked }) => state !== "not-applicable" && !unasked).map(angleText)
  )}
`;
}
export function writeOutputs(root, status, content) {
  const { run, completeAsAsked } = status;
  const dir = content.dir === void 0 ? runFolder(root, run.id) : path.resolve(root, content.dir);
  const [report, tasks] = [path.join(dir, "report.md"), path.join(dir, "tasks.md")];
  writeAtomic(report, content.report);
  if (content.tasks.length === 0) {
    if (content.dir === void 0) fs.rmSync(tasks, { force: true });
    return { report: relativePath(root, report) };
  }
  const caveat = completeAsAsked ? describeChoice(status) : "incomplete: see report.md";
  writeAtomic(tasks, renderTasks(caveat ? `${run.title} (${caveat})` : run.title, content.tasks));
  return { report: relativePath(root, report), tasks: relativePath(root, tasks) };
}
