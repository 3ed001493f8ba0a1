// Generated from scripts/workflows/plan/report.ts by `npm run compile`. Do not edit.
import { fenced, oneLine, plain, table } from "../../shared/markdown.js";
export function traceTable(rows) {
  const cells = rows.map(({ id, text, tasks, criteria }) => [
    plain(id),
    plain(oneLine(text, 70)),
    plain(tasks.join(", ")) || "none",
    criteria.length
  ]);
  return rows.length === 0 ? "" : table(["Requirement", "Text", "Tasks", "Criteria that cite it"], cells);
}
export function taskGraph(tasks) {
  const nodes = new Map(tasks.map(({ id }, index) => [id, `t${index + 1}`]));
  const label = (text) => oneLine(text, 60).replace(/["#&<>`%\\$*]/g, (character) => `#${character.charCodeAt(0)};`);
  const lines = [
    ...tasks.map(({ id, title }) => `${nodes.get(id)}["${label(`${id} ${title}`)}"]`),
    ...tasks.flatMap(({ id, depends_on }) => depends_on.map((earlier) => `${nodes.get(earlier)} --> ${nodes.get(id)}`))
  ];
  return tasks.length === 0 ? "" : ["flowchart TD", ...lines].join("\n  ");
}
export function fencedGraph(tasks) {
  return tasks.length === 0 ? "" : fenced(taskGraph(tasks), "mermaid");
}
