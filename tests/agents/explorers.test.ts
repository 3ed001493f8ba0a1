import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readBriefText } from '../../scripts/agents/briefs/store.js';
import { s } from '../../scripts/shared/schema.js';
import { readTasks } from '../../scripts/project/tasks/read.js';
import {
  advanceRun,
  latestRun,
  locateQuote,
  readRun,
  renderReport,
  runFolder,
  startRun,
  tasksFor,
  writeOutputs,
} from '../../scripts/agents/explorers/api.js';
import { scratchDir, writeFiles } from '../support/project.js';
import { answer, candidatesIn, confirmAll } from '../audits/sweep/support.js';

const SOURCE = 'package a\n\nfunc A() {\n\tgo one()\n\tgo two(1,\n\t\t2)\n\tgo one()\n}\n';
const ONE = { file: 'a.go', line: 4, text: 'go one()' };
const TWO = { file: 'a.go', line: 5, text: 'go two(1,' };
const FINDING = { candidates: [1], severity: 'HIGH', file: 'a.go', line: 4, quote: 'go one()', problem: 'No recovery.', fix: 'Recover.' };

const angle = (id, more = {}) => ({ id, title: `Angle ${id}`, instructions: 'Look.', candidates: [], ...more });
const specOf = (angles) => ({ kind: 'test', title: 'Test', context: 'Context.', angles });

async function begin(angles, options = {}, files = { 'a.go': SOURCE }) {
  const root = scratchDir(files);
  const { run } = startRun(root, specOf(angles));
  const advance = () => advanceRun(root, run.id, options);
  const reply = async (brief, value) => {
    expect(answer(root, brief.id, value).outcome).toBe('recorded');
    return advance();
  };
  return { root, run, advance, reply, pending: (await advance()).pending };
}

describe('what counts as checked', () => {
  it('tells a clean angle from one with no answer, a malformed answer, or no reason to run', async () => {
    const { root, pending, reply } = await begin([angle('a'), angle('b'), angle('c'), angle('d', { notApplicable: 'no commits' })]);
    answer(root, pending[2].id, { findings: 'none' });
    const progress = await reply(pending[0], {});
    expect(progress.angles.map(({ state, reason }) => [state, reason])).toEqual([
      ['clean', undefined],
      ['not-checked', 'no answer yet'],
      ['not-checked', 'its answer was malformed (findings must be an array)'],
      ['not-applicable', 'no commits'],
    ]);
    expect(progress.complete).toBe(false);
    expect(progress.pending.map(({ id }) => id)).toEqual([pending[1].id, pending[2].id]);
    expect(renderReport(progress)).toMatch(/\*\*Incomplete\*\*[^]*Angle a \| checked, clean[^]*Angle b \| NOT CHECKED/);
  });

  it('asks again for the candidates that an answer passed over, and only for those', async () => {
    const { root, pending, reply } = await begin([angle('a', { candidates: [ONE, TWO] })]);
    const first = await reply(pending[0], { findings: [FINDING] });
    expect(first.angles[0]).toMatchObject({ state: 'not-checked', unjudged: [TWO] });
    expect(candidatesIn(readBriefText(root, first.pending[0].id)).map(({ number }) => number)).toEqual([2]);
    expect(answer(root, first.pending[0].id, { dismissed: [{ candidates: [1], reason: 'Second thoughts.' }] }).outcome).toBe('malformed');
    const second = await reply(first.pending[0], { dismissed: [{ candidates: [2], reason: 'It cannot panic.' }] });
    expect(second).toMatchObject({ complete: true, pending: [], findings: [{ id: 'F-001', candidates: [ONE] }] });
    expect(renderReport(second)).toContain('a.go:5: It cannot panic.');
  });

  it('gives up after two follow-ups, and stays incomplete', async () => {
    const { advance, reply } = await begin([angle('a', { candidates: [ONE] })]);
    let progress = await advance();
    for (let round = 0; round < 3; round++) progress = await reply(progress.pending[0], {});
    expect(progress).toMatchObject({ complete: false, pending: [], angles: [{ reason: '1 candidate without a verdict' }] });
  });

  it('does not take an unfinished search for clean', async () => {
    const { root, pending, reply } = await begin([angle('a')]);
    const progress = await reply(pending[0], { searched: 'Read cmd/.', unfinished: 'Out of turns.' });
    expect(progress.angles[0]).toMatchObject({ state: 'not-checked', reason: 'the explorer did not finish its search: Out of turns.' });
    expect(readBriefText(root, progress.pending[0].id)).toContain('Read cmd/. Unfinished: Out of turns.');
    expect((await reply(progress.pending[0], {})).angles[0].state).toBe('clean');
  });

  it('refuses an invented quote, reports it, and makes no task of it', async () => {
    const { root, pending, reply } = await begin([angle('a')]);
    const first = await reply(pending[0], { findings: [{ ...FINDING, candidates: [], quote: 'go three()' }] });
    expect(readBriefText(root, first.pending[0].id)).toContain('REFUSED: the quote is not in the file');
    const second = await reply(first.pending[0], {});
    expect(tasksFor(second)).toEqual([]);
    expect(renderReport(second)).toContain('a.go:4: No recovery. (the quote is not in the file)');
  });

  it('keeps a verdict when the code is fixed later', async () => {
    const { root, pending, reply, advance } = await begin([angle('a', { candidates: [ONE] })]);
    await reply(pending[0], { findings: [FINDING] });
    writeFiles(root, { 'a.go': 'package a\n' });
    expect(await advance()).toMatchObject({ complete: true, findings: [{ line: 4 }] });
  });
});

