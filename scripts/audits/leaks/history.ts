// The record of a repair: the leaks that Ring saw, the tests that it saw fail, and what the engineers say they did.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { readAnswer, whyUnanswered } from '../../agents/briefs/store.js';
import { oneLine } from '../../shared/markdown.js';
import { s, type Infer, type Schema } from '../../shared/schema.js';
import { readJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import type { PackageResult } from './audit.js';
import { describeLeak } from './leak.js';

export const answerSchema = s.object({
  summary: s.text(),
  fixed: s.optional(s.array(s.object({ leak: s.text(), test: s.optional(s.string()) }))),
  blocked: s.optional(s.string()),
});

// One file for each leak and each brief, so that engineers at work in different packages need no lock.
const seenSchema = s.object({ format_version: s.enum([1]), package: s.text(), leak: s.text(), red_test: s.optional(s.text()) });
const briefedSchema = s.object({ format_version: s.enum([1]), package: s.text(), at: s.text(), block_raised: s.optional(s.boolean()) });
type Seen = Infer<typeof seenSchema>;
type Folder = 'sent' | 'briefed';

const fileOf = (root: string, folder: Folder, id: string): string => path.join(ringDir(root, 'leaks', folder), `${id}.json`);

function recordsOf<T extends { package: string }>(root: string, folder: Folder, schema: Schema<T>, dir: string): [string, T][] {
  return fs
    .readdirSync(ringDir(root, 'leaks', folder))
    .filter((name) => name.endsWith('.json'))
    .map((name) => name.slice(0, -5))
    .map((id): [string, T] => [id, validated(schema, readJson(fileOf(root, folder, id)), `.ring/leaks/${folder}/${id}.json`)])
    .filter(([, record]) => record.package === dir);
}

const seenIn = (root: string, dir: string): [string, Seen][] => recordsOf(root, 'sent', seenSchema, dir);

function briefedIn(root: string, dir: string): [string, Infer<typeof briefedSchema>][] {
  return recordsOf(root, 'briefed', briefedSchema, dir).sort(([, a], [, b]) => a.at.localeCompare(b.at, 'en'));
}

const briefsOf = (root: string, dir: string): string[] => briefedIn(root, dir).map(([id]) => id);

/** Whether the package's latest engineer is blocked. True once for each block, so that the next run goes on. */
export function raiseBlock(root: string, { dir }: PackageResult): boolean {
  const [brief, record] = briefedIn(root, dir).at(-1) ?? [];
  if (!brief || record?.block_raised || !readAnswer(root, brief, answerSchema)?.value.blocked) return false;
  writeJson(fileOf(root, 'briefed', brief), { ...record, block_raised: true });
  return true;
}

export function recordBrief(root: string, result: PackageResult, brief: string): void {
  writeJson(fileOf(root, 'briefed', brief), { format_version: 1, package: result.dir, at: new Date().toISOString() });
  recordLeaks(root, result, undefined);
}

/** Notes the leaks of a package under repair, those that new cover exposed included. `test` is the one test that was run. */
export function recordLeaks(root: string, { dir, leaks }: PackageResult, test: string | undefined): string[] {
  if (briefsOf(root, dir).length === 0) return [];
  const earlier = new Map(seenIn(root, dir));
  for (const leak of leaks) {
    const red_test = test ?? earlier.get(leak.id)?.red_test;
    writeJson(fileOf(root, 'sent', leak.id), { format_version: 1, package: dir, leak: describeLeak(leak), red_test });
  }
  return test ? leaks.map((leak) => `Recorded: ${test} reproduces ${describeLeak(leak)}.`) : [];
}

function engineersWord(root: string, { dir, verdict }: PackageResult, seen: Seen[]): string[] {
  const briefs = briefsOf(root, dir);
  const answers = briefs.map((brief) => readAnswer(root, brief, answerSchema)?.value);
  return briefs.flatMap((brief, index) => {
    const answer = answers[index];
    const isOpen = brief === briefs.at(-1) && verdict !== 'PASS';
    if (!answer) return isOpen ? [`The engineer in ${dir}: ${oneLine(whyUnanswered(root, brief), 300)}.`] : [];
    const claims = (answer.fixed ?? []).map(({ leak, test }) => {
      const wasRed = test && seen.some(({ red_test }) => red_test === test);
      const basis = wasRed
        ? `Ring saw ${test} fail first`
        : `only reported by the engineer: Ring did not see ${oneLine(test || 'a test', 100)} fail first`;
      return `Reported fixed in ${dir} (${basis}): ${oneLine(leak, 500)}`;
    });
    if (answer.blocked && answers.slice(index + 1).some(Boolean))
      return claims.length > 0 ? [...claims, `An earlier attempt in ${dir}, before it was blocked: ${oneLine(answer.summary, 1_000)}`] : [];
    const blocked = isOpen && answer.blocked ? [`The engineer is blocked in ${dir}: ${oneLine(answer.blocked, 300)}`] : [];
    return [...claims, `The engineer's report on ${dir}: ${oneLine(answer.summary, 1_000)}`, ...blocked];
  });
}

/** What the repair of a package has come to. A leak counts as gone only where goleak still watches and the tests pass. */
export function historyOf(root: string, result: PackageResult): string[] {
  const seen = seenIn(root, result.dir);
  const present = new Set([...result.leaks, ...result.known_safe].map(({ id }) => id));
  const fate = result.verdict === 'PASS' ? 'No longer seen' : 'Seen earlier, and not shown to be gone until the package passes';
  const absent = seen
    .filter(([id]) => !present.has(id))
    .map(
      ([, { leak, red_test }]) =>
        `${fate}: ${leak}. ${red_test ? `${red_test} failed before the fix.` : 'No regression test was seen to fail first.'}`,
    );
  return [
    ...absent,
    ...engineersWord(
      root,
      result,
      seen.map(([, record]) => record),
    ),
  ];
}

/** Ends a repair, so that later audits do not report it again. */
export function forgetRepair(root: string, { dir }: PackageResult): void {
  for (const [id] of seenIn(root, dir)) fs.rmSync(fileOf(root, 'sent', id));
  for (const id of briefsOf(root, dir)) fs.rmSync(fileOf(root, 'briefed', id));
}
