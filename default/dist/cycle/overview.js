// Generated from scripts/cycle/overview.ts by `npm run compile`. Do not edit.
import { dispatchOf, dispatchText, isAnswered } from "../shared/briefs/store.js";
import { RingError } from "../shared/errors.js";
import { bullets, oneLine } from "../shared/markdown.js";
import { ownerOf } from "./owner.js";
import { MAX_ATTEMPTS, awaitsOnlyReviews, commandOf, currentUnit, gateOf, isScored, stepName } from "./state.js";
import { isOpen, loadCycle } from "./store.js";
export const NO_CYCLE = { status: "none", unit: null, gate: null, phase: null };
export const NONE_STARTED = {
  cycle: "There is no cycle here. Start one with `ring cycle start FILE`.",
  gate: "No gate is being run. Start with `ring gate start NAME`."
};
export function statusOf(cycle) {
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
    units_done: cycle.current + (unit.status === "done" ? 1 : 0),
    units_total: cycle.units.length,
    mode: cycle.mode,
    commit: cycle.commit,
    source: cycle.source ?? null,
    pause_reason: cycle.pause?.reason ?? null
  };
}
export function headline(cycle) {
  const unit = currentUnit(cycle);
  const place = `${unit.id} ${JSON.stringify(oneLine(unit.title, 60))} (unit ${cycle.current + 1} of ${cycle.units.length}), ${stepName(cycle.step)}`;
  const what = cycle.kind === "gate" ? "run" : "cycle";
  return {
    in_progress: `Now: ${place}.`,
    awaiting_approval: `Waiting for the user's approval: ${place}.`,
    paused: `Paused at ${place}.`,
    completed: `The ${what} is complete.`,
    cancelled: `The ${what} was cancelled at ${place}. No file was changed or discarded by that.`
  }[cycle.status];
}
export function nextOf(root, cycle) {
  const ring = commandOf(cycle);
  const { pending } = cycle;
  const problems = pending?.problems ?? [];
  const strikes = currentUnit(cycle).steps[cycle.step]?.strikes ?? 0;
  const label = strikes > 0 ? `Refused (failed attempts: ${strikes} of ${MAX_ATTEMPTS})` : pending?.role ? "To do" : "Missing";
  const why = problems.length > 0 && `${label}:
${bullets(problems)}`;
  const next = (action, lines, dispatch = []) => ({
    action,
    dispatch,
    problems,
    text: [headline(cycle), ...lines].filter(Boolean).join("\n")
  });
  if (cycle.status === "completed")
    return next("none", [isScored(cycle) && "`ring cycle report` shows the evidence, and `ring cycle feedback` what to do better."]);
  if (cycle.status === "cancelled") return next("none", []);
  if (cycle.status === "paused") {
    const ask = cycle.pause?.needs_user ? "Show the user this, ask how to go on, and end your turn. Once they have answered" : "When the user is ready";
    return next("ask_user", [
      cycle.pause?.reason,
      why,
      `${ask}: \`${ring} resume\`, with \`--note "their guidance"\` if they gave any. Or \`${ring} cancel\`.`
    ]);
  }
  if (cycle.status === "awaiting_approval") {
    return next("ask_user", [
      cycle.question?.summary,
      'Show the user this, ask them to reply "approve" or say what to change, and end your turn.',
      `Then: \`${ring} approve\`, or \`${ring} reject --reason "their words"\`, or \`${ring} pause\` if they want to test first.`
    ]);
  }
  const open = pending?.briefs.filter(({ id }) => !isAnswered(root, id)) ?? [];
  const check = `${ring} check${awaitsOnlyReviews(cycle) ? " --no-run" : ""}`;
  if (open.length > 0) return next("dispatch", [why, dispatchText(open), `Then run \`${check}\`.`], open.map(dispatchOf));
  const commitFailed = pending?.step === "validation" && pending.briefs.length === 0;
  if (!commitFailed) return next("check", [`Run \`${ring} check\`.`]);
  const ways = 'If the code must change: `ring cycle reject --reason "\u2026"`. If the subject must: `ring cycle check --message "\u2026"`. Otherwise tell the user; never skip a hook.';
  return next("check", [why, ways]);
}
export function describeForNewContext(root, session) {
  try {
    const cycle = loadCycle(root, "current-unit");
    if (!cycle || !isOpen(cycle)) return void 0;
    const advice = ownerOf(root) === session ? "This conversation runs it. Run `ring cycle next` and do what it says; agents make the edits." : "Leave it alone unless the user asks to go on: /ring:dev-cycle --resume.";
    return `A Ring cycle is open in this project. ${headline(cycle)}
${advice}`;
  } catch (error) {
    if (error instanceof RingError) return `Ring: ${error.message}`;
    throw error;
  }
}
