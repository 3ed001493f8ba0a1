// Which briefs have an agent at work. Hooks run side by side, so each fact about a dispatch is a file of its own.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { currentCaller } from '../../shared/caller.js';
import { isRunning } from '../../shared/is-running.js';
import { s, type Infer } from '../../shared/schema.js';
import { tryReadJson } from '../../shared/text-file.js';
import { matches } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';

const sentSchema = s.object({
  agent: s.string(),
  session: s.string(),
  call: s.optional(s.string()),
  pid: s.optional(s.number()),
  at: s.number(),
});
type Sent = Infer<typeof sentSchema>;
type Mark = 'started' | 'background' | 'stopped' | 'sent-back';

/** Covers an agent whose end no event reported. */
const LONGEST_MS = 3 * 3600 * 1000;

const folderOf = (root: string, id = ''): string => path.join(root, '.ring', 'running', id.replace(/[^\w-]/g, '_'));

function sentOf(root: string, id: string): Sent | undefined {
  const sent = tryReadJson(path.join(folderOf(root, id), 'sent.json'));
  return matches(sentSchema, sent) ? sent : undefined;
}

export function noteDispatch(root: string, id: string, sent: Omit<Sent, 'at'>): void {
  forgetDispatch(root, id);
  writeJson(path.join(ringDir(root, 'running', id), 'sent.json'), { ...sent, at: Date.now() });
}

export function forgetDispatch(root: string, id: string): void {
  ringDir(root, 'running');
  fs.rmSync(folderOf(root, id), { recursive: true, force: true });
}

export function dispatches(root: string): (Sent & { id: string })[] {
  return (fs.existsSync(folderOf(root)) ? fs.readdirSync(folderOf(root)) : []).flatMap((id) => {
    const sent = sentOf(root, id);
    return sent ? [{ ...sent, id }] : [];
  });
}

/** Does nothing for a dispatch that is over. */
export function mark(root: string, id: string, fact: Exclude<Mark, 'sent-back'>): void {
  if (sentOf(root, id)) writeAtomic(path.join(ringDir(root, 'running', id), fact), '');
}

export function noteSentBack(root: string, id: string): void {
  writeAtomic(path.join(ringDir(root, 'running', id), 'sent-back'), '');
}

export function hasMark(root: string, id: string, fact: Mark): boolean {
  return fs.existsSync(path.join(folderOf(root, id), fact));
}

/** Whether a model asks about an agent that another conversation dispatched. */
export function wasSentElsewhere(root: string, id: string): boolean {
  const session = currentCaller()?.session ?? 'unknown';
  return session !== 'unknown' && sentOf(root, id)?.session !== session;
}

/** `stopped`: it died or was interrupted. Undefined where no agent has started, or one has ended in the usual way. */
export function agentState(root: string, id: string): 'working' | 'stopped' | undefined {
  const sent = sentOf(root, id);
  if (!sent || !(hasMark(root, id, 'started') || hasMark(root, id, 'background'))) return undefined;
  // A sandboxed command cannot see the client that runs it.
  const clientRuns = sent.pid === undefined || sent.pid === currentCaller()?.pid || isRunning(sent.pid);
  return clientRuns && !hasMark(root, id, 'stopped') && Date.now() - sent.at < LONGEST_MS ? 'working' : 'stopped';
}
