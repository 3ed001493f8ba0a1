import { dispatchText } from '../../agents/briefs/store.js';
import { joinWords } from '../../shared/command-line.js';
import type { ReviewStatus } from './status.js';
import type { Scope } from './store.js';

/** After this many failed rounds, another is less likely to help than the user's judgement. */
const PATIENT_ROUNDS = 3;

/** What to do about a status, complete enough to act on with no memory of the conversation. */
export function nextStep(root: string, { id, verdict, round, pending, questions }: ReviewStatus, scope: Scope | undefined): string {
  const restart = scope
    ? `\`${joinWords(['ring', 'review', 'start', ...scope.command])}\``
    : 'the cycle or pull request review that opened it';
  const afterFix = `${scope?.staged ? 'stage the fixes and ' : ''}run ${restart} for the next round`;
  const resolve =
    'Put each open question to the user and end your turn. ' +
    'Record the reply with `ring review resolve QUESTION --keep|--change --reason "…"`.';
  switch (verdict) {
    case 'INCOMPLETE':
      return `${dispatchText(root, pending)}\nThen run \`ring review status --review ${id}\`.`;
    case 'STALE':
      return `Next: run ${restart} for the next round.`;
    case 'NEEDS_DISCUSSION':
      return `Next: ${resolve}`;
    case 'FAIL':
      return [
        round >= PATIENT_ROUNDS
          ? `Next: this is round ${round}. Show the user what is open, and ask before another.`
          : 'Next: fix what blocks, if the user wants that.',
        `\`ring review report ID…\` prints findings in full. After fixing, ${afterFix}.`,
        questions.some(({ decision }) => !decision) && `First, since the answer may change the fix: ${resolve}`,
      ]
        .filter(Boolean)
        .join(' ');
    case 'PASS':
      return '';
  }
}
