import { caveatsOf } from '../approval-summary.js';
import { scoreOf } from '../feedback/score.js';
import { percentOf } from '../gates/changed-coverage.js';
import { gateOf, type Cycle, type Step, type StepRecord, type Unit } from '../state.js';

export interface StepReport {
  step: Step;
  gate: number;
  status: StepRecord['status'] | 'not_reached';
  summary?: string;
  failures: StepRecord['failures'];
  seconds?: number;
  log?: string;
}

export interface UnitReport extends Pick<Unit, 'id' | 'task' | 'title' | 'type' | 'status' | 'criteria' | 'red_tests' | 'findings' | 'approval' | 'commit'> {
  steps: StepReport[];
  coverage?: Unit['coverage'] & { percent: number };
  caveats: string[];
  score?: number;
}

export interface CycleReport extends Pick<Cycle, 'id' | 'status' | 'source' | 'mode' | 'commit' | 'prompt' | 'started_at' | 'updated_at' | 'settings' | 'events'> {
  score?: number;
  units: UnitReport[];
}

export function reportOf(cycle: Cycle): CycleReport {
  const { id, status, source, mode, commit, prompt, started_at, updated_at, settings, events } = cycle;
  const done = cycle.units.filter((unit) => unit.status === 'done');
  const score = done.length > 0 ? scoreOf(done).score : undefined;
  return { id, status, source, mode, commit, prompt, started_at, updated_at, settings, events, score, units: cycle.units.map((unit) => unitReport(unit, cycle.steps)) };
}

function unitReport(unit: Unit, steps: Step[]): UnitReport {
  const { id, task, title, type, status, criteria, red_tests, findings, approval, commit, coverage } = unit;
  return {
    ...{ id, task, title, type, status, criteria, red_tests, findings, approval, commit },
    steps: steps.map((step) => stepReport(step, unit.steps[step])),
    coverage: coverage && { ...coverage, percent: percentOf(coverage) },
    caveats: caveatsOf(unit),
    score: status === 'done' ? scoreOf([unit]).score : undefined,
  };
}

function stepReport(step: Step, record: StepRecord | undefined): StepReport {
  if (!record) return { step, gate: gateOf(step), status: 'not_reached', failures: [] };
  const { status, summary, failures, log, started_at, finished_at } = record;
  const seconds = finished_at === undefined ? undefined : Math.round((Date.parse(finished_at) - Date.parse(started_at)) / 1000);
  return { step, gate: gateOf(step), status, failures, seconds, ...(status !== 'open' && { summary, log }) };
}
