import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { loadCycle } from '../../scripts/workflows/cycle/store.js';
import { LIBRARY, Player, feature, taskFor } from '../support/cycle.js';
import { git, ring, scratchRepo, writeFiles } from '../support/project.js';
import { answerReviews } from '../support/reviewers.js';
import { Scenario } from './crash-points.js';

function recordedSteps(root: string): string[] {
  return (loadCycle(root)?.units ?? []).flatMap(({ id, steps, approval, status }) => [
    ...Object.entries(steps).flatMap(([step, record]) => [
      ...(record.status === 'open' ? [] : [`${id} ${step}`]),
      ...record.failures.map((_, n) => `${id} ${step} failure ${n}`),
    ]),
    ...(approval ? [`${id} approved`] : []),
    ...(status === 'done' ? [`${id} done`] : []),
  ]);
}

function outcome(root: string) {
  const cycle = loadCycle(root);
  return {
    steps: recordedSteps(root),
    at: [cycle?.status, cycle?.current, cycle?.step, cycle?.pending?.briefs.map(({ agent }) => agent)],
    commits: git(root, 'log', '--format=%T %s'),
    tree: git(root, 'status', '--short'),
  };
}

test('a cycle killed at 120 seeded points resumes with no step lost and none gained', { timeout: 1_200_000 }, async () => {
  const player = new Player(scratchRepo({ ...LIBRARY, 'tasks.md': taskFor('T-001', 'double') + taskFor('T-002', 'twice') }));
  const scenario = new Scenario(player.root);
  writeFiles(player.root, { 'mine.txt': 'An unrelated edit.' });
  await scenario.ring(['cycle', 'start', 'tasks.md']);
  await scenario.ring(['cycle', 'check']);
  for (const name of ['double', 'twice']) {
    const { red, green, claims } = feature(name);
    writeFiles(player.root, red);
    await scenario.ring(['cycle', 'check']);
    writeFiles(player.root, green);
    player.answer(claims);
    await scenario.ring(['cycle', 'check']);
    answerReviews(player.root, player.briefs);
    await scenario.ring(['cycle', 'check']);
    await scenario.ring(['cycle', 'approve']);
  }
  expect(player.state.status).toBe('completed');

  await scenario.crash(120, 11, async ({ root, before, after, args, label }) => {
    const left = recordedSteps(root);
    expect(left, label).toEqual(expect.arrayContaining(recordedSteps(before)));
    expect(recordedSteps(after), label).toEqual(expect.arrayContaining(left));
    if (!isDeepStrictEqual(outcome(root), outcome(after))) {
      // What a user would do: repeat the command if nothing came of it, and otherwise follow `ring cycle next`.
      const { action } = (await ring(root, ['cycle', 'next', '--json'])).json;
      await ring(root, action === 'check' ? ['cycle', 'check'] : args);
    }
    expect(outcome(root), label).toEqual(outcome(after));
  });
});
