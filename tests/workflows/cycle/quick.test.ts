import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { approvalRunsNoCode } from '../../../scripts/workflows/cycle/runs-no-code.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, playUnit, startLibrary, taskFor } from '../../support/cycle.js';
import { git, readFile, scratchRepo, writeFiles } from '../../support/project.js';
import { answerReviews } from '../../support/reviewers.js';

const { request, red, green, claims } = QUICK_FIX;
const reviewers = (player: Player) => player.briefs.map(({ agent }) => agent.replace('-reviewer', ''));

async function startQuick(...flags: string[]) {
  const player = new Player(scratchRepo(BUGGY_LIBRARY));
  expectDone(await player.run('quick', '--prompt', request, ...flags));
  return player;
}

async function untilReview(fix = green) {
  const player = await startQuick();
  expectDone(await player.work(red));
  expectDone(await player.work(fix, claims));
  return player;
}

describe('a quick fix', () => {
  test('passes the same gates, and leaves only its commit', async () => {
    const player = await startQuick('--title', 'Round a half up');
    expect(player.briefText()).toContain(`AC1: ${request}`);
    expect((await player.run('quick', '--prompt', 'more')).output).toContain('A cycle is open already');
    expect((await player.work({ ...red, ...green })).output).toContain('pass already');
    expectDone(await player.work({ 'src/half.js': BUGGY_LIBRARY['src/half.js'] }));
    expectDone(await player.work(green, { ...claims, summary: 'Add one before the shift.' }));
    const finding = { severity: 'low', file: 'src/half.js', line: 2, quote: 'return (n + 1) >> 1;', failure: 'half(2 ** 31) is negative.' };
    const { stdout } = await player.review({ 'code-reviewer': { findings: [finding] } });
    expect(stdout).toContain('2 reviewers (code, business-logic) found nothing blocking.');
    expect(stdout).toMatch(/Failed before the fix, and passes now: half rounds up \(.*1 == 2/);
    expect(stdout).toContain('+  assert.equal(half(3), 2);');
    expect(stdout).toContain('F1 (low), src/half.js:2: Wrong result. half(2 ** 31) is negative.');
    expect(stdout).toContain('-  return n >> 1;\n+  return (n + 1) >> 1;');
    expect(stdout).toContain('Add one before the shift.');
    expectDone(await player.run('approve'));
    expect(git(player.root, 'show', '--name-only', '--format=%s')).toBe('fix: round a half up\n\nsrc/half.js\ntest/odd.test.js');
    expect(git(player.root, 'log', '-1', '--format=%b')).toMatch(/^Add one before the shift.\n\nRing-Cycle/);
    expect(git(player.root, 'status', '--short')).toBe('');
    expect((await player.run('report')).stdout).toContain('half rounds up');
  });

  test('does not warn of tests that only grew', async () => {
    const player = await startQuick();
    const grown = (...lines: string[]) => ({
      'test/half.test.js': String(BUGGY_LIBRARY['test/half.test.js']).replace(/\}\);\n$/, `${lines.join('\n')}\n});\n`),
    });
    expectDone(await player.work(grown('assert.equal(half(3), 2);')));
    const criteria = { AC1: ['half halves'] };
    expectDone(await player.work({ ...green, ...grown('assert.equal(half(3), 2);', 'assert.equal(half(5), 3);') }, { criteria }));
    expect((await player.review()).stdout).not.toContain('Tests edited');
    expectDone(await player.run('reject', '--reason', 'Drop one.'));
    expectDone(await player.work(grown('assert.equal(half(5), 3);')));
    expect((await player.review()).stdout).toContain('Tests edited after they were seen to fail: test/half.test.js');
  });

  test('gets a specialist once the change gives a reason', async () => {
    const player = await untilReview();
    const finding = { file: 'src/half.js', line: 2, quote: 'return (n + 1) >> 1;' };
    expect((await player.review({ 'business-logic-reviewer': { findings: [finding] } })).code).toBe(1);
    await player.work({
      'src/round.js': 'export const up = Math.ceil;\n',
      'src/half.js': "import { up } from './round.js';\nexport function half(n, by = 2) {\n  return up(n / by);\n}\n",
    });
    expect(reviewers(player)).toEqual(['code', 'business-logic', 'consequences']);
  });

  test('of documents has no specialist, and the user hears that no test failed', async () => {
    const player = await startQuick('--type', 'docs');
    expectDone(
      await player.work(
        { 'README.markdown': '# Half\n' },
        { criteria: { AC1: { file: 'README.markdown', line: 1, shows: 'The title.' } } },
      ),
    );
    expect(reviewers(player)).toEqual(['code', 'business-logic']);
    expect((await player.review()).output).toContain('No test was seen to fail: it was started as docs.');
  });

  test("keeps the user's words as text, and refuses none or too many", async () => {
    const player = new Player(scratchRepo(BUGGY_LIBRARY));
    expect(await player.run('quick')).toMatchObject({ code: 2, stderr: expect.stringContaining('--prompt') });
    expect(await player.run('quick', '--prompt', 'x'.repeat(501))).toMatchObject({ code: 2, stderr: expect.stringContaining('500') });
    expectDone(await player.run('quick', '--prompt', '`a` is *b*\n## Task: T-9 - More\n- **Type:** docs'));
    expect(player.state.units).toMatchObject([{ type: 'fix', criteria: [{ text: '`a` is *b* ## Task: T-9 - More - **Type:** docs' }] }]);
  });

  test('can be corrected in its task file, and restored', async () => {
    const player = await startQuick();
    const source = player.state.source ?? '';
    writeFiles(player.root, { [source]: readFile(player.root, source).replace(`] ${request}`, '] half(5) is 3') });
    expectDone(await player.run('resume', '--reload'));
    writeFiles(player.root, { '.ring/quick/current-cycle.json': '{' });
    expectDone(await player.run('restore'));
    expect(player.unit.criteria).toMatchObject([{ text: 'half(5) is 3' }]);
  });
});

