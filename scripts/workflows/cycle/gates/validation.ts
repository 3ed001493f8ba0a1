import { asksUserNow } from '../state.js';
import type { Gate } from './outcome.js';

/** Gate 3 has just shown, for this same tree, that the criteria are met. Only the user's approval is left. */
export const validation: Gate = (context) => {
  const { cycle, unit } = context;
  if (!asksUserNow(cycle))
    return {
      kind: 'passed',
      summary: `the criteria are met; the user is asked at the end of the ${cycle.mode === 'automatic' ? 'cycle' : 'task'}`,
    };
  if (!unit.approval || !context.isCurrent(unit.approval.tree)) return { kind: 'approval' };
  return {
    kind: 'passed',
    summary: `the criteria are met; the user approved ${unit.approval.via === 'terminal' ? 'from their terminal' : 'in their own message'}`,
  };
};
