import { describe, expect, it } from 'vitest';
import { loadParser, type Grammar } from '../../../scripts/code/syntax/parser.js';
import { mutantsOf, withMutant } from '../../../scripts/evidence/mutation/mutants.js';

const WRAP = {
  go: (body: string, result = '') => `package p\nfunc f() ${result} {\n${body}\n}\n`,
  javascript: (body: string) => `\nasync function f() {\n${body}\n}\n`,
  typescript: (body: string) => `\nfunction f() {\n${body}\n}\n`,
  python: (body: string) => `\ndef f():\n${body.replace(/^/gm, '    ')}\n`,
};

/** The faults in the body's first line. Each must still parse, and differ. */
async function faults(grammar: keyof typeof WRAP & Grammar, body: string, result?: string) {
  const text = WRAP[grammar](body, result);
  const mutants = await mutantsOf(text, grammar, new Set([3]));
  const parser = await loadParser(grammar);
  for (const mutated of mutants.map((mutant) => withMutant(text, mutant))) {
    expect(mutated).not.toBe(text);
    expect(
      parser.parse(mutated, (top) => top.hasError),
      mutated,
    ).toBe(false);
  }
  return mutants.map(({ change }) => change.replaceAll('`', ''));
}

describe('faults', () => {
  it.each([
    ['javascript', 'if (a < b) {\n go(); }', ['a < b becomes a <= b', 'a < b is always false', 'a < b is always true']],
    ['python', 'if a >= b:\n    go()', ['a >= b becomes a > b', 'a >= b is always false', 'a >= b is always true']],
    ['go', 'if a && b {\n run() }', ['a && b is always false', 'a is left out of the &&', 'b is left out of the &&']],
    ['python', 'x = a or b or c', ['c is left out of the or', 'a is left out of the or', 'b is left out of the or']],
    ['javascript', 'while (more()) {\n go(); }', ['more() is negated']],
    ['python', 'x = 1 if ok else 2', ['ok is always false', 'ok is always true']],
    ['javascript', 'await save("é😀", true);', ['save("é😀", true) is dropped', 'true becomes false in ("é😀", true)']],
    ['go', 'total += n', ['total += n becomes total -= n', 'total += n is dropped']],
    ['python', 'self.seen = name', ['self.seen = name is dropped']],
    ['typescript', 'return name.trim();', ['returns undefined in place of name.trim()', '.trim() is dropped from name.trim()']],
    ['python', 'return a, b', ['returns None in place of a, b']],
    ['javascript', 'const r = /^a$/;', ['^a$ loses its ^', '^a$ loses its $']],
  ] as const)('%s: %s', async (grammar, body, expected) => {
    expect(await faults(grammar, body)).toEqual(expected);
  });

  it("follow a Go function's result types", async () => {
    expect(await faults('go', 'return name, nil', '(string, error)')).toEqual(['returns "" in place of name']);
    expect(await faults('go', 'return 0, err', '(int, error)')).toEqual(['returns nil in place of err']);
  });

  it.each([
    ['javascript', 'console.log(a + b, true);'],
    ['javascript', 'if (verbose) this.logger.debug(a);'],
    ['javascript', 'const message = "a" + b + c, day = 24 * 60;'],
    ['typescript', 'let on: true;'],
    ['go', 'log.Printf("%d", a+b)'],
    ['go', 'defer file.Close()'],
    ['go', 'mu.Lock()'],
    ['go', 'xs := make([]int, 0, n+1)'],
    ['python', 'assert a < b'],
    ['python', 'if sys.platform == "win32":\n    go()'],
  ] as const)('leave out noise in %s: %s', async (grammar, body) => {
    expect(await faults(grammar, body)).toEqual([]);
  });

  it('leave out those that change nothing', async () => {
    expect(await faults('go', 'if n > most {\n n = most }')).toEqual(['n > most is always false', 'n > most is always true']);
    expect(await faults('go', 'if len(xs) > 0 {\n for range xs { run() } }')).toEqual(['len(xs) > 0 is always false']);
  });

  it.each([
    ['javascript', 'if (!s.includes("?"))\n return s;', ['!s.includes("?") is always true']],
    ['python', 'if "%" not in s:\n    return s', ['"%" not in s is always true']],
    ['go', 'if len(xs) == 0 {\n return }\nfor range xs { run() }', ['len(xs) == 0 is always true']],
    ['go', 'if strings.Contains(s, "_") {\n s = strings.ReplaceAll(s, "_", "") }', ['strings.Contains(s, "_") is always false']],
    ['javascript', 'if (b !== undefined)\n a.b = b;', ['b !== undefined is always false']],
    ['javascript', 'for (; i < s.length; )\n go();', ['i < s.length is negated']],
    [
      'javascript',
      'if (a !== b) { return a < b ?\n 1 : 2; }',
      ['a !== b is always false', 'a !== b is always true', 'a < b is always false', 'a < b is always true'],
    ],
    ['javascript', 'const all = list || [], copy = all.slice();', ['list is left out of the ||']],
  ] as const)('leave out the one that changes nothing in %s: %s', async (grammar, body, expected) => {
    expect(await faults(grammar, body)).toEqual(expected);
  });

  it.each([
    ['javascript', 'if (s.includes("://"))\n return s;', 's.includes("://") is always false'],
    ['go', 'if len(xs) == 0 {\n return }\nrun(xs[0])', 'len(xs) == 0 is always false'],
    ['javascript', 'if (a === b) go(); if (a < b) go();', 'a < b becomes a <= b'],
    ['go', 'for i < length {\n run() }', 'i < length becomes i <= length'],
  ] as const)('keep the one that only looks idle in %s: %s', async (grammar, body, expected) => {
    expect(await faults(grammar, body)).toContain(expected);
  });
});
