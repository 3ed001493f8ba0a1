import { Refusal } from '../../shared/errors.js';
import { tryGit } from '../../git/git.js';
import { askUser, requireConsent } from '../../agents/user-consent.js';
import { checkStep } from './check.js';
import { describeFindings, isError } from './finding.js';
import { readPending, updatePending } from './pending.js';
import { openSteps, progressOf, type StepState } from './progress.js';
import type { Step } from './steps.js';
import { savePlan, type Plan } from './store.js';

const anyOf = (words: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(${words})(?![\\p{L}\\d])`, 'iu');
const YES = anyOf('approved?|yes|yep|yeah|y|ok|okay|lgtm|looks? (good|fine|great)|go ahead|proceed|sim|aprov(o|ad[oa]|ar)|pode seguir|👍');
const CHANGE = anyOf('but|except|however|unless|wait|change|add|remove|rename|fix|instead|mas|por[eé]m|exceto');
const DOUBT = anyOf("no|not|never|cannot|dont|\\w+n['’]t|if|once|after|before|until|hold|first|n[aã]o|antes");
/** A sentence of this one word counts, whatever answers to Ring's questions come with it. */
const PLAIN_APPROVAL = /(^|[.!\n])[ \t]*(approved?|aprov(o|ado))[ \t]*([.!\n]|$)/i;

/** "Yes, but rename it" asks for a change. In doubt the user is asked again, which costs one word. */
export function saysApproved(message: string): boolean {
  const text = message.replace(/\bno (changes?|comments?|objections?|problems?)\b/gi, '');
  if (text.startsWith('/') || CHANGE.test(text)) return false;
  return PLAIN_APPROVAL.test(text) || (YES.test(text) && !DOUBT.test(text) && !text.includes('?'));
}

/** Notes that the user is being shown these texts, up to this step, and returns since when. */
export function askAbout(plan: Plan, progress: StepState[], { step }: StepState): string {
  const upTo = progress.slice(0, progress.findIndex((state) => state.step === step) + 1);
  const subject = upTo.map(({ step, document }) => `${step}:${document?.hash}`).join(' ');
  const { question } = readPending(plan);
  const now = askUser(plan.root);
  // An answer about several documents also covers the first of them. It never covers one more.
  const at = question && `${question.subject} `.startsWith(`${subject} `) ? question.at : now;
  updatePending(plan, { question: { subject, at } });
  return at;
}

/** Approves the current step, or all that are open up to `through`, or none. Returns them, and the plan as it then is. */
export function approveSteps(plan: Plan, through?: Step): { steps: StepState[]; approved: Plan } {
  const { root, record, name } = plan;
  const progress = progressOf(plan);
  const steps = openSteps(progress, through);
  const last = steps.at(-1);
  if (!last) throw new Refusal(`Every step of ${name}${through ? ` up to ${through}` : ''} is approved already.`);
  const flag = through ? ` --through ${through}` : '';
  for (const { step, file, document } of steps) {
    if (!document) throw new Refusal(`${file} is not written yet. \`ring plan next ${name}${flag}\` says what goes in it.`);
    const errors = checkStep(plan, step).findings.filter(isError);
    if (errors.length > 0) throw new Refusal(`${file} is not ready for approval:\n${describeFindings(errors)}`);
  }
  const since = askAbout(plan, progress, last);
  const command = `ring plan approve ${name}${flag}`;
  const { via } = requireConsent(root, { since, command, saying: { word: 'approve', test: saysApproved } });
  const given = { at: new Date().toISOString(), by: tryGit(root, ['config', 'user.name']), via };
  const approvals = { ...record.approvals };
  for (const state of steps) {
    const earlier = progress.slice(0, progress.indexOf(state));
    const built_on = Object.fromEntries(earlier.map(({ step, document }) => [step, document?.hash ?? '']));
    approvals[state.step] = { hash: state.document?.hash ?? '', built_on, ...given };
  }
  const approved = savePlan(plan, { ...record, approvals });
  updatePending(plan, { question: undefined });
  return { steps, approved };
}
