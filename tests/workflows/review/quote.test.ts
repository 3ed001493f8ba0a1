import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findDuplicate } from '../../../scripts/workflows/review/duplicates.js';
import { dismisses } from '../../../scripts/workflows/review/decide.js';
import { findQuote } from '../../../scripts/workflows/review/quote.js';

const SOURCE = [
  'func load(id string) error {',
  '\tuser, err := repo.Find(id)',
  '\tif err != nil {',
  '\t\treturn err',
  '\t}',
  '\tsend(user.Email, args...)',
  '\treturn err',
  '}',
].join('\n');

describe('finding a quote', () => {
  it.each([
    ['other indentation', '  user, err :=  repo.Find( id )', 2, 2],
    ['part of a line', 'user.Email', 6, 6],
    ['several lines joined', 'if err != nil { return err }', 3, 5],
    ['diff markers', '+\tuser, err := repo.Find(id)\n+\tif err != nil {', 2, 3],
    ['both sides of a diff', '-\tuser := repo.Must(id)\n+\tuser, err := repo.Find(id)', 2, 2],
    ['line numbers', '     2\t\tuser, err := repo.Find(id)\n     3\t\tif err != nil {', 2, 3],
    ['backticks', '`repo.Find(id)`', 2, 2],
    ['a fence', '```go\nrepo.Find(id)\n```', 2, 2],
    ['an ellipsis', 'user, err := repo.Find(id)\n// ...\nsend(user.Email, args...)', 2, 6],
  ])('forgives %s', (_, quote, line, endLine) => {
    expect(findQuote(SOURCE, quote, 40)[0]).toEqual({ line, endLine });
  });

  it.each(['repo.FindByID(id)', 'if err == nil {', 'send(user.Email)\n...\nrepo.Find(id)', 'repo.Find(id)\npanic(err)', '...', '+'])(
    'does not find %j',
    (quote) => {
      expect(findQuote(SOURCE, quote, 2)).toEqual([]);
    },
  );

  it('takes the nearest of two places', () => {
    expect(findQuote(SOURCE, 'return err', 8).map(({ line }) => line)).toEqual([7, 4]);
  });

  it('counts a trivial quote only at the line that was given', () => {
    expect(findQuote(SOURCE, '}', 5)).toEqual([{ line: 5, endLine: 5 }]);
    expect(findQuote(SOURCE, '}', 2)).toEqual([]);
  });

  it('finds any line of any file at its own number', () => {
    const lines = fc.array(fc.string({ unit: 'grapheme-ascii' }), { minLength: 1, maxLength: 30 });
    const property = fc.property(lines, fc.nat(), (texts, pick) => {
      const index = pick % texts.length;
      fc.pre(texts[index].trim() !== '');
      const [span] = findQuote(texts.join('\n'), texts[index], index + 1);
      expect(span.line <= index + 1 && span.endLine >= index + 1).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('telling a repeat from another defect', () => {
  const quote = 'rows, _ := db.Query("SELECT * FROM users WHERE name = " + req.Name + opts.Suffix)';
  const place = (line = 10) => ({ file: 'a.go', line, end_line: line, quote });
  const report = (reviewer, [kind, title, failure]) => ({ reviewer, round: 1, severity: 'high', kind, title, failure, fix: '' });
  const isRepeat = (first, second, { line = 10, reviewer = 'b' } = {}) =>
    findDuplicate([{ ...place(), reports: [report('a', first)] }], place(line), report(reviewer, second)) !== undefined;
  const injection = ['injection', 'SQL injection', 'A crafted name ends the string and runs arbitrary SQL.'];
  const dropped = [
    'error-handling',
    'Error is discarded',
    'When the database is down the error is ignored and the caller sees an empty list.',
  ];

  it('merges one defect in other words', () => {
    expect(isRepeat(injection, ['injection', 'Unparameterised statement', 'An attacker reads every table.'])).toBe(true);
    expect(
      isRepeat(dropped, ['logic', 'Ignored error hides an outage', 'The database error is ignored, so the caller gets an empty list.']),
    ).toBe(true);
  });

  it('keeps two defects on one line apart', () => {
    expect(isRepeat(injection, dropped)).toBe(false);
    expect(isRepeat(['nil', 'req may be nil', 'Panics.'], ['nil', 'opts may be nil', 'Panics.'])).toBe(false);
    expect(
      isRepeat(['logic', 'Case differs', 'Ann does not match ann.'], ['logic', 'Deleted accounts appear', 'No filter on removal.']),
    ).toBe(false);
  });

  it('keeps the same mistake at another place, and two reports of one reviewer, apart', () => {
    expect(isRepeat(injection, injection, { line: 30 })).toBe(false);
    expect(isRepeat(injection, ['injection', 'Second hole', 'Other input.'], { reviewer: 'a' })).toBe(false);
  });
});

describe("reading the user's dismissal", () => {
  it.each([
    'dismiss F2',
    'Dismiss f1, F2 and F3: by design',
    'fix F1; ignore F2',
    'dismiss F1-F4',
    'fix F1 and dismiss the rest',
    'dismiss all',
    'F1 is real. F2 is on purpose, dismiss it. Fix the other two',
  ])('%j dismisses F2', (message) => expect(dismisses(message, 'F2')).toBe(true));

  it.each([
    'fix F2',
    'dismiss F1, fix F2',
    "don't dismiss F2",
    'dismiss F21',
    'dismiss all but F2',
    'should I dismiss F2?',
    'can we dismiss F2 and F3?',
    'ok',
    'skip all the tests',
    'dismiss all low findings',
    'F2 is real; F3 is on purpose, dismiss it',
    "F2 is real, don't dismiss it",
  ])('%j does not', (message) => expect(dismisses(message, 'F2')).toBe(false));
});
