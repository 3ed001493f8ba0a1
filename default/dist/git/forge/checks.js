// Generated from scripts/git/forge/checks.ts by `npm run compile`. Do not edit.
export const CI_START_MS = 6e4;
export function tallyOf(checks) {
  const tally = { passed: 0, failed: 0, pending: 0, skipped: 0 };
  for (const { state } of checks) tally[state]++;
  return tally;
}
export function describeTally(tally) {
  return Object.entries(tally).flatMap(([state, amount]) => amount > 0 ? `${amount} ${state}` : []).join(", ");
}
