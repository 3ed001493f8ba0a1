// Sends leaks to the engineer, and keeps the record of which regression tests Ring saw fail.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../shared/atomic-file.js';
import { createBrief, readAnswer, type Brief } from '../shared/briefs/store.js';
import { joinWords } from '../shared/command-line.js';
import { fenced, oneLine, paragraphs } from '../shared/markdown.js';
import { s, type Infer } from '../shared/schema.js';
import { readJson } from '../shared/text-file.js';
import { validated } from '../shared/validate.js';
import { ringDir } from '../shared/workspace.js';
import { standardsFor } from '../standards/api.js';
import type { AuditOptions, PackageResult } from './audit.js';
import { describeLeak } from './leak.js';
import { ENGINEER, leakText } from './report.js';

const answerSchema = s.object({ summary: s.text(), blocked: s.optional(s.string()) });
/** One file for each leak, so that engineers at work in different packages need no lock. */
const sentSchema = s.object({
  format_version: s.enum([1]),
  package: s.text(),
  leak: s.text(),
  brief: s.text(),
  red_test: s.optional(s.text()),
});
type Sent = Infer<typeof sentSchema>;

const sentFile = (root: string, id: string): string => path.join(ringDir(root, 'leaks', 'sent'), `${id}.json`);

function readSent(root: string): [string, Sent][] {
  const names = fs.readdirSync(ringDir(root, 'leaks', 'sent')).filter((name) => name.endsWith('.json'));
  return names
    .map((name) => name.slice(0, -5))
    .map((id) => [id, validated(sentSchema, readJson(sentFile(root, id)), `.ring/leaks/sent/${id}.json`)]);
}

function commandFor({ dir }: PackageResult, { safe, exclude, tags }: AuditOptions): string {
  const flags = [
    ...safe.map((name) => `--safe=${name}`),
    ...exclude.map((pattern) => `--exclude=${pattern}`),
    ...(tags ? [`--tags=${tags}`] : []),
  ];
  return joinWords(['ring', 'leaks', dir === '.' ? dir : `./${dir}`, ...flags]);
}

export function sendToEngineer(root: string, result: PackageResult, options: AuditOptions, guide: string | undefined): Brief {
  const { dir, leaks, failure, gaps } = result;
  const command = commandFor(result, options);
  const body = paragraphs(
    `# Goroutine leaks in ${oneLine(dir)}`,
    'Work in this package only: other engineers may be at work in the others. Do not commit.',
    guide && `Read ${guide} first. It maps a stack to its pattern and its fix.`,
    leaks.length > 0 &&
      paragraphs(
        '## Leaks',
        ...leaks.map(leakText),
        'For each, in this order:',
        '1. Write a regression test that drives the path which strands the goroutine, under `defer goleak.VerifyNone(t, goleak.IgnoreCurrent())`.\n' +
          `2. Before you touch the code, run \`${command} --test TestName\` from the project root. It must list this leak. ` +
          'Ring records that, and the report names each leak whose test it never saw fail.\n' +
          '3. Give the goroutine a way out. A longer sleep, a deleted test or an ignore option hides the leak and fixes nothing.',
      ),
    failure &&
      paragraphs(
        '## The tests give no verdict',
        fenced(failure),
        'Mend the cause if it lies in this package; otherwise report it as `blocked`.',
      ),
    gaps.length > 0 &&
      paragraphs('## Missing cover', fenced(gaps.join('\n')), 'If new cover shows a leak, see its test fail, then fix it.'),
    `You are done when \`${command}\` has no line for this package. If something stops you, add \`"blocked": "why"\` to your answer.`,
    standardsFor(root, undefined, ENGINEER, [path.posix.join(dir, 'leak.go')]).block,
  );
  const answerExample = { summary: 'Each cause, its fix and its test.' };
  const brief = createBrief(root, { agent: ENGINEER, label: oneLine(`Leaks in ${dir}`, 60), body, answerSchema, answerExample });
  const earlier = new Map(readSent(root));
  for (const leak of leaks) {
    writeJson(sentFile(root, leak.id), {
      ...earlier.get(leak.id),
      format_version: 1,
      package: dir,
      leak: describeLeak(leak),
      brief: brief.id,
    });
  }
  return brief;
}

/** Notes which of the leaks that were sent this one test reproduces. */
export function recordRed(root: string, packages: PackageResult[], test: string): string[] {
  const seen = new Set(packages.flatMap(({ leaks }) => leaks.map(({ id }) => id)));
  const reproduced = readSent(root).filter(([id]) => seen.has(id));
  for (const [id, sent] of reproduced) writeJson(sentFile(root, id), { ...sent, red_test: test });
  return reproduced.map(([, { leak }]) => `Recorded: ${test} reproduces ${leak}.`);
}

/** What became of the leaks that were sent. A leak counts as gone only where goleak still watches and the tests pass. */
export function outcomesOf(root: string, packages: PackageResult[]): string[] {
  return readSent(root).flatMap(([id, { package: dir, leak, brief, red_test }]) => {
    const result = packages.find((known) => known.dir === dir);
    const blocked = readAnswer(root, brief, answerSchema)?.value.blocked;
    if (!result || result.known_safe.some((safe) => safe.id === id)) return [];
    if (result.verdict !== 'PASS') return blocked ? [`The engineer is blocked in ${dir}: ${oneLine(blocked, 300)}`] : [];
    return [`No longer seen: ${leak}. ${red_test ? `${red_test} failed before the fix.` : 'No regression test was seen to fail first.'}`];
  });
}

/** Ends a repair, so that later audits do not report its leaks again. */
export function forgetSent(root: string, packages: PackageResult[]): void {
  for (const [id, sent] of readSent(root)) if (packages.some(({ dir }) => dir === sent.package)) fs.rmSync(sentFile(root, id));
}
