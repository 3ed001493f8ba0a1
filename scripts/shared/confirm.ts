// A step that others will see takes two calls: one shows it, and one does it after the user has answered. The
// answer covers exactly what was shown, once.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from './atomic-file.js';
import { Refusal } from './errors.js';
import { s } from './schema.js';
import { sha256 } from './sha256.js';
import { readJsonIfPresent } from './text-file.js';
import { askUser, requireConsent } from './user-consent.js';
import { matches } from './validate.js';

export interface Proposal {
  /** What the user replies, such as `push`. One proposal per word is open at a time. */
  word: string;
  /** The call that shows it. With `--confirm`, it does it. */
  command: string;
  /** Everything that the user's answer is about. */
  subject: unknown;
}

const shownSchema = s.object({ at: s.string(), digest: s.string() });
const PLAIN_YES = /^(y|yes|yep|ok|okay|sure|go|go ahead|do it|approved?|confirm(ed)?|sim)([, ]+(please|go ahead|do it|thanks))*[.!]*$/;
const RESERVATION =
  /\?|n['’]t\b|\b(no|not|dont|never|nothing|none|wait|later|after|before|once|when|if|unless|but|except|only|myself|n[aã]o)\b/;

/** For `preApproved`, where showing a step reads this clone alone. */
export function isPreview({ options }: { options: { confirm?: boolean } }): boolean {
  return options.confirm !== true;
}

/** A plain yes, or the word as an order. Anything with a question or a reservation is for the model to clear up first. */
export function saysGoAhead(message: string, word: string): boolean {
  const text = message.trim().toLowerCase().replace(/["`*]/g, '');
  const order = new RegExp(
    `(^|[,.;!]\\s*|\\b(?:and|then|please|yes|ok|now)\\s+)${word}(?=$|[,.;!]|\\s+(?:it|them|all|the|this|these|and|now|please|v?\\d+)\\b)`,
  );
  return PLAIN_YES.test(text) || (order.test(text) && !RESERVATION.test(text));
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

/** Does `work` on the user's word. After a failure their word still stands, so the same call can be run again. */
export async function whenConfirmed<T>(root: string, proposal: Proposal, work: () => T | Promise<T>): Promise<T> {
  const { word, command } = proposal;
  const since = shownAt(root, proposal);
  if (since === undefined) throw new Refusal(`The user has not seen this, or it has changed since. Run \`${command}\` and show them.`);
  requireConsent(root, { since, command: `${command} --confirm`, saying: { word, test: (text) => saysGoAhead(text, word) } });
  const result = await work();
  fs.rmSync(shownFile(root, word), { force: true });
  return result;
}
