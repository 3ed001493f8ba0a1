// Generated from scripts/workflows/cycle/report/page/tables.ts by `npm run compile`. Do not edit.
import { isOpenFinding } from "../../state.js";
import { html } from "../../../../shared/page/html.js";
import { badge, severityBadge, table } from "../../../../shared/page/parts.js";
import { unitLink } from "./parts.js";
export function findingsTable({ units }) {
  const findings = units.flatMap((unit, index) => unit.findings.map((finding) => ({ ...finding, link: unitLink(unit, index) })));
  if (findings.length === 0) {
    const reviewed = units.some(({ steps }) => steps.some(({ step, status }) => step === "review" && status === "passed"));
    return html`<p class="note">${reviewed ? "The reviewers reported none." : "No review has finished."}</p>`;
  }
  const rows = findings.sort((a, b) => Number(isOpenFinding(b)) - Number(isOpenFinding(a))).map(({ link, id, severity, title, file, line, fate }) => [
    html`${link} <span class="id">${id}</span>`,
    severityBadge(severity),
    title,
    html`<code>${file}:${line}</code>`,
    isOpenFinding({ fate }) ? badge("busy", "open") : badge(fate === "fixed" ? "good" : "quiet", fate)
  ]);
  const hasUnverified = findings.some(({ fate }) => fate === "unverified");
  return html`${table(["Unit", "Severity", "Finding", "Place", "Fate"], rows)}
    ${hasUnverified && html`<p class="note">An unverified finding quotes code that Ring could not find, and blocks nothing.</p>`}`;
}
export function traceTable({ units }) {
  const entries = units.flatMap(
    (unit, index) => unit.criteria.flatMap((criterion) => {
      const cells = [html`${unitLink(unit, index)} <span class="id">${criterion.id}</span>`, wordingOf(criterion), proofOf(criterion)];
      return (criterion.requirements.length > 0 ? criterion.requirements : [""]).map((requirement) => ({ requirement, cells }));
    })
  );
  const header = ["Unit", "Criterion", "Proven by"];
  if (entries.every(({ requirement }) => !requirement))
    return table(
      header,
      entries.map(({ cells }) => cells)
    );
  const { compare } = new Intl.Collator("en", { numeric: true });
  const rows = entries.sort((a, b) => Number(!a.requirement) - Number(!b.requirement) || compare(a.requirement, b.requirement)).map(({ requirement, cells }) => [requirement ? html`<b class="id">${requirement}</b>` : badge("quiet", "none named"), ...cells]);
  return table(["Requirement", ...header], rows);
}
function wordingOf({ text, requirements }) {
  const citation = ` (${requirements.join(", ")})`;
  return requirements.length > 0 && text.endsWith(citation) ? text.slice(0, -citation.length) : text;
}
function proofOf({ tests, inspected }) {
  if (tests?.length) return html`<ul class="tests">${tests.map((test) => html`<li><code>${test}</code></li>`)}</ul>`;
  return inspected ? html`${badge("warn", "inspection only")} ${inspected}` : badge("quiet", "not proven");
}
