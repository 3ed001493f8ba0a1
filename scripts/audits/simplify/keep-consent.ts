// Whether the user has just said to keep an item. The permission hook loads this, so it parses no code.
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { s, type Infer } from '../../shared/schema.js';
import { readJsonIfPresent } from '../../shared/text-file.js';
import { askUser, currentSession, userMessageSince } from '../../agents/user-consent.js';
import { matches } from '../../shared/validate.js';
import { findProjectRoot } from '../../shared/workspace.js';
import { latestRun, runFolder, type Run } from '../../agents/explorers/api.js';

const offeredSchema = s.array(s.object({ id: s.text(), name: s.text(), file: s.text() }));
type Offered = Infer<typeof offeredSchema>;

const KEEP = /\bkeep\b(.*?)(?=\bkeep\b|$)/gi;
const DOUBT = /\b(?:not?|never|if|unless|whether|cannot|dont)\b|n['’]t\b/i;
const NAME = /^[\p{L}\p{N}_.$#/-]+/u;

const offeredFile = (root: string, run: Run): string => path.join(runFolder(root, run.id), 'offered.json');

/** Notes the items that the report puts to the user, and starts to listen for their answer. */
export function offerItems(root: string, run: Run, items: Offered): void {
  writeJson(
    offeredFile(root, run),
    items.map(({ id, name, file }) => ({ id, name, file })),
  );
  if (items.length > 0) askUser(root);
}

/** The words that follow "keep" as a list. "Keep A, B can go" names A alone, and a question or a denial names nothing. */
export function namedToKeep(message: string): string[] {
  const sentences = message.replace(/[`*"]/g, '').split(/(?<=[.!?;])\s+|\n/);
  return sentences
    .filter((sentence) => !sentence.trim().endsWith('?'))
    .flatMap((sentence) =>
      [...sentence.matchAll(KEEP)].flatMap(({ 1: rest = '', index }) => {
        if (DOUBT.test(sentence.slice(0, index))) return [];
        const [list = ''] = rest.split(/\b(?:because|since|but)\b|:| - /i);
        const entries = list
          .trim()
          .replace(/^(?:both|the) /i, '')
          .split(/\s*(?:,\s*and\b|,|&|\band\b)\s*/i);
        const end = entries.findIndex((entry, at) => at > 0 && entry.trim().includes(' '));
        return entries.slice(0, end < 0 ? undefined : end).flatMap((entry) => NAME.exec(entry)?.[0].replace(/\.$/, '') ?? []);
      }),
    );
}

/** `target` is an id or `FILE#Name`. A name that two items have settles neither. */
export function userSaidKeep(cwd: string, target: string): boolean {
  const [root, session] = [findProjectRoot(cwd), currentSession()];
  const run = root && latestRun(root, 'simplify');
  if (!root || !run || session === undefined) return false;
  const offered = readJsonIfPresent(offeredFile(root, run));
  if (!matches(offeredSchema, offered)) return false;
  const item = offered.find(({ id, name, file }) => id === target.toUpperCase() || `${file}#${name}` === target);
  if (!item) return false;
  const isUnique = offered.filter(({ name }) => name === item.name).length === 1;
  return namedToKeep(userMessageSince(root, session, run.startedAt)?.text ?? '').some(
    (word) => word.toUpperCase() === item.id || word === `${item.file}#${item.name}` || (isUnique && word === item.name),
  );
}
