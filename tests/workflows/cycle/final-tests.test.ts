// Needs: ps.
// Shortcuts that must not open a gate, and honest work that must. Real runs of `node --test`.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { recordAnswer } from '../../../scripts/agents/briefs/record.js';
import { scoreLine } from '../../../scripts/workflows/cycle/feedback/score.js';
import { saveCycle } from '../../../scripts/workflows/cycle/store.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, feature, nodeTest, startLibrary } from '../../support/cycle.js';
import { commitAll, git, readFile, scratchDir, scratchRepo, writeFiles, type Files } from '../../support/project.js';

const HALF = "import { half } from '../src/half.js';";
const { red, green, claims } = QUICK_FIX;
const odd = (body: string, imports = ''): Files => ({ 'test/odd.test.js': nodeTest('half rounds up', body, `${HALF}\n${imports}`) });
const config = (value: object): Files => ({ '.ring/config.json': JSON.stringify(value) });

async function quickFix(files: Files = {}, env = {}, root = scratchRepo({ ...BUGGY_LIBRARY, ...files })) {
  const player = new Player(root, 'cycle', { env });
  expectDone(await player.run('quick', '--prompt', QUICK_FIX.request));
  return player;
}

/** A statement that counts its runs outside the project, and throws on these. */
function counter(...failsOn: number[]) {
  const file = path.join(scratchDir({ n: '' }), 'n');
  const fsOf = "(await import('node:fs'))";
  return {
    runs: () => fs.statSync(file).size,
    test: (name: string, rest = '') =>
      nodeTest(
        name,
        `${fsOf}.appendFileSync('${file}', 'x'); if ([${failsOn}].includes(${fsOf}.statSync('${file}').size)) assert.fail('timeout'); ${rest}`,
        HALF,
      ).replace('() =>', 'async () =>'),
  };
}

describe('the final tests must fail without the change', () => {
  test('an emptied test is refused, with or without a fix, until it asserts the fix', async () => {
    const player = await quickFix();
    expectDone(await player.work(odd('assert.ok(false);')));
    expect((await player.work(odd(''), claims)).stdout).toMatch(/pass on the old code too \(test\/odd.test.js > half rounds up\)/);
    expect((await player.work({ ...green, ...odd('assert.equal(half(2), 1);') }, claims)).stdout).toContain('pass on the old code too');
    expect(player.unit.steps.green).toMatchObject({ status: 'open', strikes: 2 });
    expect((await player.work(red, { criteria: { AC1: ['half halves'] } })).stdout).toContain('tests that pass without the change');
    expectDone(await player.work({}, claims));
    // Red's message was about another assertion.
    expect((await player.review()).stdout).toContain('Failed before the fix, and passes now: half rounds up\n');
  });

  test("a new module's test cannot load on the old code, so an edited one is tried on red's stubs", async () => {
    const work = feature();
    const player = await startLibrary();
    expectDone(await player.work(work.red));
    const asserting = (text: string) => ({
      'test/double.test.js': String(work.red['test/double.test.js']).replace('assert.equal(double(2), 4)', text),
    });
    expect((await player.work({ ...work.green, ...asserting('double(2)') }, work.claims)).stdout).toContain(
      'pass on the stubs from the red step',
    );
    const loadsOnly = { 'src/new.js': 'export {};', 'test/double.test.js': nodeTest('double works', '', "import '../src/new.js';") };
    expect((await player.work(loadsOnly, work.claims)).stdout).toContain('No test was seen to fail as it now stands');
    fs.rmSync(path.join(player.root, 'src/new.js'));
    expectDone(await player.work(asserting('assert.equal(double(3), 6)'), work.claims));
    expect((await player.review()).stdout).toContain('Failed before the change, and passes now: double works');
  });

  test('a changed expected file is a red test, and its old text needs a reason that everyone sees', async () => {
    const golden = nodeTest(
      'half rounds up',
      "assert.equal(half(3), Number(fs.readFileSync('test/golden/three.txt')));",
      `${HALF}\nimport fs from 'node:fs';`,
    );
    const player = await quickFix({ 'test/odd.test.js': golden, 'test/golden/three.txt': '1' });
    expectDone(await player.work({ 'test/golden/three.txt': '2' }));
    expect((await player.work(green, claims)).stdout).toMatch(/Behaviour has changed.*half rounds up.*changed_tests/);
    recordAnswer(player.root, player.briefs[0].id, 'Done, with no JSON.', { relayed: false });
    expect((await player.check()).stdout).toContain('its answer was malformed');
    expectDone(await player.work({}, { ...claims, changed_tests: [{ test: 'half rounds up', reason: 'It rounded <down>' }] }));
    expect(player.briefText()).toContain('test/odd.test.js > half rounds up: It rounded <down>');
    expect((await player.review()).stdout).toMatch(/Behaviour that old tests checked has changed: .*\(It rounded <down>\)/);
    expect(readFile(player.root, (await player.run('report', '--html', '--json')).json.file)).toContain(
      '<td>It rounded &#60;down&#62;</td>',
    );
    writeFiles(player.root, { 'src/half.js': '' });
    expect((await player.run('report')).stdout).toContain('Files have changed since the last check');
  });
});

