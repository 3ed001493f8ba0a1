import { caveatsOf, standingCriteria } from '../approval-summary.js';
import { scoreOf } from '../feedback/score.js';
import { percentOf } from '../../../evidence/changed-coverage.js';
import { gateOf, isOpenFinding, waiverLines, type Cycle, type Step, type StepRecord, type Unit } from '../state.js';
import type { TestChecks } from '../test-checks-format.js';
import { checksOf, proofLine } from '../test-checks-text.js';
import type { Shorten } from '../../../evidence/local-paths.js';

export interface StepReport {
  step: Step;
  gate: number;
  status: StepRecord['status'] | 'not_reached';
  summary?: string;
  failures: StepRecord['failures'];
  /** The refused attempts, and the one that passed. */
  attempts: number;
  /** From the step's start until it first passed, or else until the last record of work on it. */
  seconds?: number;
  log?: string;
}

type UnitFacts = 'id' | 'task' | 'title' | 'type' | 'status' | 'criteria' | 'red_tests' | 'notes' | 'approval' | 'commit' | 'browser';

export interface UnitReport extends Pick<Unit, UnitFacts> {
  /** The current step of an unfinished unit. */
  stands_at?: Step;
  steps: StepReport[];
  findings: NonNullable<Unit['findings']>;
  coverage?: Unit['coverage'] & { percent: number };
  test_checks: TestChecks;
  /** What the run on the old code showed. */
  proof?: string;
  caveats: string[];
  score?: number;
}

export interface Totals {
  units: number;
  done: number;
  refused: number;
  /** Each unit's changed lines, added up. Absent until a runnable line has been measured. */
  coverage?: { covered: number; total: number; percent: number };
  criteria: { total: number; tested: number; inspected: number };
  findings: { total: number; open: number; fixed: number };
}

type CycleFacts =
  'id' | 'status' | 'source' | 'branch' | 'mode' | 'commit' | 'prompt' | 'started_at' | 'updated_at' | 'settings' | 'events';

export interface CycleReport extends Pick<Cycle, CycleFacts> {
  pause?: string;
  /** What applies to every unit: waivers, and edits since the last check. */
  notices: string[];
  steps: Step[];
  score?: number;
  totals: Totals;
  units: UnitReport[];
}

export function reportOf(cycle: Cycle, shorten: Shorten, isStale = false): CycleReport {
  const { id, status, source, branch, mode, commit, prompt, started_at, updated_at, settings, steps, events } = cycle;
  const done = cycle.units.filter((unit) => unit.status === 'done');
  const units = cycle.units.map((unit) => unitReport(unit, cycle, shorten));
  return {
    ...{ id, status, source, branch, mode, commit, prompt, started_at, updated_at, settings, steps, events },
    pause: cycle.pause?.reason,
    notices: [
      ...waiverLines(cycle),
      ...(isStale ? ['Files have changed since the last check. These results are about the files as they were.'] : []),
    ],
    score: done.length > 0 ? scoreOf(done).score : undefined,
    totals: totalsOf(units),
    units,
  };
}

export function refusalsIn(steps: StepReport[]): number {
  return sum(steps, ({ failures }) => failures.length);
}

/** It is unfinished, was refused or rejected on the way, or passed with a caveat. */
export function needsALook({ status, steps, notes, caveats }: UnitReport): boolean {
  return status === 'active' || refusalsIn(steps) > 0 || caveats.length > 0 || notes.some(({ kind }) => kind === 'rejection');
}

export function sum<T>(items: T[], amountOf: (item: T) => number | undefined): number {
  return items.reduce((total, item) => total + (amountOf(item) ?? 0), 0);
}

export function secondsBetween(start: string, end: string): number | undefined {
  const seconds = (Date.parse(end) - Date.parse(start)) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function unitReport(unit: Unit, cycle: Cycle, shorten: Shorten): UnitReport {
  const { id, task, title, type, status, criteria, red_tests, notes, findings = [], approval, commit, coverage, browser } = unit;
  const standsAt = status === 'active' ? cycle.step : undefined;
  return {
    ...{ id, task, title, type, status, notes, findings, approval, commit, browser },
    // Proofs from a gate that is closed again are about code that has since changed.
    criteria:
      unit.steps.testing?.status === 'passed'
        ? standingCriteria(cycle, unit)
        : criteria.map((each) => ({ ...each, tests: undefined, inspected: undefined })),
    red_tests: red_tests?.map((test) => ({ ...test, message: shorten(test.message) })),
    stands_at: standsAt,
    steps: cycle.steps.map((step) => stepReport(step, unit.steps[step], step === standsAt ? cycle.updated_at : undefined, shorten)),
    coverage: coverage && { ...coverage, percent: percentOf(coverage) },
    test_checks: checksOf(unit),
    proof: proofLine(unit),
    caveats: caveatsOf(unit),
    score: status === 'done' ? scoreOf([unit]).score : undefined,
  };
}

function stepReport(step: Step, record: StepRecord | undefined, inHandAt: string | undefined, shorten: Shorten): StepReport {
  if (!record) return { step, gate: gateOf(step), status: 'not_reached', failures: [], attempts: 0 };
  const { status, summary, log, started_at, finished_at } = record;
  const failures = record.failures.map(({ at, problems }) => ({ at, problems: problems.map(shorten) }));
  const end = status === 'open' ? (inHandAt ?? finished_at ?? failures.at(-1)?.at) : finished_at;
  return {
    ...{ step, gate: gateOf(step), status, failures },
    attempts: failures.length + (status === 'passed' ? 1 : 0),
    seconds: end === undefined || status === 'not_applicable' ? undefined : secondsBetween(started_at, end),
    // A step that was opened again keeps its old summary in the state, which is no longer true.
    ...(status !== 'open' && { summary, log }),
  };
}

function totalsOf(units: UnitReport[]): Totals {
  const criteria = units.flatMap((unit) => unit.criteria);
  const findings = units.flatMap((unit) => unit.findings);
  const lines = { covered: sum(units, ({ coverage }) => coverage?.covered), total: sum(units, ({ coverage }) => coverage?.total) };
  return {
    units: units.length,
    done: units.filter(({ status }) => status === 'done').length,
    refused: refusalsIn(units.flatMap(({ steps }) => steps)),
    coverage: lines.total > 0 ? { ...lines, percent: percentOf(lines) } : undefined,
    criteria: {
      total: criteria.length,
      tested: criteria.filter(({ tests }) => tests?.length).length,
      inspected: criteria.filter(({ inspected }) => inspected).length,
    },
    findings: {
      total: findings.length,
      open: findings.filter(isOpenFinding).length,
      fixed: findings.filter(({ fate }) => fate === 'fixed').length,
    },
  };
}
