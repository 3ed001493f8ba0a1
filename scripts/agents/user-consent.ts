// Some steps are the user's alone. A hook notes their latest message, so that a model cannot speak for them.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic, writeJson } from '../shared/atomic-file.js';
import { currentCaller } from '../shared/caller.js';
import { Refusal } from '../shared/errors.js';
import { s, type Infer } from '../shared/schema.js';
import { readJsonIfPresent } from '../shared/text-file.js';
import { matches } from '../shared/validate.js';
import { ringDir } from '../shared/workspace.js';

const messageSchema = s.object({ at: s.string(), text: s.string(), cut: s.optional(s.boolean()) });
export type UserMessage = Infer<typeof messageSchema>;
export type Consent = { via: 'terminal' } | ({ via: 'message' } & UserMessage);

const KEPT_CHARACTERS = 500;
/** While this file exists, Ring has a question open, and the hook notes the user's messages. */
const QUESTION_FILE = '.ring/open-question';

function messageFile(root: string, session: string, kind: 'json' | 'scheduled.json' = 'json'): string {
  return path.join(root, '.ring', 'messages', `${session.replace(/[^\w-]/g, '')}.${kind}`);
}

/** The conversation whose shell runs this command. Undefined in the user's own terminal. */
export function currentSession(): string | undefined {
  return currentCaller()?.session;
}

/** Call this when showing the user something to decide. Returns the time to pass to `requireConsent`. */
export function askUser(root: string): string {
  const at = new Date().toISOString();
  ringDir(root);
  writeAtomic(path.join(root, QUESTION_FILE), at);
  return at;
}

/** Messages are noted for a week after Ring's last question, and in no project where it never asked one. */
export function noteUserMessage(root: string, session: string, text: string): void {
  const asked = fs.statSync(path.join(root, QUESTION_FILE), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - asked > 7 * 24 * 3600 * 1000) return;
  ringDir(root, 'messages');
  fs.rmSync(messageFile(root, session, 'scheduled.json'), { force: true });
  const cut = text.trim().length > KEPT_CHARACTERS || undefined;
  writeJson(messageFile(root, session), { at: new Date().toISOString(), text: text.trim().slice(0, KEPT_CHARACTERS), cut });
}

/** The latest prompt was one that the model had scheduled. The user may have typed the same words, so a refusal says this. */
export function noteScheduledMessage(root: string, session: string): void {
  ringDir(root, 'messages');
  writeJson(messageFile(root, session, 'scheduled.json'), { at: new Date().toISOString() });
}

/** The user's latest message in this conversation, if it came after `since`. */
export function userMessageSince(root: string, session: string, since: string): UserMessage | undefined {
  const message = readJsonIfPresent(messageFile(root, session));
  return matches(messageSchema, message) && message.at > since ? message : undefined;
}

export interface ConsentRequest {
  /** When the user was asked. */
  since: string;
  /** What the user would type in a terminal instead, such as `ring cycle approve`. */
  command: string;
  /** What their message must say, where any reply is not enough. */
  saying?: { word: string; test(text: string): boolean };
}

/** Passes in the user's terminal, or in a conversation where they have written since they were asked. */
export function requireConsent(root: string, { since, command, saying }: ConsentRequest): Consent {
  const session = currentSession();
  if (session === undefined) return { via: 'terminal' };
  const message = userMessageSince(root, session, since);
  // The part that was not kept may hold a condition.
  if (message && (!saying || (!message.cut && saying.test(message.text)))) return { via: 'message', at: message.at, text: message.text };
  askUser(root);
  const fault = message?.cut ? `is over ${KEPT_CHARACTERS} characters, so Ring did not read it all` : 'did not state it clearly';
  const scheduled = fs.existsSync(messageFile(root, session, 'scheduled.json'))
    ? ' The last prompt matches one that was scheduled, so it does not count: if they typed it, they must add a word, such as "please".'
    : '';
  throw new Refusal(
    `This is the user's decision, and ${message ? `their last message ${fault}` : 'they have not written since they were asked'}. ` +
      `Ask them${saying ? ` to reply "${saying.word}"` : ''} and end your turn. They can also run \`${command}\` in their own terminal.${scheduled}`,
  );
}
