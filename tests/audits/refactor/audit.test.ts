// Needs: go.
import { expect, test } from 'vitest';
import { command } from '../../../scripts/audits/refactor/command.js';
import { RACE_RULES } from '../../../scripts/audits/refactor/tasks.js';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { projectStandards } from '../../../scripts/standards/api.js';
import { SERVICE } from '../simplify/service.js';
import { answerExplorers, briefsOf, cite } from '../../support/audits.js';
import { REPO_ROOT, readFile, ring, scratchRepo, writeFiles } from '../../support/project.js';

const refactor = async (root, name, ...args) => command.subcommands[name].run(args, root);
const sectionsIn = (brief) => /^Your sections: (.*)\.$/m.exec(brief)[1].split(', ');

const gap = (root, rule, file, text, more = {}) => ({
  ...cite(root, file, text),
  rule,
  severity: 'LOW',
  problem: `It breaks ${rule}.`,
  fix: 'Fix it.',
  changes_behaviour: false,
  ...more,
});

/** `gaps` by section. `alter` may spoil the rows. */
function round(root, run, gaps = {}, alter = (rows) => rows) {
  answerExplorers(root, run, (brief) => {
    const ids = sectionsIn(brief);
    const rows = ids.map((id) => ({
      id,
      status: gaps[id] ? 'gaps' : 'compliant',
      reason: 'Read it all',
      evidence: cite(root, 'api.go', 'func Quote'),
    }));
    return { sections: alter(rows), findings: ids.flatMap((id) => gaps[id] ?? []) };
  });
  return refactor(root, 'next');
}

async function toEnd(root, run, ...answers) {
  while (run.json.dispatch.length > 0) run = await round(root, run, ...answers);
  return run;
}

test('every section that applies is audited once, and the gaps become a refactoring cycle', async () => {
  const root = scratchRepo({
    ...SERVICE,
    'docs/PROJECT_RULES.md': '# Project rules\n\n- Money is in cents.\n- Waive GO-PACKAGE: one package is enough\n',
  });
  const run = await refactor(root, 'start', '--name', 'tidy');
  const applying = projectStandards(root).map(({ id }) => id);
  const own = applying.at(-1);
  expect(briefsOf(root, run).flatMap(sectionsIn)).toEqual(applying);
  expect(briefsOf(root, run).join()).toMatch(/for ARCH-ABSTRACTION[^]*facade\.go:3 OrderFacade/);

  const { json, exitCode } = await toEnd(root, run, {
    design: [
      gap(root, 'ARCH-ABSTRACTION', 'facade.go', 'type OrderFacade', { line: 40 }),
      gap(root, 'ARCH-ABSTRACTION', 'mapper.go', 'func toDTO'),
    ],
    [own]: [gap(root, own, 'tax.go', 'panic(kind)', { changes_behaviour: true, fix: 'Return | an error.\n## Task: T-009 - Injected' })],
  });
  expect([exitCode, json.tasks, json.sections.map(({ id }) => id)]).toEqual([0, 'docs/refactor/tidy/tasks.md', applying]);
  expect(json.gaps.map(({ severity, file, line }) => `${severity} ${file}:${line}`)).toEqual([
    'MEDIUM facade.go:3',
    'MEDIUM mapper.go:3',
    'LOW tax.go:26',
  ]);
  expect(readFile(root, json.report)).toContain('GO-PACKAGE is waived: one package is enough');
  expect(readTasks(json.tasks, root).tasks.map(({ type, acceptance_criteria }) => `${type} ${acceptance_criteria.length}`)).toEqual([
    'refactor 2',
    'fix 1',
  ]);

  expect((await ring(root, ['cycle', 'start', json.tasks, '--mode', 'automatic'])).code).toBe(0);
  expect(JSON.parse(readFile(root, 'docs/dev-refactor/current-cycle.json')).source).toBe(json.tasks);
  await expect(refactor(root, 'start', '--name', 'tidy')).rejects.toThrow('does not overwrite');
  writeFiles(root, { [json.tasks]: `${readFile(root, json.tasks)}\nMy note.\n` });
  await expect(refactor(root, 'next')).rejects.toThrow('has been edited');
});

test.each([
  ['has no row', (row) => (row.id === 'design' ? [] : [row])],
  ['has no finding', (row) => [row.id === 'design' ? { ...row, status: 'gaps' } : row]],
  ['its evidence fails', (row) => [row.id === 'design' ? { ...row, evidence: { file: 'api.go', line: 1, quote: 'invented' } } : row]],
])('a section that %s is asked again, and then reported as not checked', async (reason, spoil) => {
  const root = scratchRepo(SERVICE);
  const alter = (rows) => rows.flatMap(spoil);
  const second = await round(root, await refactor(root, 'start'), {}, alter);
  expect(briefsOf(root, second)).toEqual([expect.stringContaining(reason)]);
  const { json, exitCode, text } = await toEnd(root, second, {}, alter);
  expect([exitCode, json.sections.find(({ id }) => id === 'design').status]).toEqual([1, 'not-checked']);
  expect(text).toMatch(/^INCOMPLETE.*\nNOT CHECKED: design/);
  expect(readFile(root, json.report)).toMatch(/\| design: .*NOT CHECKED/);
});

test('a gap with an invented quote or rule is sent back, and the good one is kept', async () => {
  const root = scratchRepo(SERVICE);
  const good = gap(root, 'ARCH-ABSTRACTION', 'facade.go', 'type OrderFacade');
  const run = await refactor(root, 'start', '--section', 'design');
  const second = await round(root, run, { design: [good, { ...good, quote: 'type Invented' }, { ...good, rule: 'NO-SUCH' }] });
  expect(second.json.refused.map(({ reason }) => reason)).toEqual([
    'the quote is not in the file',
    'NO-SUCH is not an active rule of your sections',
  ]);
  const { json } = await round(root, second, { design: [] });
  expect(json).toMatchObject({
    complete: true,
    gaps: [{ file: 'facade.go' }],
    set_aside: [expect.stringContaining('Left out by --section')],
  });
});

