// Needs: go.
// From the over-built service to a finished refactoring cycle, with real Go at every step.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { Player, expectDone } from '../../support/cycle.js';
import { readFile, run, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { START, kill, round, simplify } from './play.js';
import { SERVICE } from './service.js';

/** What an engineer does for each kill: it rewrites that one's callers and deletes it, and knows nothing of the others. */
const REMOVALS = {
  OrderFacade: { 'facade.go': null, 'quote.go': [/OrderFacade\{service: (.*)\}$/m, '$1'] },
  'OrderService.Find': { 'layers.go': [/func \(s \*OrderService\) Find[^}]*\}\n\n/, ''], 'quote.go': ['orders.Find', 'orders.repo.Find'] },
  toDTO: { 'mapper.go': null, 'quote.go': [/toDTO\((.*)\)/, '$1'] },
  OrderDTO: { 'dto.go': null },
  legacyQuote: { 'legacy.go': [/func legacyQuote[^}]*\}\n\n/, ''] },
  legacyRate: { 'legacy.go': [/\nfunc legacyRate[^}]*\}\n/, ''] },
};

function remove(root, names) {
  for (const [file, edit] of names.split(', ').flatMap((name) => Object.entries(REMOVALS[name]))) {
    if (edit) writeFiles(root, { [file]: readFile(root, file).replace(...edit) });
    else fs.rmSync(path.join(root, file));
  }
}

test('chains run callers first, and their tasks pass as a refactoring cycle', { timeout: 600_000 }, async () => {
  const root = scratchRepo(SERVICE);
  // The leaves are rated graver, so that only the chains can put them last.
  const verdicts = {
    OrderFacade: {},
    'OrderService.Find': { severity: 'HIGH' },
    toDTO: {},
    OrderDTO: { severity: 'HIGH' },
    legacyQuote: {},
  };
  const leaf = kill(root, 'legacy.go', 'legacyRate', 'unused', { severity: 'HIGH' });
  const { json } = await round(root, await simplify(root, ...START), verdicts, { 'Cascade chains': [leaf] });

  const { tasks } = readTasks(json.tasks, root);
  const nameOf = (id) => tasks.find((task) => task.id === id).title.replace('Remove ', '');
  expect(json.chains.map(({ terminal, tasks: ids }) => `${terminal}: ${ids.map(nameOf).join(' > ')}`).sort()).toEqual([
    'real: OrderFacade > OrderService.Find',
    'real: toDTO > OrderDTO',
    'speculative: legacyQuote, legacyRate',
  ]);
  for (const {
    tasks: [first, second],
  } of json.chains.filter(({ terminal }) => terminal === 'real'))
    expect(tasks.find(({ id }) => id === second).depends_on).toEqual([first]);
  expect(json.risks.map(({ kind }) => kind)).toContain('boundary adjacency');
  const headings = ['Hard Constraint', 'Kill List', 'Review List', 'Keep List', 'Cascade Chains', 'Remaining Risks'].map(
    (title) => `## ${title}`,
  );
  expect(readFile(root, json.report).match(/^## .*/gm)).toEqual(expect.arrayContaining(headings));

  const player = new Player(root);
  expectDone(await player.run('start', json.tasks, '--mode', 'automatic', '--commit', 'per_task'));
  for (const { id, acceptance_criteria } of tasks) {
    expect((await player.run('status', '--json')).json).toMatchObject({ unit: id, gate: 0, phase: 'green' });
    remove(root, nameOf(id));
    expectDone(await player.work({}, { criteria: Object.fromEntries(acceptance_criteria.map((_, at) => [`AC${at + 1}`, ['TestQuote']])) }));
    expectDone(await player.review());
  }
  expectDone(await player.run('approve'));
  expect(JSON.parse(readFile(root, 'docs/dev-refactor/current-cycle.json')).status).toBe('completed');
  expect(readFile(root, 'api.go')).toBe(SERVICE['api.go']);
});

test.each(['OrderService.Find', 'OrderDTO', 'legacyRate'])('the other order would break the build: %s first', async (leaf) => {
  const dir = scratchDir(SERVICE);
  remove(dir, leaf);
  expect((await run(dir, ['go', 'build', './...'])).stderr).toContain('undefined');
});

test('kills that use each other share a task, and untested ones are a risk', async () => {
  const root = scratchRepo({
    ...SERVICE,
    'loop.go': 'package service\n\nfunc ping(n int) int { return pong(n - 1) }\n\nfunc pong(n int) int { return ping(n + 1) }\n',
  });
  const loop = ['ping', 'pong'].map((name) => kill(root, 'loop.go', name, 'unused'));
  const { json } = await round(root, await simplify(root, ...START), { Clock: {} }, { 'Cascade chains': loop });
  expect(readTasks(json.tasks, root).tasks.map(({ title }) => title)).toEqual(['Remove ping, pong', 'Remove Clock']);
  expect(json.risks).toMatchObject([{ kind: 'coverage gap' }]);
});
