import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { InputError, messageOf } from '../../shared/errors.js';
import { newerFormatMessage } from '../../shared/format-version.js';
import { s } from '../../shared/schema.js';
import { readJson } from '../../shared/text-file.js';
import { isRecord, problemsWith } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import { CYCLE_KINDS, FORMAT, FORMAT_VERSION, cycleHead, cycleSchema, now, unitSchema, type Cycle } from './state.js';

export const STATE_FILES: Record<Cycle['kind'], string> = {
  feature: 'docs/dev-cycle/current-cycle.json',
  refactor: 'docs/dev-refactor/current-cycle.json',
  quick: '.ring/quick/current-cycle.json',
  gate: '.ring/gate/current-gate.json',
};
const MAX_STATE_BYTES = 64 * 1024 * 1024;

/** A cycle, or one gate run alone. A project can have one of each. */
export type Scope = 'cycle' | 'gate';
/** Commands that only read check the current unit, so that they stay quick on a long cycle. */
export type Depth = 'whole' | 'current-unit';

export class StateFileError extends InputError {
  constructor(
    readonly kind: Cycle['kind'],
    readonly fault: 'damaged' | 'foreign' | 'newer',
    message: string,
  ) {
    super(`${message} The file is left as it is.`);
  }
}

export function isOpen({ status }: Cycle): boolean {
  return status !== 'completed' && status !== 'cancelled';
}

/** The open cycle, or else the one that ended last. */
export function loadCycle(root: string, depth: Depth = 'whole', scope: Scope = 'cycle'): Cycle | undefined {
  const ended: Cycle[] = [];
  let fault: unknown;
  for (const kind of scope === 'gate' ? (['gate'] as const) : CYCLE_KINDS) {
    try {
      const cycle = readState(root, kind, depth);
      if (cycle && isOpen(cycle)) return cycle;
      if (cycle) ended.push(cycle);
    } catch (error) {
      fault ??= error;
    }
  }
  if (fault) throw fault;
  return ended.sort((a, b) => (a.updated_at < b.updated_at ? 1 : -1))[0];
}

export function readState(root: string, kind: Cycle['kind'], depth: Depth = 'whole', file = STATE_FILES[kind]): Cycle | undefined {
  if (!fs.existsSync(path.join(root, file))) return undefined;
  const damaged = (cause: string): StateFileError => {
    const canRestore = kind !== 'gate' && fs.existsSync(path.join(root, backupFile(kind)));
    const wayBack = canRestore
      ? '`ring cycle restore` sets it aside and brings back the last state that Ring wrote'
      : 'Repair it, or move it aside and start again';
    return new StateFileError(kind, 'damaged', `The cycle's state is damaged: ${cause} ${wayBack}.`);
  };
  let value: unknown;
  try {
    value = readJson(path.join(root, file), { label: file, maxBytes: MAX_STATE_BYTES });
  } catch (error) {
    throw damaged(messageOf(error));
  }
  if (!isRecord(value) || value.format !== FORMAT) {
    throw new StateFileError(
      kind,
      'foreign',
      `${file} was not written by this Ring. Finish that cycle with the tool that began it, or move the file aside.`,
    );
  }
  const newer = newerFormatMessage(value, file, FORMAT_VERSION);
  if (newer) throw new StateFileError(kind, 'newer', newer);
  const unit: unknown = Array.isArray(value.units) ? value.units[Number(value.current)] : undefined;
  const problems = [
    ...problemsWith(depth === 'whole' ? cycleSchema : s.object(cycleHead), value),
    ...problemsWith(unitSchema, unit, 'the current unit'),
  ];
  if (problems.length > 0) throw damaged(`${file}: ${problems.slice(0, 3).join('; ')}.`);
  return { ...(value as Cycle), kind };
}

export function backupFile(kind: Cycle['kind']): string {
  return `.ring/cycles/last-${kind}.json`;
}

export function saveCycle(root: string, cycle: Cycle): void {
  cycle.updated_at = now();
  const text = `${JSON.stringify(cycle, null, 1)}\n`;
  ringDir(root, 'cycles');
  // The copy goes first: when the disk is full, the step is then not recorded at all.
  for (const file of [backupFile(cycle.kind), STATE_FILES[cycle.kind]]) writeAtomic(path.join(root, file), text);
}

/** The folder for a cycle's logs, test results and pinned standards. */
export function evidenceDir(root: string, cycle: Pick<Cycle, 'id'>, ...segments: string[]): string {
  return ringDir(root, 'cycles', cycle.id, ...segments);
}
