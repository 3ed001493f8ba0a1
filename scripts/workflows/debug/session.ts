// What is known about the failure being debugged. It is on disk, so that it outlives a compaction or a conversation.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { Refusal } from '../../shared/errors.js';
import { readVersioned } from '../../shared/format-version.js';
import { s, type Infer } from '../../shared/schema.js';
import { ringDir } from '../../shared/workspace.js';

export const SESSION_FILE = '.ring/debug/session.json';
export const RESULTS = ['confirmed', 'refuted', 'unclear'] as const;

const sessionSchema = s.object({
  format_version: s.enum([1]),
  id: s.string(),
  symptom: s.string(),
  start: s.string({ description: 'A snapshot of the working tree before any debugging.' }),
  reproduction: s.optional(
    s.object({
      tree: s.string({ description: 'The snapshot that contains its files.' }),
      files: s.array(s.string()),
      tests: s.array(s.object({ id: s.string(), message: s.string() })),
      runs: s.number(),
      failures: s.number(),
      log: s.string(),
      judged: s.array(s.object({ commit: s.string(), verdict: s.enum(['good', 'bad', 'skip']) })),
      first_bad: s.optional(s.string()),
    }),
  ),
  hypotheses: s.array(
    s.object({ claim: s.string(), expect: s.string(), result: s.optional(s.enum(RESULTS)), saw: s.optional(s.string()) }),
  ),
});

export type Session = Infer<typeof sessionSchema>;
export type Reproduction = NonNullable<Session['reproduction']>;

export function readSession(root: string): Session | undefined {
  const file = path.join(root, SESSION_FILE);
  return fs.existsSync(file) ? readVersioned(file, sessionSchema, 1, { label: SESSION_FILE }) : undefined;
}

export function openSession(root: string): Session {
  const session = readSession(root);
  if (!session) throw new Refusal('No failure is being debugged. Begin with `ring debug start --symptom TEXT`.');
  return session;
}

export function reproductionOf({ reproduction }: Session): Reproduction {
  if (!reproduction)
    throw new Refusal('Ring has not seen the failure yet. Write a test that shows it, then run `ring debug reproduce FILE`.');
  return reproduction;
}

export function saveSession(root: string, session: Session): void {
  ringDir(root, 'debug');
  writeJson(path.join(root, SESSION_FILE), session);
}

/** Keeps the record beside its logs, and returns where. */
export function closeSession(root: string, { id }: Session): string {
  fs.renameSync(path.join(root, SESSION_FILE), path.join(ringDir(root, 'debug', id), 'session.json'));
  return `.ring/debug/${id}/session.json`;
}
