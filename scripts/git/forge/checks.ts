/** How long a push may take to show its checks. */
export const CI_START_MS = 60_000;

export type CheckState = 'passed' | 'failed' | 'pending' | 'skipped';

/** One CI result for one commit, on any forge. */
export interface CiCheck {
  name: string;
  state: CheckState;
  url?: string;
  /** What the check says about itself. */
  detail?: string;
  /** Set where GitHub holds annotations for it. */
  annotatedRun?: number;
}

export type Tally = Record<CheckState, number>;

export function tallyOf(checks: CiCheck[]): Tally {
  const tally = { passed: 0, failed: 0, pending: 0, skipped: 0 };
  for (const { state } of checks) tally[state]++;
  return tally;
}

/** Such as `3 passed, 1 failed`. Empty where there is no check. */
export function describeTally(tally: Tally): string {
  return Object.entries(tally)
    .flatMap(([state, amount]) => (amount > 0 ? `${amount} ${state}` : []))
    .join(', ');
}
