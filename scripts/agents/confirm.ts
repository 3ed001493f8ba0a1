// A step that others will see takes two calls: one shows it, and one does it after the user has answered. The
// answer covers exactly what was shown, once.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../shared/atomic-file.js';
import { Refusal } from '../shared/errors.js';
import { s } from '../shared/schema.js';
import { sha256 } from '../shared/sha256.js';
import { readJsonIfPresent } from '../shared/text-file.js';
import { askUser, requireConsent } from './user-consent.js';
import { matches } from '../shared/validate.js';

export interface Proposal {
  /** What the user replies, such as `push`. One proposal per word is open at a time. */
  word: string;
  /** The call that shows it. With `--confirm`, it does it. */
  command: string;
  /** Everything that the user's answer is about. */
  subject: unknown;
}

const shownSchema = s.object({ at: s.string(), digest: s.string() });
const YES = 'y|yes|yep|yeah|ok|okay|sure|go|go ahead|go for it|do it|please do|proceed|approved?|confirm(?:ed)?|sim';
const PLAIN_YES = new RegExp(`^(?:(?:please|so|and) )*(?:${YES})(?: (?:${YES}|please|now))*$`);
const GOOD = '(?:(?:very|really|all) )?(?:good|great|fine|nice|perfect|excellent|awesome|lovely)';
const SUBJECT = '(?:(?:that|this|it|they|these|those|everything|all|the \\w+)(?: all)? )';
/** Listed, since any other words beside a yes may change what it is a yes to. */
const COURTESY = new RegExp(
  `\\b(?:${[
    `${SUBJECT}?(?:looks?|sounds?|seems?|reads?|is|are) (?:${GOOD}|ok|okay|right|well)(?: to (?:me|go))?`,
    `(?:(?:that|it)['’]s )?${GOOD}(?: (?:work|job|stuff|to go|by me))?`,
    '(?:many )?(?:thanks|thank you)(?: (?:a lot|so much|very much))?(?: for (?:that|this|(?:the|your) \\w+|\\w+ing))?',
    'lgtm|well done|love it|cheers|thx|obrigad[oa]|perfeito',
  ].join('|')})\\b`,
  'g',
);
const RESERVATION =
  /\?|n['’]t\b|\b(no|not|dont|never|nothing|none|wait|later|after|before|once|when|if|unless|but|except|only|myself|n[aã]o)\b/;

/** For `preApproved`, where showing a step reads this clone alone. */
export function isPreview({ options }: { options: { confirm?: boolean } }): boolean {
  return options.confirm !== true;
}

/** A plain yes, with or without praise and thanks, or the word as an order. Anything with a question or a reservation is for the model to clear up first. */
export function saysGoAhead(message: string, word: string): boolean {
  const text = message.trim().toLowerCase().replace(/["`*]/g, '');
  const order = new RegExp(
    `(^|[,.;!]\\s*|\\b(?:and|then|please|yes|ok|now)\\s+)${word}(?=$|[,.;!]|\\s+(?:it|them|all|the|this|these|and|now|please|v?\\d+)\\b)`,
  );
  const bare = text
    .replace(COURTESY, ' ')
    .replace(/[\s,.;:!—–👍🙏🎉-]+/gu, ' ')
    .trim();
  return (PLAIN_YES.test(bare) || order.test(text)) && !RESERVATION.test(text);
}

function shownFile(root: string, word: string): string {
  return path.join(root, '.ring', 'proposals', `${word}.json`);
}

function digestOf(subject: unknown): string {
  return sha256(JSON.stringify(subject));
}

function shownAt(root: string, { word, subject }: Proposal): string | undefined {
  const shown = readJsonIfPresent(shownFile(root, word));
  return matches(shownSchema, shown) && shown.digest === digestOf(subject) ? shown.at : undefined;
}

/** Records that the user is shown this, and returns the line that asks them. Showing the same again keeps their answer. */
export function propose(root: string, proposal: Proposal): string {
  const now = askUser(root);
  writeJson(shownFile(root, proposal.word), { at: shownAt(root, proposal) ?? now, digest: digestOf(proposal.subject) });
  return `Nothing is done yet. Show the user this and end your turn. When they reply "${proposal.word}": \`${proposal.command} --confirm\`.`;
}

/** Does `work` once the user has agreed. After a failure their consent is still valid, so the same call can be run again. */
export async function whenConfirmed<T>(root: string, proposal: Proposal, work: () => T | Promise<T>): Promise<T> {
  const { word, command } = proposal;
  const since = shownAt(root, proposal);
  if (since === undefined) throw new Refusal(`The user has not seen this, or it has changed since. Run \`${command}\` and show them.`);
  requireConsent(root, { since, command: `${command} --confirm`, saying: { word, test: (text) => saysGoAhead(text, word) } });
  const result = await work();
  fs.rmSync(shownFile(root, word), { force: true });
  return result;
}
