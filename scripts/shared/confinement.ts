// Whether this process is limited to what pre-approval promises. confine.ts has the guards.
import { Refusal } from './errors.js';

export const UNCONFINED_FLAG = '--unconfined';

export interface Confinement {
  /** Whether the user was asked for this call after all. */
  isWaived(): boolean;
  refusal?: Refusal;
}

let current: Confinement | undefined;

export function beginConfinement(confinement: Confinement): void {
  current = confinement;
}

export function isConfined(): boolean {
  return current !== undefined;
}

/** Throws where the process is confined, unless that turns out to be waived. */
export function overstep(deed: string): void {
  const held = current;
  if (!held) return;
  current = undefined;
  try {
    if (!held.refusal && held.isWaived()) return;
  } catch {
    // What cannot be judged is not waived.
  }
  current = held;
  held.refusal ??= new Refusal(
    `This call runs with no permission prompt, so it may not ${deed}. If the user expects that, add ${UNCONFINED_FLAG}, which asks them.`,
  );
  throw held.refusal;
}
