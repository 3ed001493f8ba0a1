// Needs: go.
import { expect, test } from 'vitest';
import { proveFindings } from '../../../scripts/workflows/review/api.js';
import { scratchRepo, writeFiles } from '../../support/project.js';
import { round, verify } from './fixture.js';

const subtest = (body) => ({
  file: 'first_test.go',
  content: `package a\n\nimport "testing"\n\nfunc TestFirst(t *testing.T) {\n\tt.Run("one", func(t *testing.T) {\n${body}\n\t})\n}\n`,
});

test("in Go, a subtest's assertion reproduces a bug, and a panic or another test's failure does not", async () => {
  const root = scratchRepo({
    'go.mod': 'module a\n\ngo 1.19\n',
    'old_test.go': 'package a\n\nimport "testing"\n\nfunc TestOld(t *testing.T) { t.Fatal("old") }\n',
  });
  writeFiles(root, { 'a.go': 'package a\n\nfunc First(xs []int) int { return xs[1] }\n' });
  const findings = ['one', 'two', 'three'].map((title) => ({ file: 'a.go', line: 3, quote: 'return xs[1]', title }));
  await round(root, { 'code-reviewer': { findings } }, { pool: 'lean', prove: true });
  const tests = {
    F1: subtest('if n := First([]int{1, 2}); n != 1 { t.Fatalf("got %d", n) }'),
    F2: subtest('First([]int{1})'),
    F3: subtest('First([]int{1, 2})'),
  };
  verify(root, { tests });
  expect((await proveFindings(root, 'r')).findings.map(({ proof }) => proof)).toMatchObject([
    { state: 'reproduced', note: expect.stringContaining('got 2') },
    { state: 'unproven', note: expect.stringContaining('panic') },
    { state: 'unproven', note: expect.stringContaining('passed') },
  ]);
});
