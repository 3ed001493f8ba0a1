import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SMELLS } from '../../../scripts/code/smells.js';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { answerExplorers, briefsOf, cite } from '../../support/audits.js';
import { commitAll, git, readFile, scratchRepo, writeFiles } from '../../support/project.js';
import { START, candidatesIn, kill, round, simplify } from './play.js';
import { SERVICE } from './service.js';

const KEEP_FILE = 'docs/dev-simplify/keep.json';
const names = (items) => items.map(({ name }) => name).sort();
const offered = (root, run) => names(briefsOf(root, run).flatMap(candidatesIn));

async function started(args = START) {
  const root = scratchRepo(SERVICE);
  return { root, run: await simplify(root, ...args) };
}

async function onBranch() {
  const root = scratchRepo(SERVICE);
  git(root, 'switch', '-q', '-c', 'work');
  writeFiles(root, {
    'quote.go': SERVICE['quote.go'].replace('\tvar shipper', '\t// Make the shipper.\n\tif id == "" {\n\t\treturn 0\n\t}\n\tvar shipper'),
  });
  commitAll(root);
  return { root, run: await simplify(root, ...START) };
}

test('five explorers with no commits of its own, six on a branch, and between them all 14 smells', async () => {
  const [plain, branch] = [await started(), await onBranch()];
  expect([plain.run.json.dispatch.length, branch.run.json.dispatch.length]).toEqual([5, 6]);
  const briefs = briefsOf(branch.root, branch.run);
  expect(Object.keys(SMELLS).filter((smell) => briefs.some((brief) => brief.includes(`- \`${smell}\`: `)))).toHaveLength(14);
  for (const brief of briefs) expect(brief).toMatch(/ARCH-ABSTRACTION[^]*The Quote function\napi\.go/);
  expect(offered(plain.root, plain.run)).not.toContain('Quote');
  expect((await simplify(plain.root, ...START)).json.dispatch).toEqual(plain.run.json.dispatch);
});

