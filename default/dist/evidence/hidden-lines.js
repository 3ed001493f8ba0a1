// Generated from scripts/evidence/hidden-lines.ts by `npm run compile`. Do not edit.
import { blockEnd } from "./indentation.js";
const COMMENT = String.raw`(?:\/\/|\/\*+|#|^\s*\*)\s*`;
const TOOL = String.raw`(?:node:coverage|[cv]8|istanbul)`;
const inComment = (...forms) => new RegExp(`${COMMENT}(?:${forms.join("|")})`, "i");
const START = inComment(String.raw`${TOOL} (?:disable|ignore start)\b`, "LCOV_EXCL_START", ":nocov:", "@codeCoverageIgnoreStart");
const STOP = inComment(String.raw`${TOOL} (?:enable|ignore (?:stop|end))\b`, "LCOV_EXCL_STOP", ":nocov:", "@codeCoverageIgnoreEnd");
const WHOLE_FILE = inComment(String.raw`${TOOL} ignore file\b`);
const COUNTED = inComment(String.raw`(?:node:coverage|[cv]8) ignore next(?: (\d+))?`);
const BLOCK = inComment(
  String.raw`${TOOL} ignore (?:next|if|else)\b`,
  String.raw`pragma[:\s]?\s*no\s*cover`,
  "LCOV_EXCL_LINE",
  String.raw`@codeCoverageIgnore\b`,
  String.raw`\[.*(?:coverage\(off\)|not\((?:test|coverage|tarpaulin\w*)\)\))`
);
const isMarker = (line) => [START, WHOLE_FILE, BLOCK].some((marker) => marker.test(line));
export function hiddenLines(before, after, hunks, inReport) {
  const lines = after.split(/\r?\n/);
  const hidden = /* @__PURE__ */ new Set();
  const old = before.split(/\r?\n/);
  const isNew = newMarkerJudge(old, lines, hunks);
  const hide = (from, to) => {
    for (let at = from; at < Math.min(to, lines.length); at++) hidden.add(at + 1);
  };
  const lostItsEnd = (from, to) => hunks.some(({ oldStart, oldLines, newStart, newLines }) => {
    const removed = old.slice(oldStart - 1, oldStart - 1 + oldLines);
    return newStart > from && newStart + newLines <= to && removed.some((line) => STOP.test(line));
  });
  let rangeEnd = -1;
  for (const [at, line] of lines.entries()) {
    if (at <= rangeEnd || !isMarker(line)) continue;
    if (START.test(line)) {
      const stop = lines.findIndex((later, index) => index > at && STOP.test(later));
      rangeEnd = stop < 0 ? lines.length : stop;
    }
    if (!isNew(at) && !(rangeEnd > at && lostItsEnd(at, rangeEnd))) continue;
    if (rangeEnd > at) hide(at, rangeEnd);
    else if (WHOLE_FILE.test(line)) hide(0, lines.length);
    else {
      const first = /^\s*(\/\/|#|\*|\/\*(?!.*\*\/\s*\S))/.test(line) ? at + 1 : at;
      const counted = COUNTED.exec(line);
      if (counted) hide(first, first + Number(counted[1] ?? 1));
      for (let inside = first, end = blockEnd(lines, first); inside < end; inside++) if (!inReport(inside + 1)) hidden.add(inside + 1);
    }
  }
  return hidden;
}
function newMarkerJudge(old, lines, hunks) {
  const withNext = (all, at) => `${all[at]?.trim()}
${all[at + 1]?.trim()}`;
  const oldPlaces = new Set(old.flatMap((line, at) => isMarker(line) ? [withNext(old, at)] : []));
  const markersIn = (all, start, length) => all.slice(start - 1, start - 1 + length).filter(isMarker).length;
  const grown = hunks.filter((hunk) => markersIn(lines, hunk.newStart, hunk.newLines) > markersIn(old, hunk.oldStart, hunk.oldLines));
  return (at) => !oldPlaces.has(withNext(lines, at)) && grown.some(({ newStart, newLines }) => at + 1 >= newStart && at + 1 < newStart + newLines);
}
