// Generated from scripts/workflows/cycle/unfinished-agents.ts by `npm run compile`. Do not edit.
import { agentState, forgetDispatch } from "../../agents/briefs/running.js";
import { isAnswered, isWorking } from "../../agents/briefs/store.js";
export function whileUnfinished(root, { pending }) {
  const open = pending?.briefs.filter(({ id }) => !isAnswered(root, id)) ?? [];
  const stopped = open.filter(({ id }) => agentState(root, id) === "stopped");
  if (stopped.length === 0 && !open.some(({ id }) => isWorking(root, id))) return void 0;
  for (const { id } of stopped) forgetDispatch(root, id);
  const lines = stopped.map(({ agent }) => `${agent} stopped before it answered. Send it again, unless the user stopped it.`);
  return { lines: [...lines, "Nothing was checked, and this costs no attempt."], refused: true };
}
