import { describe, expect, it, vi } from 'vitest';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { reviewStatus } from '../../../scripts/workflows/review/api.js';
import { command } from '../../../scripts/workflows/review/command.js';
import { signOfFork } from '../../../scripts/workflows/review/proofs/foreign-code.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, feature, nodeTest, startLibrary } from '../../support/cycle.js';
import { git, scratchRepo, writeFiles } from '../../support/project.js';
import { answerReviews } from '../../support/reviewers.js';

vi.stubEnv('CLAUDECODE', '');

const half = (body) => ({ 'src/half.js': `export function half(n) {\n  ${body}\n}\n` });
const BUG = { file: 'src/half.js', line: 2, quote: 'return (n + 1) >> 1;', title: 'Overflows' };
const FIXED = half('return Math.ceil(n / 2);');
const testOf = (body, file = 'test/large.test.js') => ({
  file,
  content: nodeTest('half takes large numbers', body, "import { half } from '../src/half.js';"),
});
const PROOF = testOf('assert.equal(half(2 ** 32), 2 ** 31);');

describe('ring review prove', () => {
  async function reviewed(findings, ...flags) {
    const root = scratchRepo(BUGGY_LIBRARY);
    writeFiles(root, QUICK_FIX.green);
    const ring = async (name, ...args) => command.subcommands[name].run(args, root);
    const start = async (says = {}) => {
      const { id } = (await ring('start', '--all-modified', '--pool', 'lean', ...flags)).json;
      answerReviews(root, reviewStatus(root, id).pending, { 'code-reviewer': says });
      return id;
    };
    const id = await start({ findings });
    const status = () => reviewStatus(root, id);
    const verify = (tests = {}) => answerReviews(root, [status().verifierBrief], { 'finding-verifier': { tests } });
    return { root, ring, start, status, verify };
  }

  it('marks a finding reproduced only on a failed assertion in its own new file, and asks once more for the others', async () => {
    const tests = {
      F1: PROOF,
      F2: testOf('assert.equal(half(4), 2);'),
      F3: testOf('assert.equal(hlaf(4), 2);'),
      F4: testOf('half(1n);'),
      F5: { ...PROOF, file: 'test/half.test.js' },
      F6: { ...PROOF, file: '../large.test.js' },
      F7: { why_not: 'It needs a database.' },
    };
    const { root, ring, status, verify } = await reviewed(
      Object.keys(tests).map((title) => ({ ...BUG, title })),
      '--prove',
    );
    expect(readBriefText(root, status().verifierBrief.id)).toContain("test('half halves'");
    verify(tests);
    expect((await ring('status')).text).toContain('`ring review prove --review');
    const { json } = await ring('prove');
    expect(json.findings.map(({ proof }) => `${proof.state}: ${proof.note}`)).toEqual(
      [
        /^reproduced: half takes.*2147483648/,
        /^unproven.*passed/,
        /^unproven.*hlaf/,
        /^unproven.*BigInt/,
        /^unproven.*exists/,
        /^unproven.*not the path/,
        /^unproven.*database/,
      ].map((note) => expect.stringMatching(note)),
    );
    expect(status().blocking).toHaveLength(7);
    expect(readBriefText(root, status().verifierBrief.id).match(/^F\d(?= high)/gm)).toEqual(['F2', 'F3', 'F4', 'F5', 'F6']);
    verify({ F3: PROOF });
    expect((await ring('prove')).json).toMatchObject({ verdict: 'FAIL', dispatch: [] });
    expect(status().findings[2].proof.state).toBe('reproduced');
    expect(git(root, 'status', '--short')).toBe(' M src/half.js');
  });

  it("closes a reproduced finding when Ring sees its own copy of the test pass, and on nobody's word", async () => {
    const { root, ring, start, status, verify } = await reviewed([BUG]);
    verify();
    await ring('prove');
    verify({ F1: PROOF });
    await ring('prove');
    writeFiles(root, { [PROOF.file]: testOf('assert.ok(half);').content });
    await start();
    expect((await ring('prove')).json).toMatchObject({ verdict: 'FAIL', findings: [{ fate: 'remains', proof: { state: 'reproduced' } }] });
    writeFiles(root, FIXED);
    await expect(ring('prove')).rejects.toThrow('Start the next round');
    await start();
    expect(status()).toMatchObject({ verdict: 'FAIL', untried: ['F1'] });
    expect((await ring('prove')).json).toMatchObject({ verdict: 'PASS', findings: [{ fate: 'fixed', proof: { state: 'passes' } }] });
  });

  it("is never pre-approved, and asks before it runs a fork's code", async () => {
    const { root, ring, status, verify } = await reviewed([BUG], '--prove');
    expect(command.subcommands.prove.isPreApproved([], root)).toBe(false);
    verify({ F1: PROOF });
    git(root, 'config', 'branch.main.merge', 'refs/pull/7/head');
    await expect(ring('prove', '--confirm')).rejects.toThrow('has not seen this');
    expect(await ring('prove')).toMatchObject({ exitCode: 1, json: { trusted: false } });
    expect(status().untried).toEqual(['F1']);
    expect((await ring('prove', '--confirm')).text).toContain('reproduced');
  });

  it("knows a fork by its remote, or by others' commits that origin lacks", () => {
    const root = scratchRepo({ a: '' });
    git(root, 'remote', 'add', 'origin', root);
    git(root, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
    expect(signOfFork(root)).toBeUndefined();
    git(root, 'commit', '--allow-empty', '-m', 'x', '--author', 'Other <other@example.com>');
    expect(signOfFork(root)).toContain('other@example.com');
    git(root, 'config', 'branch.main.remote', 'other');
    expect(signOfFork(root)).toContain('not from origin');
  });
});

it('in a cycle, the engineer gets the test, and gate 4 opens only once it passes in the suite', async () => {
  const player = new Player(scratchRepo(BUGGY_LIBRARY));
  expectDone(await player.run('quick', '--prompt', QUICK_FIX.request));
  expectDone(await player.work(QUICK_FIX.red));
  expectDone(await player.work(QUICK_FIX.green, QUICK_FIX.claims));
  answerReviews(player.root, player.briefs, { 'code-reviewer': { findings: [BUG] } });
  expect(await player.run('check', '--no-run')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/finding-verifier[^]*`ring cycle check`/),
  });
  expect((await player.review({ 'finding-verifier': { tests: { F1: PROOF } } })).code).toBe(1);
  expect(player.briefText()).toContain(PROOF.content);
  expect((await player.work(FIXED, QUICK_FIX.claims)).stdout).toContain('F1 is fixed, but its test is not in the suite');
  expectDone(await player.work({ [PROOF.file]: PROOF.content }, QUICK_FIX.claims));
  expectDone(await player.review());
  expect(player.unit.findings).toMatchObject([{ id: 'F1', fate: 'fixed' }]);
  expect(player.state.status).toBe('awaiting_approval');
});

it('a cycle takes its pool from the config, and goes on to the engineer when the verifier gives no answer', async () => {
  const player = await startLibrary({ '.ring/config.json': '{ "review_pool": "lean" }' });
  const { red, green, claims } = feature();
  await player.work(red);
  await player.work(green, claims);
  expect(player.briefs.map(({ agent }) => agent)).toEqual(['code-reviewer', 'business-logic-reviewer']);
  answerReviews(player.root, player.briefs, { 'code-reviewer': { findings: [{ file: 'src/double.js', line: 2, quote: 'n * 2' }] } });
  await player.check();
  expect(player.briefs).toMatchObject([{ agent: 'finding-verifier' }]);
  expect((await player.check()).code).toBe(1);
  expect(player.state.pending).toMatchObject({ role: 'engineer' });
});
