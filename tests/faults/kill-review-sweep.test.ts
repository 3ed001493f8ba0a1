import { expect, test } from 'vitest';
import { isAnswered, readBriefText } from '../../scripts/agents/briefs/store.js';
import { LIBRARY, feature } from '../support/cycle.js';
import { REPO_ROOT, readFile, ring, run, scratchRepo, writeFiles, type Run } from '../support/project.js';
import { reviewerMessage } from '../support/reviewers.js';
import { SERVICE, confirmAll } from '../audits/sweep/support.js';
import { Scenario, type Crash } from './crash-points.js';

const briefsIn = ({ stdout }: Run) =>
  [...stdout.matchAll(/"ring:([\w-]+)".*?ring-brief: ([\w-]+)/g)].map(([, agent, id]) => ({ agent, id }));
const withoutIds = ({ code, stdout }: Run) => `${code} ${stdout.replace(/(\d{8}-)?\d{6}-\w{4}|-[0-9a-f]{8}\b/g, '')}`;
const FINDING = { file: 'src/double.js', line: 2, quote: 'return n * 2;' };

/** After the same command is run again, `look` must print what it prints where nothing crashed. */
function endsAlike(look: string[]) {
  const expected = new Map<string, string>();
  return async ({ root, after, args, input, label }: Crash) => {
    expect((await ring(root, args, { input })).code, label).not.toBe(2);
    expected.set(after, expected.get(after) ?? withoutIds(await ring(after, look)));
    expect(withoutIds(await ring(root, look)), label).toBe(expected.get(after));
  };
}

test('a review killed at 40 seeded points ends as one that was not', { timeout: 600_000 }, async () => {
  const scenario = new Scenario(scratchRepo(LIBRARY));
  const { root } = scenario;
  writeFiles(root, feature().green);
  for (const findings of [[FINDING], []]) {
    for (const { id } of briefsIn(await scenario.ring(['review', 'start', '--all-modified']))) {
      await scenario.ring(['brief', id, '--record', '-'], reviewerMessage(root, id, { findings }));
    }
    expect((await scenario.ring(['review', 'status'])).stdout).toMatch(findings.length > 0 ? /^FAIL/ : /^PASS.*round 2[^]*1 fixed/);
    writeFiles(root, { 'src/double.js': 'export const double = (n) => n + n;\n' });
  }
  await scenario.crash(40, 12, endsAlike(['review', 'status']));
});

test('a sweep killed at 40 seeded points ends as one that was not', { timeout: 600_000 }, async () => {
  const scenario = new Scenario(scratchRepo(SERVICE));
  const { root } = scenario;
  let step = await scenario.ring(['sweep', 'start', 'lib-streaming']);
  while (briefsIn(step).length > 0) {
    for (const { id } of briefsIn(step))
      await scenario.ring(['brief', id, '--record', '-'], JSON.stringify(confirmAll(readBriefText(root, id))));
    step = await scenario.ring(['sweep', 'next']);
  }
  expect(step.stdout).toContain(': COMPLETE');
  await scenario.crash(40, 13, endsAlike(['sweep', 'next']));
});

test('ten reviewers that stop at the same instant are all recorded', async () => {
  const root = scratchRepo(LIBRARY);
  writeFiles(root, feature().green);
  const briefs = briefsIn(await ring(root, ['review', 'start', '--all-modified', '--pool', 'final']));
  const stops = briefs.map(({ id, agent }) => ({
    hook_event_name: 'SubagentStop',
    cwd: root,
    agent_type: `ring:${agent}`,
    last_assistant_message: reviewerMessage(root, id, { findings: [FINDING] }),
  }));
  await Promise.all(
    stops.map((event) => run(root, [process.execPath, `${REPO_ROOT}/default/dist/hooks/entry.cjs`], { input: JSON.stringify(event) })),
  );
  expect(briefs.filter(({ id }) => isAnswered(root, id))).toHaveLength(10);
  const { findings, report } = (await ring(root, ['review', 'status', '--json'])).json;
  expect(findings.map(({ reviewers }) => reviewers.length)).toEqual([10]);
  expect(readFile(root, report)).toContain('return n * 2;');
});
