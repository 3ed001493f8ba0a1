// Generated from scripts/workflows/review/duplicates.ts by `npm run compile`. Do not edit.
import { NARROW_KINDS } from "./answer.js";
const NEARBY_LINES = 3;
const ALIKE = { sameKind: 0.2, otherKind: 0.35, nearby: 0.5, question: 0.75 };
const FILLER = new Set(
  "the and for that this with when then than from into are was were not but its has have can will would any all which while without".split(
    " "
  )
);
export function findDuplicate(candidates, place, report) {
  return candidates.map((finding) => ({ finding, score: likeness(finding, place, report) })).filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.finding;
}
export function hasSameTitle({ reports }, { title }) {
  return reports.some((report) => sameText(report.title, title));
}
export function isSameQuestion(a, b) {
  return sameText(a, b) || sharedShare(wordsOf(a), wordsOf(b)) >= ALIKE.question;
}
export function sameText(a, b) {
  const bare = (text) => text.toLowerCase().replace(/[\s\p{P}]+/gu, "");
  return bare(a) === bare(b);
}
function likeness(finding, place, report) {
  const gap = Math.max(0, finding.line - place.end_line, place.line - finding.end_line);
  if (finding.file !== place.file || gap > NEARBY_LINES) return 0;
  if (gap === 0 && hasSameTitle(finding, report)) return 3;
  if (finding.reports.some(({ reviewer, round }) => reviewer === report.reviewer && round === report.round)) return 0;
  const code = wordsOf(`${finding.quote} ${place.quote}`);
  const prose = ({ title, failure }) => new Set([...wordsOf(`${title} ${failure}`)].filter((word) => !code.has(word)));
  const words = prose(report);
  const scores = finding.reports.map((other) => {
    if (!namesSameCode(other, report, code)) return 0;
    const shared = sharedShare(words, prose(other));
    const sameKind = other.kind === report.kind && report.kind !== "other";
    if (gap > 0) return sameKind && shared >= ALIKE.nearby ? shared : 0;
    if (sameKind && NARROW_KINDS.some((kind) => kind === report.kind)) return 1 + shared;
    return shared >= (sameKind ? ALIKE.sameKind : ALIKE.otherKind) ? 1 + shared : 0;
  });
  return Math.max(0, ...scores);
}
function namesSameCode(a, b, code) {
  const isEchoed = ({ title }, other) => {
    const named = [...wordsOf(title)].filter((word) => code.has(word));
    const mentioned = wordsOf(`${other.title} ${other.failure}`);
    return named.length === 0 || named.some((word) => mentioned.has(word));
  };
  return isEchoed(a, b) || isEchoed(b, a);
}
function wordsOf(text) {
  const words = text.replace(new RegExp("(\\p{Ll})(\\p{Lu})", "gu"), "$1 $2").toLowerCase().match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  return new Set(words.filter((word) => !FILLER.has(word)).map((word) => word.replace(/s$/, "").slice(0, 5)));
}
function sharedShare(a, b) {
  return 2 * [...a].filter((word) => b.has(word)).length / Math.max(1, a.size + b.size);
}