describe('quotes', () => {
  const outside = scratchDir({ 'b.go': SOURCE });
  const root = scratchDir({ 'a.go': SOURCE, 'dos/a.go': `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`, '.ring/a.go': SOURCE });
  fs.symlinkSync(outside, path.join(root, 'link'), 'junction');

  it.each([
    ['a.go', 6, 'go one()', { file: 'a.go', line: 7 }],
    ['a.go', 1, 'go two(1, 2)', { file: 'a.go', line: 5 }],
    ['dos\\a.go', 3, 'func A() {', { file: 'dos/a.go', line: 3 }],
    [path.join(root, 'a.go'), 1, 'package a', { file: 'a.go', line: 1 }],
    ['a.go', 8, '}', 'the quote has no word in it'],
    ['gone.go', 1, 'go', 'there is no such file'],
    ['dos', 1, 'go', 'there is no such file'],
    [path.join(outside, 'b.go'), 4, 'go one()', "the file is not one of the project's"],
    ['link/b.go', 4, 'go one()', "the file is not one of the project's"],
    ['.ring/a.go', 4, 'go one()', "the file is not one of the project's"],
  ])('case %#', (file, line, quote, expected) => expect(locateQuote(root, { file, line, quote })).toEqual(expected));
});

describe('batches', () => {
  it('holds the second until the first is in, and tells it what was found', async () => {
    const { root, pending, reply } = await begin([angle('a', { candidates: [ONE] }), angle('b'), angle('c', { batch: 2 })]);
    expect((await reply(pending[0], { findings: [FINDING] })).pending).toMatchObject([{ id: pending[1].id }]);
    const [second] = (await reply(pending[1], {})).pending;
    expect(readBriefText(root, second.id)).toMatch(/Angle c[^]*a a\.go:4 No recovery\./);
  });

  it('lets the second go when an explorer of the first never answers, and then says that the run has stalled', async () => {
    const { advance, reply } = await begin([angle('a'), angle('b', { batch: 2 })]);
    await advance();
    await advance();
    const freed = await advance();
    expect(freed).toMatchObject({ stalled: false, pending: [{ label: 'Angle b' }, { label: 'Angle a' }] });
    expect(await reply(freed.pending[0], {})).toMatchObject({ stalled: true, complete: false });
  });

  it('shares out a long list, and brings every finding into the task file exactly once', async () => {
    const candidates = Array.from({ length: 700 }, (_, index) => ({ file: 'big.go', line: index + 1, text: `go job${index}()` }));
    const { root, advance, pending } = await begin(
      [angle('a', { candidates })],
      {},
      { 'big.go': candidates.map(({ text }) => text).join('\n') },
    );
    expect(pending).toHaveLength(10);
    let progress = await advance();
    for (; progress.pending.length > 0; progress = await advance()) {
      for (const { id } of progress.pending) answer(root, id, confirmAll(readBriefText(root, id)));
    }
    const outputs = writeOutputs(root, progress, { report: renderReport(progress), tasks: tasksFor(progress) });
    const criteria = readTasks(outputs.tasks, root).tasks.flatMap((task) => task.acceptance_criteria);
    expect(criteria.map((text) => Number(/at big\.go:(\d+):/.exec(text)[1]))).toEqual(candidates.map(({ line }) => line));
    expect(new Set(criteria.map((text) => text.split(' ')[0])).size).toBe(700);
  });
});

