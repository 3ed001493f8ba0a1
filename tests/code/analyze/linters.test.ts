// Needs: go, staticcheck.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LINTERS } from '../../../scripts/code/analyze/linters/run.js';
import { findProgram } from '../../../scripts/shared/process.js';
import { REPO_ROOT, git, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { GO_MOD, output } from './support.js';

async function lint(before, after, args = [], env = {}) {
  const root = scratchRepo({ '.gitignore': '.venv\n', ...before });
  writeFiles(root, after);
  for (const file of Object.keys(after)) if (file.startsWith('.venv/')) fs.chmodSync(path.join(root, file), 0o755);
  const PATH = [path.join(REPO_ROOT, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter);
  const { code } = await ring(root, ['analyze', '--all-modified', ...args], { env: { PATH, ...env } });
  const { tools, findings, status } = output(root, 'static-analysis');
  const found = findings.map((f) => `${f.tool} ${f.rule} ${f.file}:${f.line} ${f.on_changed_line}`);
  return { root, code, status, found, tools: Object.fromEntries(tools.map((run) => [run.tool, run])) };
}

test('real go vet and staticcheck', async () => {
  const old = 'package p\n\nfunc Old(a int) int {\n\ta = a\n\treturn a\n}\n';
  const { found, tools } = await lint({ ...GO_MOD, 'p/a.go': old }, { 'p/a.go': `${old}\nfunc New(a int) bool { return a == a }\n` });
  expect([tools['go vet'].status, tools.staticcheck.status]).toEqual(['completed', 'completed']);
  expect(found).toEqual(expect.arrayContaining(['staticcheck SA4000 p/a.go:8 true', 'go vet assign p/a.go:4 false']));
});

test('Go that does not compile is a failure, and the other phases go on', async () => {
  const { root, code, status, tools } = await lint(GO_MOD, { 'a.go': 'package p\n\nfunc F() { missing() }\n' });
  expect([code, status, tools['go vet'].status, tools.staticcheck.status]).toEqual([1, 'failed', 'failed', 'failed']);
  expect(tools['go vet'].reason).toContain('missing');
  expect(output(root, 'ast').status).toBe('completed');
});

test('real tsc and eslint, which leave no file behind', async () => {
  const { root, found } = await lint(
    {
      'tsconfig.json':
        '{ "compilerOptions": { "composite": true, "lib": ["es5"], "types": [], "skipLibCheck": true }, "include": ["*.ts"] }',
      'eslint.config.mjs': "export default [{ rules: { eqeqeq: 'error' } }];\n",
      'a.ts': 'export const a = 1;\n',
      'user.ts': "import { a } from './a';\nexport const n: number = a;\n",
    },
    { 'a.ts': "export const a = 'one';\n", 'b.js': 'export const b = (x) => x == 1;\n' },
  );
  expect(found).toEqual(['eslint eqeqeq b.js:1 true', 'tsc TS2322 user.ts:2 false']);
  expect(git(root, 'status', '--porcelain')).toBe(' M a.ts\n?? b.js');
});

test('a crash, a time-out, a missing linter and the environment', async () => {
  const script = (code) => `#!${process.execPath}\n${code}\n`;
  const linters = {
    '.venv/bin/ruff': script(
      "console.log(JSON.stringify([{ code: String(process.env.API_TOKEN), filename: 'a.py', location: { row: 1 } }]))",
    ),
    '.venv/bin/mypy': script("throw new Error('boom')"),
    '.venv/bin/pylint': script('setInterval(() => {}, 1000)'),
  };
  const PATH = scratchDir();
  fs.symlinkSync(findProgram('git'), path.join(PATH, 'git'));
  const { status, found, tools } = await lint({}, { 'a.py': 'a = 1\n', ...linters }, ['--timeout', '5s'], { API_TOKEN: 'secret', PATH });
  expect([status, tools.mypy.status, tools.pylint.status, tools.bandit.status]).toEqual(['failed', 'failed', 'timed_out', 'missing']);
  expect(found).toEqual(['ruff undefined a.py:1 true']);
});

const parse = (name, report) =>
  LINTERS.find((linter) => linter.name === name).parse({
    stdout: typeof report === 'string' ? report : JSON.stringify(report),
    stderr: '',
  });

test.each([
  [
    'golangci-lint',
    { Issues: [{ FromLinter: 'errcheck', Text: 'm', Severity: '', Pos: { Filename: 'f', Offset: 9, Line: 3, Column: 5 } }], Report: {} },
    'errcheck warning',
  ],
  [
    'gosec',
    { 'Golang errors': {}, Issues: [{ severity: 'HIGH', rule_id: 'G101', details: 'm', file: 'f', line: '3-4', column: '5' }], Stats: {} },
    'G101 error',
  ],
  ['ruff', [{ code: 'F401', message: 'm', filename: 'f', location: { row: 3, column: 5 }, fix: null }], 'F401 warning'],
  ['mypy', 'f:3:5: error: m  [arg-type]\nf:3:5: note: see\nFound 1 error in 1 file (checked 1 source file)\n', 'arg-type error'],
  [
    'pylint',
    [{ type: 'convention', line: 3, column: 4, path: 'f', symbol: 'invalid-name', message: 'm', 'message-id': 'C0103' }],
    'invalid-name info',
  ],
  [
    'bandit',
    { errors: [], results: [{ filename: 'f', line_number: 3, col_offset: 4, issue_severity: 'MEDIUM', issue_text: 'm', test_id: 'B608' }] },
    'B608 warning',
  ],
])("%s's report is read", (name, report, expected) => {
  const [rule, severity] = expected.split(' ');
  expect(parse(name, report)).toMatchObject([{ rule, severity, file: 'f', line: 3, column: 5, message: 'm' }]);
});

test.each([
  ['gosec', { 'Golang errors': { f: [{ line: 1, column: 1, error: 'undefined: x' }] }, Issues: [] }],
  ['bandit', { errors: [{ filename: 'f', reason: 'syntax error' }], results: [] }],
  ['golangci-lint', 'panic: runtime error'],
  ['tsc', "error TS18003: No inputs were found in config file 'tsconfig.json'."],
])('%s output that means "not checked" is never clean', (name, report) => {
  expect(() => parse(name, report)).toThrow();
});