test('kills with no evidence, false evidence, or inside the constraint are refused, and become no task', async () => {
  const { root, run } = await started([...START, '--protect', 'tax.go#flatTax']);
  const verdicts = {
    toDTO: { evidence: [] },
    discount: { evidence: [{ file: 'quote.go', line: 3, quote: 'discount("invented")' }] },
    Clock: { evidence: [cite(root, 'ports/clock.go', 'type Clock')] },
    OrderDTO: { public_impact: 'at-boundary' },
    taxPercent: {},
    legacyQuote: {},
  };
  const topology = [
    kill(root, 'api.go', 'Quote', 'pass-through-shim'),
    kill(root, 'shipping.go', 'Shipper', 'single-implementation-interface'),
  ];
  let result = await round(root, run, verdicts, { Topology: topology });
  expect(
    Object.fromEntries(result.json.refused.map(({ file, reason }) => [file === 'tax.go' ? reason.slice(0, 17) : file, reason])),
  ).toEqual({
    'mapper.go': 'a kill with no evidence',
    'a kill with evide': expect.stringContaining('the quote is not in the file'),
    'a kill that would': expect.stringContaining('edit flatTax.Tax in tax.go'),
    'ports/clock.go': 'a kill whose only evidence is its own declaration',
    'dto.go': expect.stringContaining('at the boundary'),
    'api.go': 'a kill inside the hard constraint',
    'shipping.go': expect.stringContaining('2 production implementations'),
  });
  expect(briefsOf(root, result).join()).toContain('REFUSED: a kill with no evidence');
  while (result.json.dispatch.length > 0) result = await round(root, result, verdicts);
  expect([result.exitCode, result.json.complete, names(result.json.kill)]).toEqual([1, false, ['legacyQuote']]);
  expect(readTasks(result.json.tasks, root).tasks.map(({ title }) => title)).toEqual(['Remove legacyQuote']);
  expect(readFile(root, result.json.report)).toMatch(/INCOMPLETE[^]*## Refused[^]*## Not judged[^]*toDTO/);
});

test('a keep needs evidence, is remembered through a move of lines, and lapses with its evidence', async () => {
  const { root, run } = await started();
  const evidence = [cite(root, 'quote.go', 'NewTaxer()')];
  const { json } = await round(root, run, {
    Taxer: { ground: 'import-direction', evidence },
    Clock: { ground: 'does-real-work', evidence },
    OrderRepository: { ground: 'replaced-in-tests', evidence },
    toDTO: { ground: 'does-real-work', evidence: [] },
  });
  expect(names(JSON.parse(readFile(root, KEEP_FILE)).kept)).toEqual(['Taxer']);
  expect(names(json.review.filter(({ id }) => id.startsWith('R-')))).toEqual(['Clock', 'OrderRepository', 'toDTO']);
  expect(git(root, 'status', '--porcelain', '-uall')).toContain(KEEP_FILE);

  fs.rmSync(path.join(root, '.ring', 'sweeps'), { recursive: true });
  writeFiles(root, { 'tax.go': `// Moved down.\n\n${SERVICE['tax.go']}` });
  const second = await simplify(root, ...START);
  expect(offered(root, second)).not.toContain('Taxer');
  const raised = await round(root, second, {}, { Topology: [kill(root, 'tax.go', 'Taxer', 'pass-through-shim')] });
  expect(raised.json.refused).toMatchObject([{ reason: expect.stringContaining('keep list') }]);

  writeFiles(root, { 'quote.go': SERVICE['quote.go'].replace('NewTaxer()', 'flatTax{}') });
  const third = await simplify(root, ...START);
  expect(offered(root, third)).toContain('Taxer');
  expect(third.text).toContain('their evidence is no longer in the code: Taxer');
});

test('the user decides the review list, though not against the constraint', async () => {
  const { root, run } = await started([...START, '--protect', 'tax.go#flatTax']);
  const first = await round(root, run);
  const idOf = (name) => first.json.review.find((item) => item.name === name).id;
  expect([first.exitCode, first.json.tasks]).toEqual([0, undefined]);
  await expect(simplify(root, 'report', '--kill', idOf('taxPercent'))).rejects.toThrow('hard constraint');
  await expect(simplify(root, 'report', '--kill', 'F-999')).rejects.toThrow('no item F-999');
  await simplify(root, 'report', '--kill', idOf('toDTO'));
  const { json } = await simplify(root, 'report');
  expect(names(json.kill)).toEqual(['toDTO']);
  await expect(simplify(root, 'keep', 'mapper.go#toDto', '--reason', 'Ours')).rejects.toThrow('Did you mean toDTO?');
  await simplify(root, 'keep', 'mapper.go#toDTO', '--reason', 'A second format is | due');
  expect((await simplify(root, 'report')).json).toMatchObject({ kill: [], keep: [{ name: 'toDTO', ground: 'team-decision' }] });
  expect(fs.existsSync(path.join(root, json.tasks))).toBe(false);
  expect(readFile(root, json.report)).toContain('A second format is \\| due');
});

test('what is called unused is no kill while its caller stays, and explorers who disagree make a review', async () => {
  const { root, run } = await started();
  const unaided = {
    'Cascade chains': [kill(root, 'legacy.go', 'legacyRate', 'unused')],
    Topology: [kill(root, 'facade.go', 'OrderFacade', 'one-consumer-facade')],
  };
  const { json } = await round(root, run, {}, unaided);
  expect(json.kill).toEqual([]);
  expect(json.review.find(({ name }) => name === 'legacyRate').problem).toContain('legacyQuote in legacy.go uses it and stays');
  expect(json.review.filter(({ name }) => name === 'OrderFacade')).toHaveLength(1);
});

test('branch smells count on added lines only, and a guard goes only with a test', async () => {
  const { root, run } = await onBranch();
  const line = (text, smell) => kill(root, 'quote.go', 'quote', smell, { ...cite(root, 'quote.go', text), name: text });
  const findings = [
    line('// Make the', 'narrating-comment'),
    line('if id == ""', 'guard-in-trusted-path'),
    line('if express', 'style-mismatch'),
  ];
  const second = await round(root, run, {}, { 'Branch residue': findings });
  expect(second.json.refused.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('no test among its evidence'),
    expect.stringContaining('that the branch added'),
  ]);
  const { json } = await round(root, second);
  expect(readTasks(json.tasks, root).tasks).toMatchObject([{ title: "Clear the branch's residue from quote.go", type: 'refactor' }]);
});

