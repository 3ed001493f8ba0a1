import { dispatchText } from '../../agents/briefs/store.js';
import { joinWords } from '../../shared/command-line.js';
import type { ReviewStatus } from './status.js';
import type { Scope } from './store.js';

/** After this many failed rounds, another is less likely to help than the user's judgement. */
const PATIENT_ROUNDS = 3;

/** What to do about a status, complete enough to act on with no memory of the conversation. */
export function nextStep(root: string, status: ReviewStatus, scope: Scope | undefined): string {
  const { id, verdict, round, pending, questions, verifierBrief, untried, blocking } = status;
  const restart = scope
    ? `\`${joinWords(['ring', 'review', 'start', ...scope.command])}\``
    : 'the cycle or pull request review that opened it';
  const afterFix = `${scope?.staged ? 'stage the fixes and ' : ''}run ${restart} for the next round`;
  const resolve =
    'Ask the user each open question and end your turn. ' +
    'Record the reply with `ring review resolve QUESTION --keep|--change --reason "…"`.';
  switch (verdict) {
    case 'INCOMPLETE':
      return `${dispatchText(root, pending)}\nThen run \`ring review status --review ${id}\`.`;
    case 'STALE':
      return `Next: run ${restart} for the next round.`;
    case 'NEEDS_DISCUSSION':
      return `Next: ${resolve}`;
    case 'FAIL':
      if (verifierBrief)
        return `Next, before you present or fix these: the verifier. ${dispatchText(root, [verifierBrief])}\nThen run \`ring review status --review ${id}\`.`;
      if (untried.length > 0 && scope)
        return `Next: \`ring review prove --review ${id}\` runs the tests for ${untried.join(', ')} in a scratch copy. If the user does not allow that, present the findings as they are.`;
      return [
        round >= PATIENT_ROUNDS
          ? `Next: this is round ${round}. Show the user what is open, and ask before another.`
          : 'Next: fix the blocking findings, if the user wants that.',
        `\`ring review report ID…\` prints findings in full. After fixing, ${afterFix}.`,
        scope &&
          blocking.some(({ proof }) => !proof) &&
          'If the user allows their tests to run, `ring review prove` tries to reproduce each bug first.',
        questions.some(({ decision }) => !decision) && `First, since the answer may change the fix: ${resolve}`,
      ]
        .filter(Boolean)
        .join(' ');
    case 'PASS':
      return '';
  }
}
