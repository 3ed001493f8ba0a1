// Generated from scripts/workflows/cycle/next.ts by `npm run compile`. Do not edit.
import { dispatchesFor, dispatchText, isAnswered } from "../../agents/briefs/store.js";
import { bullets } from "../../shared/markdown.js";
import { headline } from "./overview.js";
import { MAX_ATTEMPTS, awaitsOnlyReviews, commandOf, currentUnit, isScored } from "./state.js";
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
    const { browser } = currentUnit(cycle);
    const isPageAtFault = browser && (browser.pages.length === 0 || browser.pages.some(({ faults }) => faults.length > 0));
    const gate = cycle.step === "devops" && "containers" || cycle.step === "sre" && "tracing";
    const waivable = cycle.kind !== "gate" && gate && (isPageAtFault ? "browser" : gate);
    return next("ask_user", [
      cycle.pause?.reason,
      why,
      waivable && `The user can also waive this gate, with a reason: \`${ring} waive ${waivable} --reason "\u2026"\`.`,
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
  if (open.length > 0) {
    const due = dispatchesFor(root, open);
    return next(due.length > 0 ? "dispatch" : "wait", [due.length > 0 && why, dispatchText(root, open), `Then run \`${check}\`.`], due);
  }
  const commitFailed = pending?.step === "validation" && pending.briefs.length === 0;
  if (!commitFailed) return next("check", [`Run \`${ring} check\`.`]);
  const ways = 'If the code must change: `ring cycle reject --reason "\u2026"`. If the subject must change: `ring cycle check --message "\u2026"`. Otherwise tell the user; never skip a hook.';
  return next("check", [why, ways]);
}