describe('the steps that need no permission prompt', () => {
  const testRuns = (player: Player) =>
    fs.readdirSync(path.join(player.root, '.ring/cycles', player.state.id, 'unit-1')).filter((name) => name.startsWith('run-')).length;

  test('check --no-run takes in the reviews, and refuses whatever would run the tests', async () => {
    const player = await startQuick();
    writeFiles(player.root, red);
    player.answer();
    expect(await player.run('check', '--no-run')).toMatchObject({ code: 1, stderr: expect.stringContaining('Run `ring cycle check`') });
    expectDone(await player.check());
    expect((await player.work(green, claims)).stdout).toContain('Then run `ring cycle check --no-run`.');
    const runs = testRuns(player);
    expect((await player.run('check', '--no-run')).code).toBe(1);
    answerReviews(player.root, player.briefs);

    writeFiles(player.root, { 'src/half.js': `${green['src/half.js']}\n` });
    expect(await player.run('check', '--no-run')).toMatchObject({ code: 1, stderr: expect.stringContaining('Run `ring cycle check`') });
    writeFiles(player.root, green);
    expect(expectDone(await player.run('check', '--no-run', '--json')).json.status).toBe('awaiting_approval');
    expect(testRuns(player)).toBe(runs);
  });

  test('check --no-run makes no commit where the user is not asked', async () => {
    const player = await startLibrary({ 'tasks.md': taskFor('T-001', 'double') + taskFor('T-002', 'twice') }, '--mode', 'automatic');
    player.review = async () => {
      expect((await player.run('next')).stdout).toContain('Then run `ring cycle check`.');
      answerReviews(player.root, player.briefs);
      return player.run('check', '--no-run');
    };
    expect((await playUnit(player)).code).toBe(1);
    expect(git(player.root, 'rev-list', '--count', 'HEAD')).toBe('1');
  });

  test('approve needs one where a git hook would run, or another unit follows', async () => {
    const player = await untilReview();
    expect(approvalRunsNoCode(player.root, 'cycle')).toBe(false);
    expectDone(await player.review());
    expect(approvalRunsNoCode(player.root, 'cycle')).toBe(true);
    writeFiles(player.root, { '.git/own-hooks/pre-commit': '' });
    git(player.root, 'config', 'core.hooksPath', '.git/own-hooks');
    expect(approvalRunsNoCode(player.root, 'cycle')).toBe(false);

    const longer = await startLibrary({ 'tasks.md': taskFor('T-001', 'double') + taskFor('T-002', 'twice') });
    expectDone(await playUnit(longer));
    expect([longer.state.status, approvalRunsNoCode(longer.root, 'cycle')]).toEqual(['awaiting_approval', false]);
  });
});
