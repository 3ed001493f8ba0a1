// Generated from scripts/workflows/cycle/report/data.ts by `npm run compile`. Do not edit.
import { caveatsOf, standingCriteria } from "../approval-summary.js";
import { scoreOf } from "../feedback/score.js";
import { percentOf } from "../../../evidence/changed-coverage.js";
import { gateOf, isOpenFinding, waiverLines } from "../state.js";
import { checksOf, proofLine } from "../test-checks-text.js";
export function reportOf(cycle, shorten, isStale = false) {
  const { id, status, source, branch, mode, commit, prompt, started_at, updated_at, settings, steps, events } = cycle;
  const done = cycle.units.filter((unit) => unit.status === "done");
  const units = cycle.units.map((unit) => unitReport(unit, cycle, shorten));
  return {
    ...{ id, status, source, branch, mode, commit, prompt, started_at, updated_at, settings, steps, events },
    pause: cycle.pause?.reason,
    notices: [
      ...waiverLines(cycle),
      ...isStale ? ["Files have changed since the last check. These results are about the files as they were."] : []
    ],
    score: done.length > 0 ? scoreOf(done).score : void 0,
    totals: totalsOf(units),
    units
  };
}
export function refusalsIn(steps) {
  return sum(steps, ({ failures }) => failures.length);
}
export function needsALook({ status, steps, notes, caveats }) {
  return status === "active" || refusalsIn(steps) > 0 || caveats.length > 0 || notes.some(({ kind }) => kind === "rejection");
}
export function sum(items, amountOf) {
  return items.reduce((total, item) => total + (amountOf(item) ?? 0), 0);
}
export function secondsBetween(start, end) {
  const seconds = (Date.parse(end) - Date.parse(start)) / 1e3;
  return Number.isNaN(seconds) ? void 0 : Math.max(0, seconds);
}
function unitReport(unit, cycle, shorten) {
  const { id, task, title, type, status, criteria, red_tests, notes, findings = [], approval, commit, coverage, browser } = unit;
  const standsAt = status === "active" ? cycle.step : void 0;
  return {
    ...{ id, task, title, type, status, notes, findings, approval, commit, browser },
    // Proofs from a gate that is closed again are about code that has since changed.
    criteria: unit.steps.testing?.status === "passed" ? standingCriteria(cycle, unit) : criteria.map((each) => ({ ...each, tests: void 0, inspected: void 0 })),
    red_tests: red_tests?.map((test) => ({ ...test, message: shorten(test.message) })),
    stands_at: standsAt,
    steps: cycle.steps.map((step) => stepReport(step, unit.steps[step], step === standsAt ? cycle.updated_at : void 0, shorten)),
    coverage: coverage && { ...coverage, percent: percentOf(coverage) },
    test_checks: checksOf(unit),
    proof: proofLine(unit),
    caveats: caveatsOf(unit),
    score: status === "done" ? scoreOf([unit]).score : void 0
  };
}
function stepReport(step, record, inHandAt, shorten) {
  if (!record) return { step, gate: gateOf(step), status: "not_reached", failures: [], attempts: 0 };
  const { status, summary, log, started_at, finished_at } = record;
  const failures = record.failures.map(({ at, problems }) => ({ at, problems: problems.map(shorten) }));
  const end = status === "open" ? inHandAt ?? finished_at ?? failures.at(-1)?.at : finished_at;
  return {
    ...{ step, gate: gateOf(step), status, failures },
    attempts: failures.length + (status === "passed" ? 1 : 0),
    seconds: end === void 0 || status === "not_applicable" ? void 0 : secondsBetween(started_at, end),
    // A step that was opened again keeps its old summary in the state, which is no longer true.
    ...status !== "open" && { summary, log }
  };
}
function totalsOf(units) {
  const criteria = units.flatMap((unit) => unit.criteria);
  const findings = units.flatMap((unit) => unit.findings);
  const lines = { covered: sum(units, ({ coverage }) => coverage?.covered), total: sum(units, ({ coverage }) => coverage?.total) };
  return {
    units: units.length,
    done: units.filter(({ status }) => status === "done").length,
    refused: refusalsIn(units.flatMap(({ steps }) => steps)),
    coverage: lines.total > 0 ? { ...lines, percent: percentOf(lines) } : void 0,
    criteria: {
      total: criteria.length,
      tested: criteria.filter(({ tests }) => tests?.length).length,
      inspected: criteria.filter(({ inspected }) => inspected).length
    },
    findings: {
      total: findings.length,
      open: findings.filter(isOpenFinding).length,
      fixed: findings.filter(({ fate }) => fate === "fixed").length
    }
  };
}
