// A cycle's status. `ring cycle status` loads little else, and no package.
import { oneLine } from '../../shared/markdown.js';
import { currentUnit, gateOf, stepName, type Cycle } from './state.js';
import type { Scope } from './store.js';

export interface Status {
  status: Cycle['status'] | 'none';
  unit: string | null;
  gate: number | null;
  phase: string | null;
  [more: string]: unknown;
}

export const NO_CYCLE: Status = { status: 'none', unit: null, gate: null, phase: null };

export const NONE_STARTED: Record<Scope, string> = {
  cycle: 'There is no cycle here. Start one with `ring cycle start FILE`.',
  gate: 'No gate is being run. Start with `ring gate start NAME`.',
};

export function statusOf(cycle: Cycle): Status {
  const unit = currentUnit(cycle);
  return {
    status: cycle.status,
    unit: unit.id,
    gate: gateOf(cycle.step),
    phase: cycle.step,
    id: cycle.id,
    kind: cycle.kind,
    task: unit.task,
    title: unit.title,
    failed_attempts: unit.steps[cycle.step]?.strikes ?? 0,
    units_done: cycle.current + (unit.status === 'done' ? 1 : 0),
    units_total: cycle.units.length,
    mode: cycle.mode,
    commit: cycle.commit,
    source: cycle.source ?? null,
    waivers: (cycle.waivers ?? []).map(({ what, reason }) => ({ what, reason })),
    pause_reason: cycle.pause?.reason ?? null,
  };
}

export function headline(cycle: Cycle): string {
  const unit = currentUnit(cycle);
  const place = `${unit.id} ${JSON.stringify(oneLine(unit.title, 60))} (unit ${cycle.current + 1} of ${cycle.units.length}), ${stepName(cycle.step, unit)}`;
  const what = cycle.kind === 'gate' ? 'run' : 'cycle';
  return {
    in_progress: `Now: ${place}.`,
    awaiting_approval: `Waiting for the user's approval: ${place}.`,
    paused: `Paused at ${place}.`,
    completed: `The ${what} is complete.`,
    cancelled: `The ${what} was cancelled at ${place}. Cancelling changed no file.`,
  }[cycle.status];
}
