import { expect, test } from 'vitest';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { briefsOf } from '../../support/audits.js';
import { readFile, scratchRepo, writeFiles } from '../../support/project.js';
import { SERVICE, dimensionsIn, finding, readiness, round } from './play.js';

const sqlFinding = (root) => finding(root, 'injection', 'CRITICAL', 'db.execute');
const debugFinding = (root) => finding(root, 'configuration', 'HIGH', 'debug');

test('every dimension gets one explorer and one result, and the score is computed from the worst findings', async () => {
  const root = scratchRepo(SERVICE);
  const started = await readiness(root, 'start', '--name', 'first');
  const asked = briefsOf(root, started).flatMap(dimensionsIn);
  expect([started.json.dispatch.length, asked.length, new Set(asked).size]).toEqual([8, 44, 44]);

  const findings = [sqlFinding(root), finding(root, 'injection', 'LOW', 'def order'), debugFinding(root)];
  const { json, exitCode } = await round(root, started, { findings, skipped: ['caching', 'tenant-isolation'] });
  expect([json.verdict, json.score, exitCode]).toEqual(['NOT_READY', Math.floor((40 * 100 + 0 + 40) / 42), 1]);
  expect(json.dimensions.find(({ id }) => id === 'caching')).toMatchObject({ status: 'not-applicable', reason: 'Read it all.' });
  expect(json.dimensions.find(({ id }) => id === 'ci').evidence.line).toBe(1);
  expect(readTasks(json.tasks, root).tasks.map(({ type, acceptance_criteria }) => [type, acceptance_criteria.length])).toEqual([
    ['fix', 2],
    ['fix', 1],
  ]);
  expect(readFile(root, json.page)).toContain('not ready');
  expect(readFile(root, json.report)).toMatch(/^# .*\n\nNOT\\?_READY: score/);
});

test.each([
  ['READY', 'MEDIUM', 0],
  ['NEEDS_WORK', 'HIGH', 1],
])('the verdict is %s with a %s finding', async (verdict, severity, exitCode) => {
  const root = scratchRepo(SERVICE);
  const run = await round(root, await readiness(root, 'start'), { findings: [finding(root, 'ci', severity, 'debug')] });
  expect([run.json.verdict, run.exitCode]).toEqual([verdict, exitCode]);
});

test('invented evidence is sent back, and its dimensions end as not checked', async () => {
  const root = scratchRepo(SERVICE);
  let run = await readiness(root, 'start');
  const invented = { ...sqlFinding(root), quote: 'os.system(name)' };
  for (let tries = 0; tries < 3; tries++) run = await round(root, run, { findings: [invented], unproven: ['backups'] });
  const unchecked = run.json.dimensions.filter(({ status }) => status === 'not-checked');
  expect([run.json.verdict, run.json.findings]).toEqual(['INCOMPLETE', []]);
  expect(unchecked.map(({ id }) => id)).toEqual(expect.arrayContaining(['injection', 'backups']));
  expect(unchecked.filter(({ score }) => score !== undefined)).toEqual([]);
});

test('an earlier finding is closed only when an explorer says why, and is remembered until then', async () => {
  const root = scratchRepo(SERVICE);
  await round(root, await readiness(root, 'start'), { findings: [sqlFinding(root), debugFinding(root)] });

  await readiness(root, 'start');
  const abandoned = await readiness(root, 'report');
  expect(abandoned.json).toMatchObject({ verdict: 'INCOMPLETE', score: undefined, change: { closed: [], not_rechecked: [{}, {}] } });

  writeFiles(root, { 'app.py': `# Orders\n${SERVICE['app.py'].replace('" + id', '?", [id]')}` });
  const overlooked = await round(root, await readiness(root, 'start'));
  expect(overlooked.json.dispatch).toHaveLength(2);
  const findings = [{ ...debugFinding(root), candidates: [1] }, finding(root, 'authorization', 'MEDIUM', 'def order')];
  const { json } = await round(root, overlooked, { findings, closes: 'injection' });
  expect(json.change).toMatchObject({
    new: [json.findings.find(({ dimension }) => dimension === 'authorization').id],
    closed: [{ finding: { dimension: 'injection' }, reason: 'It is a parameter now.', line_unchanged: false }],
    not_rechecked: [],
  });
});

test('the scores of two audits are compared on what both checked', async () => {
  const root = scratchRepo(SERVICE);
  await round(root, await readiness(root, 'start'), { findings: [sqlFinding(root)], skipped: ['caching'] });
  const { json } = await round(root, await readiness(root, 'start'), {
    closes: 'injection',
    findings: [finding(root, 'caching', 'HIGH', 'debug')],
  });
  expect(json.change).toMatchObject({ scores: { before: 97, now: 100, dimensions: 43 }, closed: [{ line_unchanged: true }] });
});

test("a team's own dimensions replace Ring's, and a faulty list is refused", async () => {
  const list = (...ids) =>
    JSON.stringify({ format_version: 1, areas: [{ title: 'Ours', dimensions: ids.map((id) => ({ id, title: id, check: 'Look.' })) }] });
  const root = scratchRepo({ ...SERVICE, 'own.yaml': list('licences'), 'twice.yaml': list('a', 'a'), 'broken.yaml': 'areas: [\n' });
  expect(briefsOf(root, await readiness(root, 'start', '--dimensions', 'own.yaml')).map(dimensionsIn)).toEqual([['licences']]);
  await expect(readiness(root, 'start', '--dimensions', 'twice.yaml')).rejects.toThrow('two dimensions have the id "a"');
  await expect(readiness(root, 'start', '--dimensions', 'broken.yaml')).rejects.toThrow(/broken.yaml:\d: not valid YAML/);
  await expect(readiness(root, 'start', '--name', '../x')).rejects.toThrow('--name');
});
