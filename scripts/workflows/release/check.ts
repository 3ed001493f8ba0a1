import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { count, oneLine } from '../../shared/markdown.js';
import { citationProblems } from './check-citations.js';
import { coverageProblems } from './check-coverage.js';
import { layoutProblems } from './check-layout.js';
import { shortSha } from './commits.js';
import { collectFacts, type Facts } from './facts.js';
import {
  assumptionsIn,
  categoryOf,
  cellsOf,
  changesOf,
  folded,
  ratingOf,
  sectionTitled,
  textOf,
  type Guide,
  type Problem,
} from './guide.js';
import { CATEGORY_EMOJI } from './labels.js';
import { GUIDES_FOLDER } from './naming.js';
import { resolveRange } from './range.js';
import type { Repository } from './repository.js';

export interface GuideReport {
  ok: boolean;
  findings: (Problem & { file: string })[];
  /** What the user sees before the guide is saved. */
  preview: string;
}

/** The range is `refs`, or else the commits in the guide's header: a branch may have moved since. */
export async function checkGuide(repository: Repository, guide: Guide, refs: string[]): Promise<GuideReport> {
  const [base = guide.baseSha, target = guide.targetSha] = refs;
  if (base === undefined || target === undefined) {
    throw new InputError(
      `${guide.file} has no "Base SHA" and "Target SHA" in its header. Name the range: ring release check GUIDE BASE TARGET.`,
    );
  }
  const { facts, diff } = await collectFacts(resolveRange(repository, base, target));
  const problems = [
    ...rangeProblems(guide, facts),
    ...coverageProblems(guide, facts),
    ...citationProblems(guide, facts, diff),
    ...layoutProblems(guide),
  ];
  for (const message of facts.warnings) problems.push({ severity: 'warning', rule: 'range', line: 1, message });
  const findings = problems.map((problem) => ({ file: guide.file, ...problem }));
  return { ok: findings.every(({ severity }) => severity !== 'error'), findings, preview: previewOf(guide, facts) };
}

function rangeProblems({ baseSha, targetSha }: Guide, facts: Facts): Problem[] {
  const pairs: [string | undefined, string, string][] = [
    [baseSha, facts.base_sha, facts.base],
    [targetSha, facts.target_sha, facts.target],
  ];
  return pairs
    .filter(([stated, actual]) => stated !== undefined && !actual.startsWith(stated))
    .map(([stated = '', actual, ref]) => ({
      severity: 'error',
      rule: 'range',
      line: 1,
      message: `The header has ${shortSha(stated)}, but ${ref} is ${shortSha(actual)}.`,
    }));
}

function previewOf(guide: Guide, facts: Facts): string {
  const { labels, lines } = guide;
  const changes = changesOf(guide);
  const field = (name: string): string | undefined =>
    lines
      .map(cellsOf)
      .find(([label = '']) => folded(label) === folded(name))?.[1]
      ?.replaceAll('`', '');
  const amounts = labels.categories.map((name, index) => ({
    name,
    index,
    amount: changes.filter((section) => categoryOf(section, labels) === index).length,
  }));
  return [
    lines.find(({ heading }) => heading)?.heading?.title,
    `${field(labels.header.comparison) ?? `${facts.base}...${facts.target}`}, ${field(labels.header.mode) ?? labels.header.modes[facts.mode]}`,
    amounts
      .filter(({ amount }) => amount > 0)
      .map(({ name, index, amount }) => `${name} ${CATEGORY_EMOJI[index]} ${amount}`)
      .join(', '),
    ...changes.slice(0, 5).map(({ title }) => `  ${oneLine(title, 120)}`),
    rollbackVerdict(guide),
    `${count(
      lines.reduce((sum, line) => sum + assumptionsIn(line, labels), 0),
      'assumption',
    )} to validate`,
    `Saves as ${GUIDES_FOLDER}/${path.basename(guide.file)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A release can be undone only as safely as its riskiest change. The guide's own verdict is above its matrix. */
function rollbackVerdict(guide: Guide): string | undefined {
  const { labels } = guide;
  const ratings = changesOf(guide).flatMap((section) => ratingOf(section, labels) ?? []);
  if (ratings.length === 0) return undefined;
  const matrix = sectionTitled(guide, labels.matrix)?.lines ?? [];
  const table = matrix.findIndex((line) => cellsOf(line).length > 0);
  const stated = oneLine(textOf(matrix.slice(0, Math.max(table, 0))).replaceAll('**', ''), 400).trim();
  return `Rollback: ${labels.safety[Math.max(...ratings)]}, by its riskiest section${stated ? `. The guide says: ${stated}` : ''}`;
}

export function describeFindings({ findings }: GuideReport): string {
  return findings.map(({ file, line, severity, message }) => `${path.basename(file)}:${line}: ${severity}: ${message}`).join('\n');
}
