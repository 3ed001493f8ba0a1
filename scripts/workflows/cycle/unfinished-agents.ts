import { agentState, forgetDispatch } from '../../agents/briefs/running.js';
import { isAnswered, isWorking } from '../../agents/briefs/store.js';
import type { Progress } from './machine.js';
import type { Cycle } from './state.js';

/**
 * What a check comes to while an agent's work is unfinished: nothing is judged, so it costs no attempt. An agent
 * that stopped early holds back one check only, since the user may have finished its work.
 */
export function whileUnfinished(root: string, { pending }: Cycle): Progress | undefined {
  const open = pending?.briefs.filter(({ id }) => !isAnswered(root, id)) ?? [];
  const stopped = open.filter(({ id }) => agentState(root, id) === 'stopped');
  if (stopped.length === 0 && !open.some(({ id }) => isWorking(root, id))) return undefined;
  for (const { id } of stopped) forgetDispatch(root, id);
  const lines = stopped.map(({ agent }) => `${agent} stopped before it answered. Send it again, unless the user stopped it.`);
  return { lines: [...lines, 'Nothing was checked, and this costs no attempt.'], refused: true };
}
