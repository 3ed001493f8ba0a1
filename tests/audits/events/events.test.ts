// Needs: go.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { noteUserMessage } from '../../../scripts/agents/user-consent.js';
import { command } from '../../../scripts/audits/events/command.js';
import { DEFAULT_MAP } from '../../../scripts/audits/events/map.js';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { REPO_ROOT, readFile, ring, scratchRepo, writeFiles } from '../../support/project.js';

const EXAMPLE = JSON.parse(/```json\n([^]*?)```/.exec(readFile(REPO_ROOT, 'dev-team/skills/streaming-event-mapping/SKILL.md'))[1]);
const CODE = {
  'CLAUDE.md': '# Rules\n\nKeep handlers thin.\n',
  'go.mod': 'module example.com/orders\n\ngo 1.19\n',
  'main.go': 'package main\n\nfunc main() {\n\tstore := NewStore(db)\n\t_ = store\n}\n',
  'store.go':
    'package main\n\ntype Store struct{}\n\nvar store Store\nvar db, ctx, tx, id int\n\nfunc NewStore(int) Store { return store }\nfunc (Store) MarkCancelled(_, _, _ int) {}\n',
  'orders.go': 'package main\n\n// Cancel ends an order.\nfunc Cancel() {\n\tstore.MarkCancelled(ctx, tx, id)\n}\n',
  'orders_test.go': 'package main\n\nimport "testing"\n\nfunc TestCancel(*testing.T) { store.MarkCancelled(ctx, tx, id) }\n',
};
const [EVENT] = EXAMPLE.events;
const mapWith = (event = {}, more = {}) => ({ [DEFAULT_MAP]: JSON.stringify({ ...EXAMPLE, events: [{ ...EVENT, ...event }], ...more }) });
const events = async (root, name, ...args) => command.subcommands[name].run(args, root);

beforeEach(() => void vi.stubEnv('CLAUDECODE', ''));
afterEach(() => void vi.unstubAllEnvs());

async function confirmed(files) {
  const root = scratchRepo({ ...CODE, ...files });
  await events(root, 'catalog');
  await events(root, 'catalog', '--confirm');
  return root;
}

test("the skill's example becomes tasks that start a cycle, with each place at its true line", async () => {
  const root = await confirmed(mapWith({}, { multi_tenant: true, manifest_route: '/streaming' }));
  const file = (await events(root, 'tasks')).json.tasks;
  const { tasks } = readTasks(file, root);
  expect(tasks.map(({ title, depends_on }) => [title, depends_on])).toEqual([
    ['Add the event producer', []],
    ['Deliver events through an outbox', ['T-001']],
    ['Emit order.cancelled', ['T-002']],
    ['Serve the event manifest', ['T-002']],
  ]);
  expect(tasks[0].acceptance_criteria.join('\n')).toContain('is sent with an id of its own');
  expect(tasks[2].acceptance_criteria.join('\n')).toMatch(
    /orders\.go:5 \("store\.MarkCancelled\(ctx, tx, id\)"\)[^]*after a rollback[^]*two tenants/,
  );
  const { code, output } = await ring(root, ['cycle', 'start', file, '--mode', 'automatic', '--commit', 'at_end']);
  expect(code, output).toBe(0);
});

test.each([
  [{ posture: 'OBSERVATIONAL' }, {}, 2],
  [{}, { has_producer: true, has_outbox: true }, 1],
  [{ emitted: true }, {}, 0],
])('only what is missing becomes a task: %j %j', async (event, more, count) => {
  expect((await events(await confirmed(mapWith(event, more)), 'tasks')).json.count).toBe(count);
});

test.each([
  [mapWith({ sites: [{ ...EVENT.sites[0], quote: 'store.Refund()' }] }), 'the quote is not in the file'],
  [mapWith({ sites: [{ ...EVENT.sites[0], file: 'gone.go' }] }), 'there is no such file'],
  [mapWith({ sites: [{ ...EVENT.sites[0], file: 'orders_test.go' }] }), 'that is a test'],
  [mapWith({ subject: 'id' }), 'not a field of its payload'],
  [mapWith({}, { events: [EVENT, EVENT] }), 'listed twice'],
  [mapWith({ key: 'CancelOrder' }), 'key'],
  [{}, 'There is no event map'],
  [{ ...mapWith(), 'docs/streaming/event-catalog.md': '# Ours\n' }, 'was not written by Ring'],
])('a faulty map is refused: %#', async (files, message) => {
  await expect(events(scratchRepo({ ...CODE, ...files }), 'catalog')).rejects.toThrow(message);
});

test('in a conversation, only the user confirms the catalog', async () => {
  vi.stubEnv('CLAUDECODE', '1').stubEnv('CLAUDE_CODE_SESSION_ID', 'one');
  const root = scratchRepo({ ...CODE, ...mapWith({ payload: { order_id: 'uuid', email: 'string' } }) });
  expect((await events(root, 'catalog')).text).toContain('email in order.cancelled');
  await expect(events(root, 'catalog', '--confirm')).rejects.toThrow("the user's decision");
  await expect(events(root, 'tasks')).rejects.toThrow('has not confirmed');
  await new Promise((resolve) => setTimeout(resolve, 5));
  noteUserMessage(root, 'one', 'confirm');
  expect((await events(root, 'catalog', '--confirm')).json.confirmed).toBe(true);
});

test('a changed payload needs a new confirmation, a moved site does not, and edited tasks stay', async () => {
  const root = await confirmed(mapWith());
  writeFiles(root, mapWith({ payload: { order_id: 'string' } }));
  await expect(events(root, 'tasks')).rejects.toThrow('has changed since');
  writeFiles(root, mapWith({ sites: [{ file: 'orders.go', line: 4, quote: 'func Cancel()' }] }));
  writeFiles(root, { [(await events(root, 'tasks')).json.tasks]: 'Edited.\n' });
  await expect(events(root, 'tasks')).rejects.toThrow('does not overwrite');
});
