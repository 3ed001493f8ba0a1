import { describe, expect, test } from 'vitest';
import { saysApprove } from '../../../scripts/workflows/cycle/says-approve.js';
import { noteUserMessage } from '../../../scripts/agents/user-consent.js';
import { Player, expectDone, feature, playUnit, startLibrary, taskFor } from '../../support/cycle.js';
import { IN_CONVERSATION, git, readFile, ring, writeFiles } from '../../support/project.js';
import { answerReviews } from '../../support/reviewers.js';

const { red, green, claims } = feature();
const finding = (severity: string) => ({
  'code-reviewer': { findings: [{ severity, file: 'src/double.js', line: 2, quote: 'return n * 2;' }] },
});
const inConversation = ({ root }: Player) => new Player(root, 'cycle', IN_CONVERSATION);

async function atReview() {
  const player = await startLibrary();
  expectDone(await player.work(red));
  expectDone(await player.work(green, claims));
  return player;
}

describe('gate 4', () => {
  test('stays closed while one reviewer is missing, and when answers are for another tree', async () => {
    const player = await atReview();
    const [missing, ...others] = player.briefs;
    answerReviews(player.root, others);
    const partial = await player.check();
    expect([partial.code, partial.stdout]).toEqual([1, expect.stringContaining(`${missing.agent}: no answer yet`)]);

    answerReviews(player.root, [missing]);
    writeFiles(player.root, { 'untracked.txt': 'Added after the review.' });
    await player.check();
    expect(player.state.step).toBe('review');
    expect(player.briefs.map(({ agent }) => agent)).toEqual([missing, ...others].map(({ agent }) => agent));
  });

  test('stays closed on a medium finding, and all reviewers run again after the fix', async () => {
    const player = await atReview();
    const reviewers = player.briefs.map(({ agent }) => agent);
    const refused = await player.review(finding('medium'));
    expect([refused.code, refused.stdout]).toEqual([1, expect.stringContaining('F1 medium src/double.js:2')]);
    expect(player.briefText()).toContain('It gives a wrong result');

    await player.work({ 'src/double.js': 'export function double(n) {\n  return n + n;\n}\n' });
    expect(player.briefs.map(({ agent }) => agent)).toEqual(reviewers);
    expectDone(await player.review());
    expect((await player.run('approve')).stdout).toContain('T-001 scores 95 of 100 (1 medium finding)');

    expect((await player.run('feedback', '--lessons')).stdout).toContain('ring:prompt-quality-reviewer');
    const [, id] = /ring-brief: (\S+)/.exec((await player.run('feedback', '--lessons')).stdout) ?? [];
    expect((await ring(player.root, ['brief', id])).stdout).toContain('Finding (medium, fixed) at src/double.js');
    const lessons = [{ cause: 'No rule on sums.', evidence: 'T-001.', where: 'project_rules', change: 'Prefer <b>sums</b>.' }];
    expectDone(await ring(player.root, ['brief', id, '--record', '-'], { input: JSON.stringify({ lessons }) }));
    expectDone(await player.run('feedback', '--lessons'));
    expect(readFile(player.root, `docs/dev-cycle/feedback/${player.state.id}.md`)).toContain('Prefer \\<b\\>sums');
  });

  test('opens on a low finding, which the user is shown', async () => {
    const { stdout } = expectDone(await (await atReview()).review(finding('low')));
    expect(stdout.match(/.*\bF1\b.*/g)).toEqual([expect.stringMatching(/Open finding F1 \(low\), .*: Wrong result/)]);
  });

  test('opens once the user has dismissed a finding that the engineer disputes', async () => {
    const player = await atReview();
    await player.review(finding('high'));
    expect((await player.work({}, { summary: undefined, standards: undefined, blocked: 'F1 is mistaken.' })).stdout).toContain(
      'is blocked, and asks: "F1 is mistaken."',
    );
    expectDone(await ring(player.root, ['review', 'dismiss', 'F1', '--reason', 'It is right.']));
    expectDone(await player.run('resume'));
    expect(expectDone(await player.check()).stdout).toContain("Waiting for the user's approval");
  });
});

