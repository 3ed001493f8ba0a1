// Generated from scripts/workflows/cycle/report/page/page.ts by `npm run compile`. Do not edit.
import { stepName } from "../../state.js";
import { secondsBetween } from "../data.js";
import { html } from "../../../../shared/page/html.js";
import { matrix } from "./matrix.js";
import { renderPage } from "../../../../shared/page/page.js";
import { badge, figure, moment, table } from "../../../../shared/page/parts.js";
import { duration } from "./parts.js";
import { screens } from "./screens.js";
import { findingsTable, traceTable } from "./tables.js";
import { unitEvidence } from "./unit.js";
const STATUS_TONES = {
  in_progress: "busy",
  awaiting_approval: "busy",
  paused: "warn",
  completed: "good",
  cancelled: "bad"
};
export function htmlReport(cycle, readExcerpt, readShot = () => void 0) {
  const { id, source, units, events } = cycle;
  const evidence = units.flatMap((unit, index) => unit.status === "pending" ? [] : [unitEvidence(unit, index, cycle, readExcerpt)]);
  const sections = [
    { name: "Gates", title: "Units by gates", body: matrix(cycle) },
    { name: "Pages", title: "Pages before and after", body: screens(cycle, readShot) },
    { name: "Findings", title: "Findings", body: findingsTable(cycle) },
    { name: "Trace", title: "From requirement to test", body: traceTable(cycle) },
    { name: "Evidence", title: "Evidence", body: evidence.length > 0 && evidence },
    {
      name: "Events",
      title: "Events",
      body: events.length > 0 && table(
        ["When", "What"],
        events.map(({ at, text }) => [moment(at), text])
      )
    }
  ];
  const footer = `Ring cycle ${id}, as last recorded at ${moment(cycle.updated_at)}.`;
  return renderPage({ title: `Cycle report: ${source ?? id}`, header: header(cycle), sections, footer });
}
function header(cycle) {
  const { status, source, branch, prompt, started_at: start, updated_at: end } = cycle;
  const facts = [
    source && html`<code>${source}</code>`,
    branch && html`on <code>${branch}</code>`,
    `begun ${moment(start)}`,
    `${duration(secondsBetween(start, end))} ${status === "completed" || status === "cancelled" ? "in all" : "so far"}`
  ];
  const standing = standingOf(cycle);
  return html`<header>
    <div class="title"><h1>Cycle report</h1>${badge(STATUS_TONES[status], status.replace("_", " "))}</div>
    <ul class="facts">${facts.filter(Boolean).map((fact) => html`<li>${fact}</li>`)}</ul>
    ${prompt && html`<p class="note">Context: ${prompt}</p>`}
    ${standing && html`<p class="callout ${STATUS_TONES[status]}">${standing}</p>`}
    ${cycle.notices.map((notice) => html`<p class="callout warn">${notice}</p>`)}
    <dl class="figures">${figures(cycle)}</dl>
  </header>`;
}
function standingOf({ status, pause, units }) {
  const unit = units.find((each) => each.status !== "done");
  if (!unit) return void 0;
  const place = unit.stands_at ? `at ${stepName(unit.stands_at, unit)} of ${unit.id}` : `before ${unit.id}`;
  if (status === "cancelled") return `Cancelled ${place}.`;
  if (status === "paused") return `Paused ${place}: ${pause ?? ""}`;
  return status === "awaiting_approval" ? `Waiting for the user's approval of ${unit.id}.` : `Under way, ${place}.`;
}
function figures({ totals, score, settings }) {
  const { units, done, refused, coverage, criteria, findings } = totals;
  const threshold = `${settings.coverage_threshold}% required`;
  return [
    figure("Units done", done, `of ${units}`),
    figure("Tries refused", refused, ""),
    coverage ? figure("Changed lines covered", `${coverage.percent}%`, threshold) : figure("Changed lines covered", "\u2013", "none measured"),
    figure("Criteria tested", criteria.tested, `of ${criteria.total}${criteria.inspected > 0 ? `, ${criteria.inspected} inspected` : ""}`),
    figure("Findings open", findings.open, `of ${findings.total}, ${findings.fixed} fixed`),
    score === void 0 ? figure("Score", "\u2013", "no unit done") : figure("Score", score, "of 100")
  ];
}