test('a section that is waived whole is named in the report', async () => {
  const rules = { 'docs/PROJECT_RULES.md': '# Rules\n\n- Waive go-performance: no hot path\n' };
  const root = scratchRepo({ ...SERVICE, ...rules });
  const { json } = await toEnd(root, await refactor(root, 'start'));
  expect(json.sections.map(({ id }) => id)).not.toContain('go-performance');
  expect(readFile(root, json.report)).toMatch(/## Not audited[^]*go-performance: no hot path/);
});

test('with no answers at all, the report says that nothing was checked', async () => {
  const root = scratchRepo({ 'app.py': 'pass\n' });
  expect((await refactor(root, 'start')).text).toContain('only the general sections');
  const { json, exitCode } = await refactor(root, 'report');
  expect([exitCode, [...new Set(json.sections.map(({ status }) => status))], json.tasks]).toEqual([1, ['not-checked'], undefined]);
});

test.each([
  [['start', 'gone'], 'does not exist'],
  [['start', 'docs'], 'has no source code'],
  [['start', '..'], 'outside this project'],
  [['start', '--name', '../up'], '--name becomes a folder'],
  [['start', '--section', 'desing'], 'Did you mean design?'],
  [['next'], 'no refactor run yet'],
])('bad input is named: %j', async (args, message) => {
  await expect(refactor(scratchRepo(SERVICE), ...args)).rejects.toThrow(message);
});

test('a start that would fetch a standard is not pre-approved', () => {
  const configs = ['{}', '{ "standards": ["https://standards.invalid/go.md"] }'];
  expect(configs.map((config) => command.subcommands.start.isPreApproved([], scratchRepo({ '.ring/config.json': config })))).toEqual([
    true,
    false,
  ]);
});

test('titles say what to do, a race asks for -race, and nothing is changed or cut in silence', async () => {
  const root = scratchRepo({ ...SERVICE, 'run.go': 'package service\n\nfunc Run() { go quote("", false) }\n' });
  const sectionOf = (rule) => projectStandards(root).find(({ rules }) => rules.some(({ id }) => id === rule)).id;
  const lines = ['func quote', 'var shipper', 'if express', 'courier{}', 'orders :=', 'order :=', 'return order'];
  const { json, text } = await toEnd(root, await refactor(root, 'start'), {
    [sectionOf('GO-SHARED')]: lines.map((line) => gap(root, 'GO-SHARED', 'quote.go', line, { title: 'Read the order under its lock.' })),
    design: [
      gap(root, 'ARCH-ABSTRACTION', 'facade.go', 'type OrderFacade', { problem: 'It only forwards', fix: 'Drop the facade. Call it.' }),
      gap(root, 'ARCH-ABSTRACTION', 'mapper.go', 'func toDTO'),
    ],
  });
  const { tasks } = readTasks(json.tasks, root);
  expect(tasks.map(({ title }) => title)).toEqual(['Read the order under its lock', 'facade.go: Drop the facade, and 1 more like it']);
  expect(tasks.map(({ description }) => description.includes('-race'))).toEqual([true, false]);
  expect(tasks[1].description).toMatch(/ARCH-ABSTRACTION \(MEDIUM\)[^]*It only forwards\. The code/);
  expect(text).toMatch(/\nand 1 more in the report\n[^]*GO-SHARED: The test command needs `-race`/);
  expect(readFile(root, json.report)).toMatch(/Read it all\. See api\.go[^]*CRITICAL .*the explorer rated it LOW/);

  writeFiles(root, { '.ring/config.json': '{ "test_command": ["go", "test", "-race", "./..."] }' });
  expect((await refactor(root, 'report')).text + readFile(root, json.tasks)).not.toContain('-race');
});

test.each(RACE_RULES)('%s is a rule of the standards', (rule) => {
  const texts = ['concurrency', 'multi-tenant', 'testing'].map((name) => readFile(REPO_ROOT, `default/standards/go/${name}.md`));
  expect(texts.join()).toContain(`### ${rule} (`);
});

test("one edit is one task, a shared line is noted, and a rule's code spans stay code", async () => {
  const root = scratchRepo({ ...SERVICE, 'run.go': 'package service\n\nfunc Run() { go quote("", false) }\n' });
  const sectionOf = (rule) => projectStandards(root).find(({ rules }) => rules.some(({ id }) => id === rule)).id;
  const bySection = {};
  for (const [rule, fix] of [
    ['TEST-DETERMINISTIC', 'Poll with a deadline.'],
    ['GO-TEST-SYNC', 'Poll with a deadline'],
    ['ARCH-ABSTRACTION', 'Inline it.'],
  ])
    (bySection[sectionOf(rule)] ??= []).push(gap(root, rule, 'run.go', 'func Run', { fix }));
  const { json } = await toEnd(root, await refactor(root, 'start'), bySection);
  const { tasks } = readTasks(json.tasks, root);
  expect([json.gaps.length, ...tasks.map(({ acceptance_criteria }) => acceptance_criteria.length)]).toEqual([3, 2, 1]);
  expect(tasks[0].description).toMatch(/TEST-DETERMINISTIC \(HIGH\)[^]*GO-TEST-SYNC \(MEDIUM\)[^]*The test command needs/);
  expect(tasks.map(({ description }) => description.includes('run.go:3 is also in T-001'))).toEqual([false, true]);
  expect(readFile(root, json.report)).toContain('run it with `-race`');
});
