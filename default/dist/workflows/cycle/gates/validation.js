// Generated from scripts/workflows/cycle/gates/validation.ts by `npm run compile`. Do not edit.
import { asksUserNow } from "../state.js";
export const validation = (context) => {
  const { cycle, unit } = context;
  if (!asksUserNow(cycle))
    return {
      kind: "passed",
      summary: `the criteria are met; the user is asked at the end of the ${cycle.mode === "automatic" ? "cycle" : "task"}`
    };
  if (!unit.approval || !context.isCurrent(unit.approval.tree)) return { kind: "approval" };
  return {
    kind: "passed",
    summary: `the criteria are met; the user approved ${unit.approval.via === "terminal" ? "from their terminal" : "in their own message"}`
  };
};