test('a finding inside a function does not take the whole function with it', async () => {
  const { root, run } = await started();
  const flag = kill(root, 'quote.go', 'quote', 'config-over-constant', {
    ...cite(root, 'quote.go', 'if express'),
    name: 'the express flag',
  });
  const { json } = await round(root, run, {}, { Topology: [flag] });
  expect(json.kill).toMatchObject([{ name: 'the express flag', declarations: [] }]);
});

test('an explorer that never answers makes the run incomplete', async () => {
  const { root, run } = await started();
  answerExplorers(root, run, (_, label) => (label === 'Topology' ? {} : undefined));
  const { exitCode, text } = await simplify(root, 'report');
  expect([exitCode, text]).toEqual([1, expect.stringMatching(/^INCOMPLETE[^]*Unexercised seams: NOT CHECKED/)]);
});

test.each([
  [SERVICE, ['start', '--protect', 'api.go'], '--constraint is missing'],
  [SERVICE, ['start', '--constraint', 'API'], '--protect'],
  [SERVICE, [...START, '--protect', 'apy/'], '--protect apy/ matches nothing'],
  [SERVICE, [...START, '--protect', 'api.go#Quite'], 'matches nothing'],
  [SERVICE, [...START, 'gone'], 'does not exist'],
  [SERVICE, [...START, 'docs'], 'docs has no Go or TypeScript source'],
  [SERVICE, [...START, '--base', 'nowhere'], 'Unknown ref'],
  [SERVICE, ['next'], 'no simplify run yet'],
  [{ 'app.py': 'pass\n' }, START, 'its code is in .py files'],
  [{ ...SERVICE, [KEEP_FILE]: '{ "format_version": 2 }' }, START, 'Update Ring'],
  [{ ...SERVICE, [KEEP_FILE]: '<<<<<<< HEAD\n' }, START, 'keep.json'],
])('bad input is named (%#)', async (files, args, message) => {
  await expect(simplify(scratchRepo(files), ...args)).rejects.toThrow(message);
});

test('keep takes the id of the report, and a kill that was moved to review says what to decide first', async () => {
  const { root, run } = await started();
  const { json } = await round(
    root,
    run,
    {},
    { 'Cascade chains': [kill(root, 'legacy.go', 'legacyRate', 'unused', { fix: 'Delete it.' })] },
  );
  expect(readFile(root, json.report)).toMatch(/Next step \| If it is killed[^]*\| Decide on legacyQuote first[^|]*\| Delete it\./);
  await expect(simplify(root, 'keep', 'F-999', '--reason', 'Ours')).rejects.toThrow('no item F-999');
  await simplify(root, 'keep', json.review.find(({ name }) => name === 'toDTO').id.toLowerCase(), '--reason', 'Ours');
  const after = (await simplify(root, 'report')).json;
  expect(after.keep).toMatchObject([{ name: 'toDTO', file: 'mapper.go', ground: 'team-decision' }]);
  expect(names(after.review)).not.toContain('toDTO');
});

test("a shim's task asks for what suits a shim", async () => {
  const { root, run } = await started();
  const { json, text } = await round(root, run, { 'OrderService.Find': {} });
  const criteria = readTasks(json.tasks, root).tasks[0].acceptance_criteria.join();
  expect([criteria.includes('call what it called'), criteria.includes('wire or storage')]).toEqual([true, false]);
  expect(text).toContain(`and ${json.review.length - 8} more in the report`);
});

test('the tests of unused code go with it, and the callers of other code are rewritten', async () => {
  const root = scratchRepo({
    ...SERVICE,
    'spare.go': 'package service\n\nfunc spare(n int) int { return n * n }\n',
    'spare_test.go': 'package service\n\nimport "testing"\n\nfunc TestSpare(t *testing.T) { spare(2) }\n',
  });
  const unaided = { 'Cascade chains': [kill(root, 'spare.go', 'spare', 'unused')] };
  const { json } = await round(root, await simplify(root, ...START), { toDTO: {}, spare: {} }, unaided);
  const textOf = (name) => readTasks(json.tasks, root).tasks.find(({ title }) => title === `Remove ${name}`).description;
  expect(textOf('spare')).toMatch(/Delete them with it.*spare_test\.go:5/);
  expect(textOf('spare')).not.toContain('Rewrite');
  expect(textOf('toDTO')).toMatch(/Rewrite these uses first.*quote\.go/);
});
