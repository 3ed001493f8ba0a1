// Generated from scripts/shared/page/parts.ts by `npm run compile`. Do not edit.
import { count } from "../markdown.js";
import { html } from "./html.js";
const MOST_ROWS_UNFOLDED = 40;
const SEVERITY_TONES = /* @__PURE__ */ new Map([
  ["critical", "bad"],
  ["high", "bad"],
  ["medium", "warn"]
]);
export function moment(iso) {
  return iso.replace(/^(.{10})T(.{5}).*Z$/, "$1 $2 UTC");
}
export function badge(tone, text) {
  return html`<span class="badge ${tone}">${text}</span>`;
}
export function severityBadge(severity) {
  return badge(SEVERITY_TONES.get(severity.toLowerCase()) ?? "quiet", severity);
}
export function figure(label, value, detail) {
  return html`<div><dt>${label}</dt><dd><b>${value}</b> ${detail}</dd></div>`;
}
export function table(header, rows) {
  const whole = html`<div class="card"><table class="list">
    <thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
  if (rows.length <= MOST_ROWS_UNFOLDED) return whole;
  return html`<details class="fold"><summary>${count(rows.length, "row")}</summary>${whole}</details>`;
}