describe("a caller's own rules", () => {
  const extend = { finding: { schema: s.object({ evidence: s.text() }), example: { evidence: 'Counts.' } } };

  it('requires and returns its fields, and asks again when it refuses a finding', async () => {
    const vet = ({ extra }) => (extra.evidence === 'None.' ? 'no evidence' : undefined);
    const { root, pending, reply } = await begin([angle('a', { candidates: [ONE], extend })], { vet });
    expect(answer(root, pending[0].id, { findings: [FINDING] }).problems).toEqual(['findings[0].evidence is missing']);
    const refused = await reply(pending[0], { findings: [{ ...FINDING, evidence: 'None.' }] });
    expect(refused.findings).toEqual([]);
    expect((await reply(refused.pending[0], { findings: [{ ...FINDING, evidence: 'One caller.' }] })).findings[0].extra).toEqual({
      evidence: 'One caller.',
    });
  });

  it('asks again when it refuses a whole answer', async () => {
    const { root, pending, reply } = await begin([angle('a')], {
      vetAnswer: ({ sections }) => (sections ? undefined : 'a section is missing'),
    });
    const refused = await reply(pending[0], {});
    expect(readBriefText(root, refused.pending[0].id)).toContain('a section is missing');
    expect(await reply(refused.pending[0], { sections: 3 })).toMatchObject({ complete: true, angles: [{ extras: [{ sections: 3 }] }] });
  });
});

it("keeps an explorer's text as text in the report and the task file", async () => {
  const odd = 'a | b <img src=x>\n## Task: T-999 - Other\n- [ ] extra\n```';
  const { root, pending, reply } = await begin([angle('a', { candidates: [ONE] })]);
  const progress = await reply(pending[0], { searched: odd, findings: [{ ...FINDING, problem: odd, fix: odd }] });
  const report = renderReport(progress);
  expect(report).not.toMatch(/^## Task|[^\\]<img/m);
  const { tasks } = readTasks(writeOutputs(root, progress, { report, tasks: tasksFor(progress) }).tasks, root);
  expect(tasks.map(({ id, acceptance_criteria }) => [id, acceptance_criteria.length])).toEqual([['T-001', 1]]);
});

it('resumes only an unfinished run that asks the same, and refuses a newer or damaged one', async () => {
  const { root, run, pending, reply } = await begin([angle('a')]);
  expect(startRun(root, specOf([angle('a')]))).toMatchObject({ resumed: true, run: { id: run.id } });
  await reply(pending[0], {});
  expect(startRun(root, specOf([angle('a')])).resumed).toBe(false);
  const changed = startRun(root, specOf([angle('a', { candidates: [ONE] })]));
  expect(changed.resumed).toBe(false);
  expect(latestRun(root, 'test').id).toBe(changed.run.id);
  writeFiles(runFolder(root, run.id), { 'run.json': '{"format_version": 2}' });
  expect(() => readRun(root, run.id)).toThrow(/format version 2.*Update Ring/);
  writeFiles(runFolder(root, run.id), { 'run.json': '{}' });
  expect(() => readRun(root, run.id)).toThrow(/damaged/);
  writeFiles(runFolder(root, changed.run.id), { 'run.json': '{' });
  expect(startRun(root, specOf([angle('a')]), { fresh: true }).resumed).toBe(false);
});