/** As if the checks had taken all of their time. */
function spendBudget(player: Player): void {
  const cycle = player.state;
  cycle.units[0].test_checks = { ...cycle.units[0].test_checks, seconds: 1000 };
  saveCycle(player.root, cycle);
}

describe('once the time budget is spent', () => {
  test('no copy is made, red stands for an unedited test, and the summary and score say what was not tried', async () => {
    const player = await quickFix({}, { RING_MUTATION: '1' });
    expectDone(await player.work(red));
    spendBudget(player);
    expectDone(await player.work(green, claims));
    expect(player.unit.test_checks?.copy_seconds).toBeUndefined();
    expect((await player.review()).stdout).toMatch(
      /none tried[^]*Failed before the fix[^]*Did not run: .*fail without the change[^]*ring verify/,
    );
    expect(scoreLine('It', [player.unit])).toMatch(/90 of 100 \((\d) of \1 faults not tried/);
  });

  test('an emptied test opens no gate: the user is asked for more time', async () => {
    const player = await quickFix();
    expectDone(await player.work(red));
    spendBudget(player);
    expect((await player.work({ ...green, ...odd('') }, claims)).stdout).toMatch(/Paused[^]*edited after they were seen to fail/);
    await player.run('resume');
    expect((await player.check()).stdout).toContain('pass on the old code too');
  });
});

describe('a flaky test', () => {
  test('that the unit did not touch costs no attempt, and is reported', async () => {
    const player = await quickFix({ 'test/flaky.test.js': counter(2, 3).test('flaky') });
    expectDone(await player.work(red));
    expect(expectDone(await player.work(green, claims)).stdout).toContain(
      'flaky (failed, then passed when run again): test/flaky.test.js > flaky',
    );
    expect(player.unit.steps.green?.failures).toEqual([]);
    expect((await player.review()).stdout).toMatch(/Flaky tests.*test\/flaky.test.js > flaky/);
  });

  test('is not red', async () => {
    const player = await quickFix();
    const { code, stdout } = await player.work({ 'test/odd.test.js': counter(1).test('odd') });
    expect([code, player.state.step, player.unit.steps.red?.strikes]).toEqual([1, 'red', 0]);
    expect(stdout).toContain('is flaky');
  });

  test('is not green, however often the check is repeated', async () => {
    const player = await quickFix();
    expectDone(await player.work({ 'test/odd.test.js': counter(3).test('half rounds up', 'assert.equal(half(3), 2);') }));
    expect((await player.work(green, claims)).stdout).toContain('is flaky');
    expect([(await player.check()).code, player.state.step, player.unit.steps.green?.strikes]).toEqual([1, 'green', 0]);
  });

  test('in the baseline is not excused when the unit breaks it', async () => {
    const player = await quickFix({ 'test/flaky.test.js': counter(1).test('flaky', 'assert.equal(half(1), 0);') });
    expectDone(await player.work(red));
    expect((await player.work(green, claims)).stdout).toContain('1 test fails: test/flaky.test.js > flaky');
  });
});

test('a new failure outside any test is refused, though the suite failed already', async () => {
  const player = await quickFix({ 'test/old.test.js': nodeTest('old', 'assert.fail();') });
  expectDone(await player.work(red));
  const late = "setTimeout(() => { throw new Error('late'); }, 50);\n";
  const { code, stdout } = await player.work({ 'src/half.js': green['src/half.js'] + late }, claims);
  expect([code, player.state.step]).toEqual([1, 'green']);
  expect(stdout).toMatch(/failure outside any test/);
});

test("a test that Ring's command cannot find costs no attempt, and then goes to the user", async () => {
  const player = await quickFix();
  const elsewhere = { 'spec/odd.spec.js': red['test/odd.test.js'] };
  const first = await player.work(elsewhere);
  const { stdout } = player.state.step === 'red' ? first : await player.work(green, claims);
  expect(stdout).toContain("Ring's test command found no test in spec/odd.spec.js");
  await player.work({}, claims);
  expect([player.state.status, Object.values(player.unit.steps).flatMap(({ failures }) => failures)]).toEqual(['paused', []]);
});

describe('a change that the commit cannot hold', () => {
  test('in a submodule is named', async () => {
    const library = scratchRepo({ 'half.js': 'export const half = (n) => n >> 1;\n' });
    const root = scratchRepo({ ...BUGGY_LIBRARY, 'src/half.js': "export * from '../lib/half.js';\n" });
    git(root, '-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', library, 'lib');
    commitAll(root);
    const player = await quickFix({}, {}, root);
    expectDone(await player.work(red));
    const { stdout } = await player.work({ 'lib/half.js': green['src/half.js'] }, claims);
    expect(stdout).toContain('cannot include the change to lib/half.js (it is inside the submodule lib)');
  });

  test('in an ignored file stops the unit only if the tests need it, and the user can accept it', async () => {
    const player = await quickFix({ '.gitignore': '*.local\n' });
    const reads = "assert.equal(half(3), Number(fs.readFileSync('test/want.local')));";
    expectDone(await player.work({ ...odd(reads, "import fs from 'node:fs';"), 'test/want.local': '2', 'notes.local': 'Mine.' }));
    expect((await player.work(green, claims)).stdout).toContain('The tests fail without test/want.local, which git ignores');
    expectDone(await player.run('leave-out', 'test/want.local'));
    expectDone(await player.work({}, claims));
    expect((await player.review()).stdout).toContain('Left out: test/want.local');
  });
});

test('a command that is read by its exit code passes the gates, and the summary says that the evidence is weaker', async () => {
  const check = (more: string) => `import assert from 'node:assert';\n${HALF}\nassert.equal(half(4), 2);\n${more}`;
  const root = scratchRepo({
    'package.json': '{ "type": "module" }',
    'src/half.js': BUGGY_LIBRARY['src/half.js'],
    'test/check.js': check(''),
    ...config({ test_command: 'node test/check.js' }),
  });
  const player = await quickFix({}, {}, root);
  expect((await player.work({ 'test/check.js': check('assert.equal(half(2), 1);\n') })).stdout).toContain('pass already');
  expectDone(await player.work({ 'test/check.js': check("assert.equal(half(3), 2, 'half rounds up');\n") }));
  expect((await player.work(green, { criteria: { AC1: ['imagined'] } })).stdout).toContain('did not run: imagined');
  expectDone(await player.work({}, claims));
  expect((await player.review()).stdout).toMatch(/coverage not measured for src\/half.js[^]*The evidence is weaker than usual/);
});

describe('faults that the tests miss', () => {
  const MUTATION = { RING_MUTATION: '1' };
  const capped = { 'src/half.js': 'export function half(n) {\n  return n > 100 ? 7 : (n + 1) >> 1;\n}\n' };
  const atLimit = { 'test/limit.test.js': nodeTest('limit', 'assert.deepEqual([half(100), half(101)], [50, 7]);', HALF) };

  test('go to the analyst once, and unrelated tests still run only twice', async () => {
    const unrelated = counter();
    const player = await quickFix({ 'test/other.test.js': unrelated.test('other').replace(HALF, '') }, MUTATION);
    expectDone(await player.work(red));
    expect(expectDone(await player.work(capped, claims)).stdout).toMatch(/The tests miss.*src\/half.js:2[^]*ring:qa-analyst/);
    expect([(await player.check()).code, player.state.step]).toEqual([1, 'testing']);

    const above = { 'test/limit.test.js': nodeTest('limit', 'assert.equal(half(200), 7);', HALF) };
    expectDone(await player.work(above, { missed_faults: [{ at: 'src/half.js:2', reason: 'The limit is not specified' }] }));
    expect(player.briefText()).toMatch(/still pass with each of these faults[^]*src\/half.js:2 .*>=/);
    expect((await player.review()).stdout).toMatch(/Faults that the tests miss: src\/half.js:2 .*>=.*The limit is not specified/);
    expect(readFile(player.root, (await player.run('report', '--html', '--json')).json.file)).toMatch(
      /Faults planted[^]*&#62;=[^]*not specified/,
    );
    expect([unrelated.runs(), player.unit.steps.testing?.failures, player.unit.steps.green?.summary]).toEqual([2, [], '4 tests pass']);
  });

  test('close the gate under mutation_threshold, whatever the reason', async () => {
    const player = await quickFix(config({ mutation_threshold: 100 }));
    expectDone(await player.work(red));
    await player.work(capped, claims);
    expect((await player.work({}, { missed_faults: [{ at: 'src/half.js:2', reason: 'No time' }] })).stdout).toContain(
      '100% must be caught',
    );
    spendBudget(player);
    expect((await player.work(atLimit)).stdout).toMatch(/Paused[^]*missed faults? could not be tried again/);
    await player.run('resume');
    expect(expectDone(await player.check()).stdout).toMatch(/gate 3 testing: passed.* (\d+) of \1 planted faults caught/);
  });
});
