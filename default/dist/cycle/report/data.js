// Generated from scripts/cycle/report/data.ts by `npm run compile`. Do not edit.
import { caveatsOf } from "../approval-summary.js";
import { scoreOf } from "../feedback/score.js";
import { percentOf } from "../gates/changed-coverage.js";
import { gateOf } from "../state.js";
export function reportOf(cycle) {
  const { id, status, source, mode, commit, prompt, started_at, updated_at, settings, events } = cycle;
  const done = cycle.units.filter((unit) => unit.status === "done");
  const score = done.length > 0 ? scoreOf(done).score : void 0;
  return { id, status, source, mode, commit, prompt, started_at, updated_at, settings, events, score, units: cycle.units.map((unit) => unitReport(unit, cycle.steps)) };
}
function unitReport(unit, steps) {
  const { id, task, title, type, status, criteria, red_tests, findings, approval, commit, coverage } = unit;
  return {
    ...{ id, task, title, type, status, criteria, red_tests, findings, approval, commit },
    steps: steps.map((step) => stepReport(step, unit.steps[step])),
    coverage: coverage && { ...coverage, percent: percentOf(coverage) },
    caveats: caveatsOf(unit),
    score: status === "done" ? scoreOf([unit]).score : void 0
  };
}
function stepReport(step, record) {
  if (!record) return { step, gate: gateOf(step), status: "not_reached", failures: [] };
  const { status, summary, failures, log, started_at, finished_at } = record;
  const seconds = finished_at === void 0 ? void 0 : Math.round((Date.parse(finished_at) - Date.parse(started_at)) / 1e3);
  return { step, gate: gateOf(step), status, failures, seconds, ...status !== "open" && { summary, log } };
}
