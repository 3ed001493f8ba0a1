import { Refusal } from '../shared/errors.js';
import { tryGit } from '../shared/git.js';
import { askUser, requireConsent } from '../shared/user-consent.js';
import { checkStep } from './check.js';
import { describeFindings, isError } from './finding.js';
import { readPending, updatePending } from './pending.js';
import { currentStep, progressOf, type StepState } from './progress.js';
import { TRACKS } from './steps.js';
import { savePlan, type Plan } from './store.js';

const anyOf = (words: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(${words})(?![\\p{L}\\d])`, 'iu');
const YES = anyOf('approved?|yes|yep|yeah|y|ok|okay|lgtm|looks? (good|fine|great)|go ahead|proceed|sim|aprov(o|ad[oa]|ar)|pode seguir|👍');
const CHANGE = anyOf('but|except|however|unless|wait|change|add|remove|rename|fix|instead|mas|por[eé]m|exceto');
const DOUBT = anyOf("no|not|never|cannot|dont|\\w+n['’]t|if|once|after|before|until|hold|first|n[aã]o|antes");
/** A sentence of this one word stands, whatever answers to Ring's questions come with it. */
const PLAIN_APPROVAL = /(^|[.!\n])[ \t]*(approved?|aprov(o|ado))[ \t]*([.!\n]|$)/i;

/** "Yes, but rename it" asks for a change. In doubt the user is asked again, which costs one word. */
export function saysApproved(message: string): boolean {
  const text = message.replace(/\bno (changes?|comments?|objections?|problems?)\b/gi, '');
  if (text.startsWith('/') || CHANGE.test(text)) return false;
  return PLAIN_APPROVAL.test(text) || (YES.test(text) && !DOUBT.test(text) && !text.includes('?'));
}

/** Notes that the user is being shown this text of this step, and returns since when. */
export function askAbout(plan: Plan, progress: StepState[], { step }: StepState): string {
  const upTo = progress.slice(0, progress.findIndex((state) => state.step === step) + 1);
  const subject = upTo.map(({ step, document }) => `${step}:${document?.hash}`).join(' ');
  const { question } = readPending(plan);
  const now = askUser(plan.root);
  if (question?.subject === subject) return question.at;
  updatePending(plan, { question: { subject, at: now } });
  return now;
}

/** Approves the first step that is not approved. Returns it, and the plan as it then is. */
export function approveCurrent(plan: Plan): { step: StepState; approved: Plan } {
  const { root, record, name } = plan;
  const progress = progressOf(plan);
  const current = currentStep(progress);
  if (!current) throw new Refusal(`Every step of ${name} is approved already.`);
  if (!current.document) throw new Refusal(`${current.file} is not written yet. \`ring plan next ${name}\` says what goes in it.`);
  const errors = checkStep(plan, TRACKS[record.track], current.step).findings.filter(isError);
  if (errors.length > 0) throw new Refusal(`${current.file} is not ready for approval:\n${describeFindings(errors)}`);
  const since = askAbout(plan, progress, current);
  const { via } = requireConsent(root, { since, command: `ring plan approve ${name}`, saying: { word: 'approve', test: saysApproved } });
  const earlier = progress.slice(0, progress.indexOf(current));
  const approval = {
    hash: current.document.hash,
    built_on: Object.fromEntries(earlier.map(({ step, document }) => [step, document?.hash ?? ''])),
    at: new Date().toISOString(),
    by: tryGit(root, ['config', 'user.name']),
    via,
  };
  const approved = savePlan(plan, { ...record, approvals: { ...record.approvals, [current.step]: approval } });
  updatePending(plan, { question: undefined });
  return { step: current, approved };
}
