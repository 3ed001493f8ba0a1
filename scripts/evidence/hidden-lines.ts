// Finds the lines that a change tells the coverage tool to ignore. Some tools leave those out, and others report them as run.
import type { Hunk } from '../git/tree.js';
import { blockEnd } from './indentation.js';

const COMMENT = String.raw`(?:\/\/|\/\*+|#|^\s*\*)\s*`;
const TOOL = String.raw`(?:node:coverage|[cv]8|istanbul)`;
const inComment = (...forms: string[]): RegExp => new RegExp(`${COMMENT}(?:${forms.join('|')})`, 'i');

const START = inComment(String.raw`${TOOL} (?:disable|ignore start)\b`, 'LCOV_EXCL_START', ':nocov:', '@codeCoverageIgnoreStart');
const STOP = inComment(String.raw`${TOOL} (?:enable|ignore (?:stop|end))\b`, 'LCOV_EXCL_STOP', ':nocov:', '@codeCoverageIgnoreEnd');
const WHOLE_FILE = inComment(String.raw`${TOOL} ignore file\b`);
const COUNTED = inComment(String.raw`(?:node:coverage|[cv]8) ignore next(?: (\d+))?`);
const BLOCK = inComment(
  String.raw`${TOOL} ignore (?:next|if|else)\b`,
  String.raw`pragma[:\s]?\s*no\s*cover`,
  'LCOV_EXCL_LINE',
  String.raw`@codeCoverageIgnore\b`,
  String.raw`\[.*(?:coverage\(off\)|not\((?:test|coverage|tarpaulin\w*)\)\))`,
);

const isMarker = (line: string): boolean => [START, WHOLE_FILE, BLOCK].some((marker) => marker.test(line));

/** `inReport` says whether the coverage report lists a line. Lines count from 1. */
export function hiddenLines(before: string, after: string, hunks: Hunk[], inReport: (line: number) => boolean): Set<number> {
  const lines = after.split(/\r?\n/);
  const hidden = new Set<number>();
  const old = before.split(/\r?\n/);
  const isNew = newMarkerJudge(old, lines, hunks);
  const hide = (from: number, to: number): void => {
    for (let at = from; at < Math.min(to, lines.length); at++) hidden.add(at + 1);
  };
  const lostItsEnd = (from: number, to: number): boolean =>
    hunks.some(({ oldStart, oldLines, newStart, newLines }) => {
      const removed = old.slice(oldStart - 1, oldStart - 1 + oldLines);
      return newStart > from && newStart + newLines <= to && removed.some((line) => STOP.test(line));
    });
  let rangeEnd = -1;
  for (const [at, line] of lines.entries()) {
    // SimpleCov opens and closes a range with the same word.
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

/** A marker that was edited in place, or moved along with its code, hid that code before. */
function newMarkerJudge(old: string[], lines: string[], hunks: Hunk[]): (at: number) => boolean {
  const withNext = (all: string[], at: number): string => `${all[at]?.trim()}\n${all[at + 1]?.trim()}`;
  const oldPlaces = new Set(old.flatMap((line, at) => (isMarker(line) ? [withNext(old, at)] : [])));
  const markersIn = (all: string[], start: number, length: number): number =>
    all.slice(start - 1, start - 1 + length).filter(isMarker).length;
  const grown = hunks.filter((hunk) => markersIn(lines, hunk.newStart, hunk.newLines) > markersIn(old, hunk.oldStart, hunk.oldLines));
  return (at) =>
    !oldPlaces.has(withNext(lines, at)) && grown.some(({ newStart, newLines }) => at + 1 >= newStart && at + 1 < newStart + newLines);
}
