// Decides whether two reports are one defect. In doubt they stay apart: a repeat costs a line, a wrong merge hides a bug.
import { NARROW_KINDS } from './answer.js';
import type { Finding, Report } from './finding.js';
import type { Place } from './locate.js';

const NEARBY_LINES = 3;
/** The share of words that two reports must have in common. */
const ALIKE = { sameKind: 0.2, otherKind: 0.35, nearby: 0.5, question: 0.75 };
const FILLER = new Set(
  'the and for that this with when then than from into are was were not but its has have can will would any all which while without'.split(
    ' ',
  ),
);

/** The finding that this report repeats. */
export function findDuplicate(candidates: Finding[], place: Place, report: Report): Finding | undefined {
  return candidates
    .map((finding) => ({ finding, score: likeness(finding, place, report) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)[0]?.finding;
}

/** For reports with no verified place: only the words can tell. */
export function hasSameTitle({ reports }: Finding, { title }: Report): boolean {
  return reports.some((report) => sameText(report.title, title));
}

export function isSameQuestion(a: string, b: string): boolean {
  return sameText(a, b) || sharedShare(wordsOf(a), wordsOf(b)) >= ALIKE.question;
}

export function sameText(a: string, b: string): boolean {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s\p{P}]+/gu, '');
  return bare(a) === bare(b);
}

/** Zero for another defect. */
function likeness(finding: Finding, place: Place, report: Report): number {
  const gap = Math.max(0, finding.line - place.end_line, place.line - finding.end_line);
  if (finding.file !== place.file || gap > NEARBY_LINES) return 0;
  if (gap === 0 && hasSameTitle(finding, report)) return 3;
  // A reviewer that lists two things in one answer means two things.
  if (finding.reports.some(({ reviewer, round }) => reviewer === report.reviewer && round === report.round)) return 0;

  // Any two reports on one line share that line's identifiers, so those prove nothing.
  const code = wordsOf(`${finding.quote} ${place.quote}`);
  const prose = ({ title, failure }: Report): Set<string> => new Set([...wordsOf(`${title} ${failure}`)].filter((word) => !code.has(word)));
  const words = prose(report);
  const scores = finding.reports.map((other) => {
    if (!namesSameCode(other, report, code)) return 0;
    const shared = sharedShare(words, prose(other));
    const sameKind = other.kind === report.kind && report.kind !== 'other';
    if (gap > 0) return sameKind && shared >= ALIKE.nearby ? shared : 0;
    if (sameKind && NARROW_KINDS.some((kind) => kind === report.kind)) return 1 + shared;
    return shared >= (sameKind ? ALIKE.sameKind : ALIKE.otherKind) ? 1 + shared : 0;
  });
  return Math.max(0, ...scores);
}

/** False where each title names a part of the line that the other report never mentions, such as two values that may each be nil. */
function namesSameCode(a: Report, b: Report, code: Set<string>): boolean {
  const isEchoed = ({ title }: Report, other: Report): boolean => {
    const named = [...wordsOf(title)].filter((word) => code.has(word));
    const mentioned = wordsOf(`${other.title} ${other.failure}`);
    return named.length === 0 || named.some((word) => mentioned.has(word));
  };
  return isEchoed(a, b) || isEchoed(b, a);
}

/** Cutting a word to five letters is a stemmer good enough for `validates` and `validation`. */
function wordsOf(text: string): Set<string> {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  return new Set(words.filter((word) => !FILLER.has(word)).map((word) => word.replace(/s$/, '').slice(0, 5)));
}

function sharedShare(a: Set<string>, b: Set<string>): number {
  return (2 * [...a].filter((word) => b.has(word)).length) / Math.max(1, a.size + b.size);
}
