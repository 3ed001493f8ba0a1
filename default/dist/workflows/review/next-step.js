// Generated from scripts/workflows/review/next-step.ts by `npm run compile`. Do not edit.
import { dispatchText } from "../../agents/briefs/store.js";
import { joinWords } from "../../shared/command-line.js";
const PATIENT_ROUNDS = 3;
export function nextStep(root, status, scope) {
  const { id, verdict, round, pending, questions, verifierBrief, untried, blocking } = status;
  const restart = scope ? `\`${joinWords(["ring", "review", "start", ...scope.command])}\`` : "the cycle or pull request review that opened it";
  const afterFix = `${scope?.staged ? "stage the fixes and " : ""}run ${restart} for the next round`;
  const resolve = 'Ask the user each open question and end your turn. Record the reply with `ring review resolve QUESTION --keep|--change --reason "\u2026"`.';
  switch (verdict) {
    case "INCOMPLETE":
      return `${dispatchText(root, pending)}
Then run \`ring review status --review ${id}\`.`;
    case "STALE":
      return `Next: run ${restart} for the next round.`;
    case "NEEDS_DISCUSSION":
      return `Next: ${resolve}`;
    case "FAIL":
      if (verifierBrief)
        return `Next, before you present or fix these: the verifier. ${dispatchText(root, [verifierBrief])}
Then run \`ring review status --review ${id}\`.`;
      if (untried.length > 0 && scope)
        return `Next: \`ring review prove --review ${id}\` runs the tests for ${untried.join(", ")} in a scratch copy. If the user does not allow that, present the findings as they are.`;
      return [
        round >= PATIENT_ROUNDS ? `Next: this is round ${round}. Show the user what is open, and ask before another.` : "Next: fix the blocking findings, if the user wants that.",
        `\`ring review report ID\u2026\` prints findings in full. After fixing, ${afterFix}.`,
        scope && blocking.some(({ proof }) => !proof) && "If the user allows their tests to run, `ring review prove` tries to reproduce each bug first.",
        questions.some(({ decision }) => !decision) && `First, since the answer may change the fix: ${resolve}`
      ].filter(Boolean).join(" ");
    case "PASS":
      return "";
  }
}
