// Needs: chromium, browser-tools, ps.
// A quick fix is held to what the project has, and costs little.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, feature, nodeTest } from '../../support/cycle.js';
import { REPO_ROOT, git, readFile, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const API = { '.ring/config.json': '{ "service_type": "api" }' };
const FIXED = QUICK_FIX.green['src/half.js'];

async function afterRed(files = {}) {
  const player = new Player(scratchRepo({ ...BUGGY_LIBRARY, ...files }));
  expectDone(await player.run('quick', '--prompt', QUICK_FIX.request));
  expectDone(await player.work(QUICK_FIX.red));
  return player;
}

test('a service with no containers or tracing is asked for none, and the brief is under 3 KB', async () => {
  const player = await afterRed({ ...API, 'CONTRIBUTING.md': `# Contributing\n\n${'Be kind to reviewers.\n'.repeat(300)}` });
  expect(Buffer.byteLength(player.briefText())).toBeLessThan(3000);
  expect(player.briefText()).toMatch(/`ring standards for backend-engineer-typescript` prints them all[^]*url="CONTRIBUTING.md"/);
  expectDone(await player.work(QUICK_FIX.green, QUICK_FIX.claims));
  expect(player.unit.steps).toMatchObject({ devops: { status: 'not_applicable' }, sre: { status: 'not_applicable' } });
  expect(player.state.step).toBe('review');
});

test('the Dockerfile and example settings are kept true, and their old faults are left alone', async () => {
  const player = await afterRed({
    ...API,
    'src/half.js': 'export function half(n) {\n  return n >> (process.env.OLD ?? 1);\n}\n',
    Dockerfile: 'FROM scratch\nRUNN old\nCOPY src/half.js notes.txt dist /\n',
    'notes.txt': 'Notes.\n',
    '.env.example': 'A=1\n',
  });
  fs.rmSync(path.join(player.root, 'notes.txt'));
  const { stdout } = await player.work(
    {
      'src/half.js': "import { up } from './up.js';\nexport function half(n) {\n  return up(n) >> (process.env.OLD ?? 1);\n}\n",
      'src/up.js': 'export const up = (n) => n + (process.env.STEP ?? 1);\n',
    },
    QUICK_FIX.claims,
  );
  expect(player.state.pending?.problems, stdout).toEqual([
    'Dockerfile:3: notes.txt is copied, but no longer exists.',
    'Dockerfile does not copy src/up.js, which the copied code now uses.',
    '.env.example must name variables that the change reads: STEP (src/up.js:1).',
  ]);
  expectDone(await player.work({ Dockerfile: 'FROM scratch\n\nRUNN old\nCOPY src dist /\n', '.env.example': 'STEP=1\n' }));
  expect(player.state.step).toBe('review');
});

test('a fix in a file that logs is judged on its logs, and not on tracing that the project lacks', async () => {
  const logs = "export const report = (logger) => logger.info('pino');\n";
  const player = await afterRed({ ...API, 'src/half.js': BUGGY_LIBRARY['src/half.js'] + logs });
  expectDone(await player.work({ 'src/half.js': FIXED + logs }, QUICK_FIX.claims));
  const place = { file: 'src/half.js', line: 1, quote: 'function half' };
  const verdict = {
    verdict: 'FAIL',
    structured_logs: { status: 'pass', note: 'Kept.', evidence: [place] },
    trace_propagation: { status: 'fail', note: 'No tracer.', evidence: [] },
    operations: [{ ...place, instrumented: false }],
    issues: [],
  };
  expect(expectDone(await player.work({}, verdict)).stdout).toContain('gate 2 sre: passed; structured logs: pass');
});

test('an unrelated test runs twice for a fix, once for the next, and a formatting hook keeps the approval', async () => {
  const counter = scratchDir({ runs: '' });
  const count = nodeTest(
    'counts',
    `appendFileSync(${JSON.stringify(path.join(counter, 'runs'))}, 'x');`,
    "import { appendFileSync } from 'node:fs';",
  );
  const player = await afterRed({ 'test/count.test.js': count });
  expectDone(await player.work(QUICK_FIX.green, QUICK_FIX.claims));
  await player.review();
  expectDone(await player.run('approve'));
  expect(readFile(counter, 'runs')).toBe('xx');

  const { red, green, claims } = feature();
  expectDone(await player.run('quick', '--prompt', 'double(2) is 4', '--type', 'feature'));
  expectDone(await player.work(red));
  expectDone(await player.work(green, claims));
  await player.review();
  expect(readFile(counter, 'runs')).toBe('xxx');

  const format = `for (const f of ['src/double.js', 'src/half.js']) fs.writeFileSync(f, fs.readFileSync(f, 'utf8').replace(';', ''))`;
  writeFiles(player.root, { '.git/hooks/pre-commit': `#!/bin/sh\nnode -e "${format}" && git add src/double.js\n` });
  fs.chmodSync(path.join(player.root, '.git/hooks/pre-commit'), 0o755);
  expect(expectDone(await player.run('approve')).stdout).toMatch(/The review and the approval are still valid[^]*Committed[^]*complete/);
  expect(git(player.root, 'show', 'HEAD:src/double.js')).not.toContain(';');
  expect(git(player.root, 'status', '--short')).toBe(' M src/half.js');
});

test('the browser half of a service gets its own engineer, the formatter, and browser gates in place of service gates', async () => {
  const inWeb = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`web/${name}`, text]));
  const manifest = {
    type: 'module',
    scripts: { test: 'node --test' },
    devDependencies: { vite: '6', prettier: '3' },
  };
  const root = scratchRepo({
    ...inWeb({ ...BUGGY_LIBRARY, 'package.json': JSON.stringify(manifest), 'index.html': '<p></p>\n', '.prettierrc': '{}\n' }),
    'api/package.json': '{ "scripts": { "test": "node --test" } }\n',
    'api/main.test.js': "require('node:test')('serves', () => {});\n",
    'api/main.js': "require('node:http').createServer().listen(0);\n",
    '.gitignore': 'node_modules\n',
  });
  fs.symlinkSync(path.join(REPO_ROOT, 'node_modules'), path.join(root, 'web/node_modules'), 'junction');
  const player = new Player(root);
  expectDone(await player.run('quick', '--prompt', `In half.js, ${QUICK_FIX.request}`));
  expect([player.briefs[0]?.agent, player.briefText()]).toEqual([
    'frontend-engineer-typescript',
    expect.stringContaining('--test` in web.'),
  ]);
  expectDone(await player.work(inWeb(QUICK_FIX.red)));
  const { stdout } = expectDone(await player.work({ 'web/src/half.js': FIXED.replace('n + 1', 'n+1') }, QUICK_FIX.claims));
  expect(stdout).toMatch(/Formatted web\/src\/half.js[^]*gate 1 browser: passed[^]*gate 2 accessibility: passed[^]*gate 4/);
  expect(readFile(root, 'web/src/half.js')).toBe(FIXED);
});

test('a failure in a reused baseline is checked again, since its cause may be outside the tree', async () => {
  const outside = scratchDir();
  const flag = JSON.stringify(path.join(outside, 'installed'));
  const needy = nodeTest('needs a tool', `assert.ok(existsSync(${flag}));`, "import { existsSync } from 'node:fs';");
  const player = new Player(scratchRepo({ ...BUGGY_LIBRARY, 'test/needy.test.js': needy }));
  expect((await player.run('quick', '--prompt', QUICK_FIX.request)).stdout).toContain('1 test fails');
  await player.run('cancel');
  writeFiles(outside, { installed: '' });
  expect(expectDone(await player.run('quick', '--prompt', QUICK_FIX.request)).stdout).not.toContain('1 test fails');
});