describe('gate 5', () => {
  test("takes no model's word, no earlier message and no approval of another tree", async () => {
    const terminal = await startLibrary();
    const model = inConversation(terminal);
    expect((await terminal.run('approve')).stderr).toContain('Nothing needs approval');
    noteUserMessage(terminal.root, 'one', 'approve');
    await playUnit(terminal);
    expect((await model.check()).code).toBe(1);
    expect((await model.run('approve')).stderr).toContain('they have not written since they were asked');

    noteUserMessage(terminal.root, 'one', 'approve');
    writeFiles(terminal.root, { 'src/extra.txt': 'Slipped in.' });
    expect((await model.run('approve')).stderr).toContain('The evidence is stale: src/extra.txt changed');
    expect((await model.check()).stdout).toContain('gate 4 review is stale');
    expectDone(await model.review());
    expect((await model.run('approve')).code).toBe(1);
    expect(git(terminal.root, 'rev-list', '--count', 'HEAD')).toBe('1');

    noteUserMessage(terminal.root, 'one', 'Yes, approved. Thanks');
    expect((await model.run('approve')).stdout).toContain('the user approved in their own message');
  });

  test('lets the user pause to test, and send the work back', async () => {
    const player = await startLibrary();
    await playUnit(player);
    const firstPassed = player.unit.steps.review?.finished_at;
    expectDone(await player.run('pause'));
    expect([(await player.check()).code, player.state.status]).toEqual([1, 'paused']);
    expect((await player.run('resume', '--json')).json.status).toBe('awaiting_approval');
    expect((await player.run('reject')).code).toBe(2);
    expectDone(await player.run('reject', '--reason', 'Use `n + n`, $(not) a product.'));
    expect(player.briefText()).toContain('Use `n + n`, $(not) a product.');
    expect((await player.run('approve')).code).toBe(1);
    const fixed = await player.work(
      { 'src/double.js': 'export function double(n) {\n  return n + n;\n}\n' },
      { summary: 'Add n to itself.' },
    );
    expect(expectDone(fixed).stdout).toContain('gate 0 green: passed');
    expect(player.briefText()).toMatch(/part of the requirements.*\n```\n- Use `n \+ n`/);
    expect(expectDone(await player.review()).stdout).toContain('Sent back for: Use `n + n`');
    expect((await player.run('approve')).stdout).toContain('scores 80 of 100 (1 rejection)');
    expect(player.unit.steps.review?.finished_at).toBe(firstPassed);
    expect(git(player.root, 'log', '-1', '--format=%b')).toMatch(/^- double\(2\) is 4\n- Add n to itself.\n\nRing-Cycle/);
  });

  test.each([
    'approve',
    'APPROVED',
    'I approve!',
    'ok, approve',
    'Looks good, approved',
    '/ring:dev-cycle approve',
    'aprovado',
    'lgtm, ship it',
    'Perfect, approved. Thanks',
    'Nice, looks good to me. Go ahead and commit it, thanks!',
    'Looks good, go ahead and commit it.',
  ])('"%s" approves', (message) => {
    expect(saysApprove(message)).toBe(true);
  });

  test.each([
    'looks good',
    'not approved',
    'approve?',
    'approve if the tests pass',
    "don't approve",
    'Approved, but rename it first',
    'how do I approve',
    'Perfect, thanks',
    'Rename it and commit it',
    "don't commit it",
    'commit it later',
  ])('"%s" does not', (message) => expect(saysApprove(message)).toBe(false));
});

test('the third failed attempt pauses, and only the user can resume', async () => {
  const terminal = await startLibrary();
  const model = inConversation(terminal);
  for (const status of ['in_progress', 'in_progress', 'paused']) expect((await model.run('check', '--json')).json.status).toBe(status);
  writeFiles(model.root, red);
  expect([(await model.check()).code, model.state.step]).toEqual([1, 'red']);
  expect((await model.run('resume')).stderr).toContain("This is the user's decision");

  noteUserMessage(model.root, 'one', 'Try the other folder');
  expectDone(await model.run('resume', '--note', 'Try the other folder'));
  expect(model.briefText()).toContain('Try the other folder');
  expect(model.unit.steps.red).toMatchObject({ strikes: 0, failures: { length: 3 } });
  expectDone(await model.check());
});

test('the user can reload a task and a config that were wrong', async () => {
  const player = await startLibrary();
  writeFiles(player.root, {
    'tasks.md': taskFor('T-001', 'double', '- **Type:** docs\n') + taskFor('T-002', 'twice'),
    '.ring/config.json': '{ "coverage_threshold": 99 }',
  });
  expect((await inConversation(player).run('resume', '--reload')).code).toBe(1);
  expectDone(await player.run('resume', '--reload'));
  expect(expectDone(await player.check()).stdout).toMatch(/gate 0 red: not applicable[^]*unit 1 of 2/);
  expect(player.state.settings.coverage_threshold).toBe(99);
  expect((await player.run('report')).stdout).toContain('Reloaded the config and the tasks during T-001');
});
