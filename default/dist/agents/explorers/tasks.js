// Generated from scripts/agents/explorers/tasks.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { sharesOf } from "../../shared/batches.js";
import { oneLine } from "../../shared/markdown.js";
import { taskIdAt } from "../../project/tasks/task.js";
import { sitesOf } from "./report.js";
import { SEVERITIES } from "./run.js";
const MOST_FINDINGS_PER_TASK = 8;
const severityRank = (findings) => Math.min(...findings.map(({ severity }) => SEVERITIES.indexOf(severity)));
function commonFolder(files) {
  let folder = path.posix.dirname(files[0] ?? "");
  while (folder !== "." && !files.every((file) => file.startsWith(`${folder}/`))) folder = path.posix.dirname(folder);
  return folder;
}
function groupsOf(findings) {
  return SEVERITIES.flatMap((severity) => {
    const alike = findings.filter((finding) => finding.severity === severity);
    return sharesOf(alike, MOST_FINDINGS_PER_TASK);
  });
}
export function tasksFor({ angles }, { typeOf, guidanceOf } = {}) {
  const groups = angles.flatMap((angle) => groupsOf(angle.findings).map((findings) => ({ angle, findings })));
  return groups.sort((a, b) => severityRank(a.findings) - severityRank(b.findings)).map(({ angle, findings }, index) => {
    const files = [...new Set(findings.flatMap((finding) => [finding, ...finding.candidates]).map(({ file }) => file))];
    const where = files.length === 1 ? files[0] : commonFolder(files);
    const problems = findings.map(({ id, problem, quote }) => `${id}: ${oneLine(problem)} The code: ${oneLine(quote, 200)}`);
    return {
      id: taskIdAt(index),
      depends_on: [],
      title: `${angle.title}${where === "." ? "" : ` in ${where}`} (${findings[0]?.severity})`,
      type: typeOf?.(angle.id) ?? "refactor",
      description: [guidanceOf?.(angle.id), ...problems].filter(Boolean).join("\n\n"),
      files,
      acceptance_criteria: findings.map((finding) => `${finding.id} at ${sitesOf(finding).join(", ")}: ${finding.fix}`)
    };
  });
}
