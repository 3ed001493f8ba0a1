import { describe, expect, it } from 'vitest';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { changedFiles, snapshotTree } from '../../../scripts/git/tree.js';
import { command } from '../../../scripts/workflows/review/command.js';
import { seatsFor } from '../../../scripts/workflows/review/seating.js';
import { commitAll, readFile, scratchRepo, writeFiles } from '../../support/project.js';
import { AFTER, FILE, NIL, changedRepo, open, round } from './fixture.js';

const source = (body: string) => `// Works for any n.\nexport function f(n) {\n  ${body}\n}\n`;
const lines = (name, count) => Array.from({ length: count }, (_, at) => `const ${name}${at} = '${'x'.repeat(40)}';\n`).join('');
const CORE = ['code', 'business-logic', 'security', 'test', 'nil-safety'];

it.each<[string, string, string, string, string[], string[]]>([
  ['plain arithmetic', 'a.js', source('return n + 1;'), source('return n * 2;'), [], []],
  ['a password', 'a.js', source('return n.password > 1;'), source('return n.password > 2;'), ['security'], []],
  ['a comment on passwords', 'a.js', source('return 1;'), source('// No password.\nreturn n.author;'), [], []],
  ['a folder about access', 'auth/a.js', source('return n > 1;'), source('return n > 2;'), ['security'], []],
  ['a new parameter', 'a.js', source(''), source('').replace('f(n)', 'f(n, m)'), ['consequences'], ['consequences']],
  ['a new export', 'a.js', source(''), `${source('')}export const MOST = 2;\n`, [], []],
  ['a migration', 'migrations/1.txt', 'a\n', 'b\n', ['consequences'], ['consequences']],
  ['a dropped call', 'a.js', source('return round(n);'), source('return n;'), [], ['dead-code']],
  ['a new loop', 'a.js', source('return n;'), source('while (n) return n;'), [], ['performance']],
  ['a test', 'a.test.js', source('login(n);'), source('while (n) return n;'), [], []],
])('%s adds only the reviewers that it gives a reason for', (_, file, before, after, toLean, toCore) => {
  const root = scratchRepo({ [file]: before });
  writeFiles(root, { [file]: after });
  const tree = snapshotTree(root);
  const running = (pool) =>
    seatsFor(
      root,
      { round: { base: 'HEAD', tree, files: [file], pool, seats: [], carried: { findings: [] } } } as never,
      changedFiles(root, 'HEAD', tree),
    )
      .filter((seat) => !seat.not_applicable)
      .map(({ name }) => name.replace('-reviewer', ''));
  expect(running('lean')).toEqual(['code', 'business-logic', ...toLean]);
  expect(running('focused')).toEqual([...CORE, ...toCore]);
});

describe('the lean pool', () => {
  it('shows the whole of a short file and the commit messages, and keeps its answers when widened', async () => {
    const root = scratchRepo({ 'a.js': lines('a', 100) });
    writeFiles(root, { 'a.js': `${lines('a', 100)}const last = 1;\n` });
    commitAll(root, 'Count the last one');
    const start = async (pool) => (await command.subcommands.start.run(['--base', 'HEAD~1', '--pool', pool], root)).json.dispatch;
    const lean = await start('lean');
    expect(readFile(root, /\.ring\S+md/.exec(lean[0].prompt)[0])).toMatch(/Count the last one[^]*\n const a0 =[^]*\+const last/);
    expect(readFile(root, /\.ring\S+md/.exec(lean[0].prompt)[0])).not.toContain('DESIGN-FIT');
    expect(await start('initial')).toEqual([...lean, ...Array(3).fill(expect.anything())]);
  });

  it('splits a large change by folder, with each line in one area, and gives a specialist only its files', async () => {
    const root = scratchRepo({ keep: '' });
    const files = { 'api/a.js': lines('a', 250), 'api/b.js': lines('b', 250), 'db/c.js': lines('c', 500), 'db/login.js': 'check();\n' };
    writeFiles(root, { ...files, 'test/a.test.js': lines('t', 900) });
    const { pending } = await open(root, { pool: 'lean' });
    const read = ({ id, agent }) => [agent, ...readBriefText(root, id).match(/(?<=^\+\+\+ b\/).*/gm)].join(' ');
    expect(pending.map(read)).toEqual([
      'code-reviewer api/a.js api/b.js',
      'code-reviewer db/c.js db/login.js',
      'business-logic-reviewer api/a.js api/b.js',
      'business-logic-reviewer db/c.js db/login.js',
      'security-reviewer db/login.js',
    ]);
    expect(readFile(root, /New test files .* in (\S+diff)/.exec(readBriefText(root, pending[0].id))[1])).toContain('t899');
  });
});

describe('an edit to only comments, formatting or documents', () => {
  const status = async (root) => (await command.subcommands.status.run([], root)).json;

  it('needs no new round, and the report says that it was not reviewed', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [{ ...NIL, severity: 'low' }] } });
    writeFiles(root, { [FILE]: `// Orders\n${AFTER.replaceAll(';', '')}`, 'README.md': 'Orders.' });
    expect(await status(root)).toMatchObject({
      verdict: 'PASS',
      findings: [{ line: 13 }],
      warnings: [expect.stringContaining('not reviewed')],
    });
    writeFiles(root, { 'README.md': 'All orders.' });
    expect(await open(root)).toMatchObject({ verdict: 'PASS', round: 1 });
    writeFiles(root, { [FILE]: AFTER.replace('*', '+') });
    expect((await status(root)).verdict).toBe('STALE');
  });

  it('closes no finding by itself, but can be put up as its fix', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [NIL] } });
    writeFiles(root, { [FILE]: `// Callers pass known ids.\n${AFTER}` });
    expect((await status(root)).verdict).toBe('FAIL');
    expect(await open(root)).toMatchObject({ verdict: 'INCOMPLETE', round: 2 });
  });
});
