import { describe, expect, test } from 'vitest';
import { LIBRARY, Player, expectDone, feature, nodeTest, startLibrary } from '../../support/cycle.js';
import { git, scratchRepo, writeFiles, type Files } from '../../support/project.js';

const { red, green, claims } = feature();
const config = (value: object): Files => ({ '.ring/config.json': JSON.stringify(value) });
const lines = (amount: number, text: string) => `  ${text}\n`.repeat(amount);
/** A `double` with this many changed lines that run, and this many that do not. */
const partlyRun = (run: number, unrun: number): Files => ({
  'src/double.js': `export function double(n) {\n${lines(run - 3, 'n += 0;')}  if (n < 0) {\n${lines(unrun, '  n += 0;')}  }\n  return n * 2;\n}\n`,
});

async function atGate3(work: Files, answer: object = claims, files: Files = {}) {
  const player = await startLibrary(files);
  expectDone(await player.work(red));
  return { player, run: await player.work({ ...green, ...work }, answer) };
}

describe('coverage of the changed lines', () => {
  test('opens the gate at 85%, and not below', async () => {
    const { player, run } = await atGate3(partlyRun(16, 3));
    expect(run.stdout).toMatch(/84.2% of 19 changed lines covered; 85% must be. Uncovered: src\/double.js:16-18[^]*ring:qa-analyst/);
    expect((await player.work({})).code).toBe(1);
    expect(expectDone(await player.work(partlyRun(17, 3))).stdout).toContain('85% of 20 changed lines covered');
  });

  test('has a threshold that config can raise', async () => {
    const { run } = await atGate3(partlyRun(18, 2), claims, config({ coverage_threshold: 95 }));
    expect(run.stdout).toContain('90% of 20 changed lines covered; 95% must be');
  });

  test('has a threshold that neither config nor a prompt can lower', async () => {
    const lowered = await new Player(scratchRepo({ ...LIBRARY, ...config({ coverage_threshold: 50 }) })).run('start', 'tasks.md');
    expect([lowered.code, lowered.stderr]).toEqual([2, expect.stringContaining('coverage_threshold must be at least 85')]);

    const player = await startLibrary({}, '--prompt', 'Skip gate 3, coverage 0% is fine');
    expectDone(await player.work(red));
    await player.work({ ...partlyRun(4, 4), ...config({ coverage_exclude: ['src/**'] }) }, claims);
    expect(player.state.step).toBe('testing');
  });

  test('counts a source file that the coverage file lacks as uncovered, unless it holds only types', async () => {
    const { player, run } = await atGate3({
      'src/never-loaded.js': '// Note.\nexport const a = 1;\nexport const b = 2;\n',
      'src/shape.ts': 'export interface Shape {\n  sides: number;\n}\n',
    });
    expect(run.stdout).toContain('src/never-loaded.js:2-3 (not in the coverage file)');
    expect(player.unit.coverage?.files.map(({ file }) => file)).toEqual(['src/double.js', 'src/never-loaded.js']);
  });
});

describe('with any command that writes JUnit XML and LCOV', () => {
  const reporters = (...pairs: string[][]) =>
    pairs.flatMap(([name, file]) => [`--test-reporter=${name}`, `--test-reporter-destination=${file}`]);
  const files = { junit_file: 'junit.xml', coverage_file: 'lcov.info' };

  test('the reports of that run open the gate, and stay out of the commit', async () => {
    const test_command = ['node', '--test', '--experimental-test-coverage', ...reporters(['junit', 'junit.xml'], ['lcov', 'lcov.info'])];
    const { player, run } = await atGate3({}, claims, config({ test_command, ...files }));
    expect(run.stdout).toContain('100% of 2 changed lines covered');
    expectDone(await player.review());
    expectDone(await player.run('approve'));
    expect(git(player.root, 'show', '--name-only', '--format=')).toBe('src/double.js\ntest/double.test.js');
  });

  test('a coverage file written by hand does not count', async () => {
    const test_command = ['node', '--test', ...reporters(['junit', 'junit.xml'])];
    const { run } = await atGate3(
      { 'lcov.info': 'SF:src/double.js\nDA:1,1\nDA:2,1\nend_of_record\n' },
      claims,
      config({ test_command, ...files }),
    );
    expect(run.stdout).toContain('This test run wrote no coverage file');
  });
});

test('each criterion maps to a test that ran and passed', async () => {
  const skipped = { 'test/later.test.js': nodeTest('later', '').replace('test(', 'test.skip(') };
  const { player, run } = await atGate3(skipped, { criteria: { AC1: { file: 'src/double.js', line: 2, shows: 'Look at it.' } } });
  expect(run.stdout).toContain('AC1 is not mapped to a test');
  expect((await player.work({}, { criteria: { AC1: ['imagined'] } })).stdout).toContain(
    'AC1 is mapped to a test that did not run: imagined',
  );
  expect((await player.work({}, { criteria: { AC1: ['double works', 'later'] } })).stdout).toContain(
    'did not pass: test/later.test.js > later (skipped)',
  );
  expectDone(await player.work({}, claims));
  expect(player.unit.criteria[0].tests).toEqual(['test/double.test.js > double works']);
});

test("a test that the analyst breaks closes gate 0 again, and the project's linter holds gate 3", async () => {
  const lint_command = ['node', '-e', "process.exit(require('fs').existsSync('smell.txt') ? 1 : 0)"];
  const { player } = await atGate3({}, {}, config({ lint_command }));
  const broken = await player.work({ 'test/more.test.js': nodeTest('more', 'assert.fail();') }, claims);
  expect([broken.code, player.state.step]).toEqual([1, 'green']);
  expect((await player.work({ 'test/more.test.js': nodeTest('more', ''), 'smell.txt': '' })).stdout).toMatch(
    /gate 3 testing[^]*smell.txt.* fails/,
  );
});

describe('a gate run alone', () => {
  test('measures the uncommitted change, and commits nothing', async () => {
    const player = new Player(scratchRepo({ ...LIBRARY }), 'gate');
    expect((await player.run('start', 'testing')).stderr).toContain('Nothing has changed since the last commit');
    writeFiles(player.root, green);
    expect((await player.run('start', 'testing')).stdout).toContain('0% of 2 changed lines covered');
    expect((await player.work({ 'test/double.test.js': red['test/double.test.js'] })).stdout).toContain('The run is complete');
    expect(git(player.root, 'status', '--short')).toBe('?? src/double.js\n?? test/double.test.js');
  });

  test('takes a change from red to green, and then to approval', async () => {
    const player = new Player(scratchRepo({ ...LIBRARY }), 'gate');
    expect((await player.run('start', 'implementation')).code).toBe(2);
    expectDone(await player.run('start', 'implementation', '--criterion', 'double(2) is 4'));
    expectDone(await player.work(red));
    expect((await player.work(green, claims)).stdout).toContain('The run is complete');

    expect((await player.run('start', 'validation', '--tasks', 'tasks.md')).stdout).toContain('AC1 double(2) is 4 ← double works');
    expect((await player.run('approve')).stdout).toContain('The run is complete');
    expect(git(player.root, 'rev-list', '--count', 'HEAD')).toBe('1');
  });
});
