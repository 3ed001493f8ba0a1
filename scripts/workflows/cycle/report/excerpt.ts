// Cuts a test run's log down to what a reader wants: the command, the first failure and the closing totals.
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { count } from '../../../shared/markdown.js';
import { isInside } from '../../../shared/workspace.js';
import type { CycleReport, UnitReport } from './data.js';
import { pathShortener, type Shorten } from '../../../evidence/local-paths.js';

const MAX_READ_BYTES = 512 * 1024;
const MAX_LINE_CHARACTERS = 240;
const TAIL_LINES = 10;
/** The units share the page's allowance, so that a page of 500 stays light. */
const CHARACTERS = { page: 1_500_000, mostPerLog: 4_000, leastPerLog: 1_000 };

const FAILURE = /^\s*(✖|✕|×|●|--- FAIL|FAIL(ED)?\b|not ok\b|_{3,} \S|E {3}|panic:|\w*Error\b)/;
/** Where runners that list every test first go on to say why each failed. */
const FAILURE_DETAILS = /^(✖ failing tests:|⎯+ Failed Tests|=+ FAILURES)/;
const SUCCESS = /^\s*(✔|✓|--- PASS|PASS\b|ok\b|(ℹ pass|Tests:?)\s.*\d|=* ?\d+ passed)/;
const FOREIGN_FRAME = /^\s+(at|❯) .*(\bnode:|node_modules[\\/]|<anonymous>\)$)/;

export interface ExcerptLine {
  kind: 'command' | 'failure' | 'success' | 'gap' | 'plain';
  text: string;
}

/** Gives nothing when the log is gone, as it is in another clone. */
export type ExcerptReader = (unit: UnitReport, step: 'red' | 'green') => ExcerptLine[] | undefined;

export function excerptReader(root: string, { units }: CycleReport): ExcerptReader {
  const share = CHARACTERS.page / (2 * units.filter(({ status }) => status !== 'pending').length);
  const budget = Math.min(CHARACTERS.mostPerLog, Math.max(CHARACTERS.leastPerLog, share));
  const shorten = pathShortener(root);
  return (unit, step) => {
    const log = unit.steps.find((candidate) => candidate.step === step)?.log;
    const text = log === undefined ? undefined : readLog(root, log);
    const names = step === 'red' ? (unit.red_tests ?? []).map(({ id }) => id.split(' > ').at(-1) ?? id) : undefined;
    return text === undefined ? undefined : excerpt(text, budget, names, shorten);
  };
}

/** With `redTests`, the excerpt is about their failure. Without, it is the end of the log. */
export function excerpt(log: string, budget: number, redTests?: string[], shorten: Shorten = (text) => text): ExcerptLine[] {
  const lines = shorten(stripVTControlCharacters(log))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.slice(line.trimEnd().lastIndexOf('\r') + 1).trimEnd())
    .map((line) => (line.length > MAX_LINE_CHARACTERS ? `${line.slice(0, MAX_LINE_CHARACTERS)}…` : line))
    .filter((line, at, all) => !FOREIGN_FRAME.test(line) && (line !== '' || all[at - 1] !== ''));
  const all = [...lines.keys()];
  const byWorth = [
    Math.max(
      0,
      lines.findLastIndex((line) => line.startsWith('$ ')),
    ),
    ...(redTests ? failureLines(lines, redTests) : []),
    ...all.toReversed(),
  ];
  const kept = new Set<number>();
  let room = budget;
  for (const at of byWorth) {
    if (kept.has(at)) continue;
    // A short line still takes a row of the page.
    room -= Math.max(60, lines[at]?.length ?? 0);
    if (room < 0) break;
    kept.add(at);
  }
  const shown = all.filter((at) => kept.has(at));
  const gap = (amount: number): ExcerptLine[] => (amount > 0 ? [{ kind: 'gap', text: `… ${count(amount, 'line')} left out` }] : []);
  return [
    ...shown.flatMap((at, index) => [...gap(at - (shown[index - 1] ?? -1) - 1), classified(lines[at] ?? '')]),
    ...gap(lines.length - 1 - (shown.at(-1) ?? -1)),
  ];
}

/** Line numbers, the most telling first: the failure and its surroundings, the totals, then what follows the failure. */
function failureLines(lines: string[], redTests: string[]): number[] {
  const details = Math.max(
    0,
    lines.findIndex((line) => FAILURE_DETAILS.test(line)),
  );
  const own = lines.findIndex((line, at) => at >= details && FAILURE.test(line) && redTests.some((name) => line.includes(name)));
  const first = own >= 0 ? own : lines.findIndex((line, at) => at >= details && FAILURE.test(line));
  if (first < 0) return [];
  const all = [...lines.keys()];
  // `go test` prints the reason before the verdict.
  const before = all.slice(Math.max(0, first - 3), first).reverse();
  // pytest prints the test's source first, and the reason after it.
  const reason = all.filter((at) => at > first && lines[at]?.startsWith('E   ')).slice(0, 3);
  return [...reason, ...all.slice(first, first + 7), ...before, ...all.slice(-TAIL_LINES).reverse(), ...all.slice(first)];
}

function classified(text: string): ExcerptLine {
  if (text.startsWith('$ ')) return { kind: 'command', text };
  return { kind: FAILURE.test(text) ? 'failure' : SUCCESS.test(text) ? 'success' : 'plain', text };
}

/** The state file can come from someone else's commit, so only Ring's own evidence folder is read. */
function readLog(root: string, log: string): string | undefined {
  try {
    const file = fs.realpathSync(path.resolve(root, log));
    const stats = fs.statSync(file);
    if (!stats.isFile() || !isInside(path.join(fs.realpathSync(root), '.ring', 'cycles'), file)) return undefined;
    if (stats.size <= MAX_READ_BYTES) return fs.readFileSync(file, 'utf8');
    const half = MAX_READ_BYTES / 2;
    return [readPart(file, 0, half), `… ${stats.size - MAX_READ_BYTES} bytes not read`, readPart(file, stats.size - half, half)].join('\n');
  } catch {
    return undefined;
  }
}

function readPart(file: string, position: number, length: number): string {
  const buffer = Buffer.alloc(length);
  const descriptor = fs.openSync(file, 'r');
  try {
    return buffer.toString('utf8', 0, fs.readSync(descriptor, buffer, 0, length, position));
  } finally {
    fs.closeSync(descriptor);
  }
}
