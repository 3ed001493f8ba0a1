// What the checks on a unit's tests add to a cycle.
// Usage: npx tsx bench/test-checks.ts [CHECKOUT COMMIT...]
// With no arguments it plays a made-up fix with more faults than the budget allows, beside a short and a long suite.
// Otherwise it redoes each commit, tests first, in a copy of a checkout that has its packages installed.
import fs from 'node:fs';
import path from 'node:path';
import { isTestMaterial } from '../scripts/evidence/own-tests.js';
import { BUGGY_LIBRARY, Player, expectDone, nodeTest } from '../tests/support/cycle.js';
import { git, scratchDir, scratchRepo, withScratch, type Files } from '../tests/support/project.js';
import { reportAgainst } from './measure.js';

const OPTIONS = { env: { RING_MUTATION: '1', GOCACHE: process.env.GOCACHE ?? path.resolve('node_modules/.cache/go-build') } };

async function play(label: string, root: string, work: { red: Files; green: Files; analyst: Files; rework?: Files }): Promise<void> {
  const player = new Player(root, 'cycle', OPTIONS);
  expectDone(await player.run('quick', '--prompt', label));
  expectDone(await player.work(work.red));
  const criteria = { AC1: player.unit.red_tests?.map(({ id }) => id) };
  const changed = player.unit.red_tests?.map(({ file, id }) => ({ test: file ?? id, reason: 'The commit changed it.' }));
  expectDone(await player.work(work.green, { criteria, changed_tests: changed }));
  if (player.state.pending?.role === 'qa') await player.work(work.analyst);
  if (work.rework) {
    await player.review();
    expectDone(await player.run('reject', '--reason', 'One more case.'));
    await player.work(work.rework, { criteria });
    if (player.state.pause) console.log(`\nPaused: ${player.state.pause.reason}`);
  }
  const { test_checks: { seconds = 0, suite_seconds: suite = 0, mutants, without_change: without } = {}, steps } = player.unit;
  console.log(`\n${label}: the suite took ${suite.toFixed(1)} s.`);
  console.log([steps.testing?.summary ?? player.state.pending?.problems, without?.not_run, mutants?.not_run].filter(Boolean).join(' '));
  reportAgainst(`The checks (${seconds.toFixed(1)} s), against one suite run or 30 s`, seconds / Math.max(30, suite), 1);
}

async function madeUp(suiteSeconds: number, isSentBack = false): Promise<void> {
  const runs = path.join(scratchDir({ runs: '' }), 'runs');
  const wait = (ms: number): string => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms});`;
  const unrelated = nodeTest(
    'slow',
    `fs.appendFileSync(${JSON.stringify(runs)}, 'x'); ${wait(1000 * suiteSeconds)}`,
    "import fs from 'node:fs';",
  );
  const half = (name: string, body: string): string => nodeTest(name, `${wait(300)} ${body}`, "import { half } from '../src/half.js';");
  const limits = Array.from({ length: 40 }, (_, at) => `  if (n > ${1000 - at} && n % 2 === 0) return n - ${at + 1};\n`).join('');
  await play(
    `A suite of ${suiteSeconds} s${isSentBack ? ', sent back once' : ''}`,
    scratchRepo({ ...BUGGY_LIBRARY, 'test/slow.test.js': unrelated }),
    {
      red: { 'test/odd.test.js': half('rounds up', 'assert.equal(half(3), 2);') },
      green: { 'src/half.js': `export function half(n) {\n${limits}  return (n + 1) >> 1;\n}\n` },
      analyst: { 'test/limit.test.js': half('has a limit', 'assert.equal(half(1002), 1001);') },
      rework: isSentBack
        ? {
            'test/odd.test.js': half('rounds up', 'assert.equal(half(3), 2); assert.equal(half(-1), 0);'),
            'src/half.js': `export function half(n) {\n${limits}  return n < 0 ? 0 : (n + 1) >> 1;\n}\n`,
          }
        : undefined,
    },
  );
  if (!isSentBack) reportAgainst('Runs of an unrelated test', fs.statSync(runs).size, 2, '');
}

async function redo(checkout: string, commit: string): Promise<void> {
  const root = scratchDir();
  fs.cpSync(checkout, root, { recursive: true, verbatimSymlinks: true });
  git(root, 'checkout', '-qf', commit);
  const files = git(root, 'diff', '--name-only', '--diff-filter=d', 'HEAD^').split('\n');
  const read = (areTests: boolean): Files =>
    Object.fromEntries(
      files.filter((file) => isTestMaterial(file) === areTests).map((file) => [file, fs.readFileSync(path.join(root, file))]),
    );
  const work = { red: read(true), green: read(false), analyst: {} };
  git(root, 'checkout', '-qb', 'redo', 'HEAD^');
  await play(`${path.basename(checkout)} ${commit}`, root, work);
}

const [checkout, ...commits] = process.argv.slice(2);
await withScratch(async () => {
  if (checkout) for (const commit of commits) await redo(checkout, commit);
  else for (const [seconds, isSentBack] of [[3], [45], [3, true]] as [number, boolean?][]) await madeUp(seconds, isSentBack);
});
