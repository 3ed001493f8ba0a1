import { expect, test } from 'vitest';
import { command } from '../../../scripts/audits/refactor/command.js';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { answerExplorers, briefsOf, cite } from '../../support/audits.js';
import { scratchRepo } from '../../support/project.js';

const SERVICE = {
  '.ring/config.json': '{"service_type": "api"}',
  'app.py': 'user = verify(token)\norder = db.get(id)\ncache.set(id, order)\n',
};
const refactor = async (root, name, ...args) => command.subcommands[name].run(args, root);
const answer = (root, run, findings, status = 'gaps') =>
  answerExplorers(root, run, () => ({
    findings,
    sections: [
      { id: 'tenancy', status, reason: 'It has one customer.' },
      { id: 'tenancy-operations', status: 'not-applicable', reason: 'Nothing to operate.' },
    ],
  }));
const gap = (root, rule, text, file = 'app.py') => ({
  ...cite(root, file, text),
  ...{ rule, severity: 'HIGH', problem: 'No tenant.', fix: `Meet ${rule}.`, changes_behaviour: true },
  ...{ tenant_a: 'creates order 1', tenant_b: 'gets 404 for order 1' },
});

test('a service with no tenants is audited for them, and every task but the guide tests two tenants', async () => {
  // With no config it is detected as a library, and still gets the section on operations.
  const root = scratchRepo({ 'app.py': SERVICE['app.py'] });
  const run = await refactor(root, 'start', '--tenancy', 'rows');
  expect(briefsOf(root, run)).toEqual([expect.stringMatching(/tenant column[^]*Your sections: tenancy, tenancy-operations\./)]);
  answer(root, run, [gap(root, 'TENANT-KEYS', 'cache'), gap(root, 'TENANT-FAIL-CLOSED', 'db.get'), gap(root, 'TENANT-SOURCE', 'verify')]);

  const { tasks } = readTasks((await refactor(root, 'next')).json.tasks, root);
  expect(tasks.map(({ title, depends_on }) => [title, depends_on])).toEqual([
    ['app.py: Meet TENANT-SOURCE', []],
    ['app.py: Meet TENANT-FAIL-CLOSED', ['T-001']],
    ['app.py: Meet TENANT-KEYS', ['T-001']],
    ['Write the multi-tenant guide', ['T-001', 'T-002', 'T-003']],
  ]);
  for (const task of tasks.slice(0, -1)) expect(task.acceptance_criteria[1]).toMatch(/Tenant A: creates order 1\. Tenant B: gets 404/);
});

test('a gap with no two-tenant test, "not applicable" and an unknown model are refused', async () => {
  const root = scratchRepo(SERVICE);
  const run = await refactor(root, 'start', '--tenancy', 'database');
  expect(() => answer(root, run, [{ ...gap(root, 'TENANT-KEYS', 'cache'), tenant_b: undefined }])).toThrow('tenant_b');
  answer(root, run, [], 'not-applicable');
  expect(briefsOf(root, await refactor(root, 'next'))[0]).toContain('is to have several tenants');
  await expect(refactor(root, 'start', '--tenancy', 'silo')).rejects.toThrow('database, schema, rows');
});

test('with no gap and a guide in place, nothing is left to do', async () => {
  const root = scratchRepo({ ...SERVICE, 'docs/multi-tenant-guide.md': '# Tenants\n' });
  const row = (id) => ({ id, status: 'compliant', reason: 'Isolated.', evidence: cite(root, 'app.py', 'verify') });
  answerExplorers(root, await refactor(root, 'start', '--tenancy', 'rows'), () => ({
    sections: ['tenancy', 'tenancy-operations'].map(row),
  }));
  const { json } = await refactor(root, 'next');
  expect([json.complete, json.tasks]).toEqual([true, undefined]);
});

test('a later audit that finds a gap has the guide updated', async () => {
  const root = scratchRepo({ ...SERVICE, 'docs/multi-tenant-guide.md': '# Tenants\n' });
  answer(root, await refactor(root, 'start', '--tenancy', 'rows'), [gap(root, 'TENANT-KEYS', 'cache')]);
  expect(readTasks((await refactor(root, 'next')).json.tasks, root).tasks.at(-1)?.title).toBe('Update the multi-tenant guide');
});

test('missing tests need no red step, and an audit of one folder says where findings may be', async () => {
  const root = scratchRepo({ '.ring/config.json': SERVICE['.ring/config.json'], 'shop/app.py': SERVICE['app.py'] });
  const run = await refactor(root, 'start', 'shop', '--tenancy', 'rows');
  expect(briefsOf(root, run)[0]).toContain('a finding outside shop is refused');
  answerExplorers(root, run, () => ({
    findings: [gap(root, 'TENANT-TESTS', 'cache', 'shop/app.py'), gap(root, 'TENANT-SOURCE', 'verify', 'shop/app.py')],
    sections: ['tenancy', 'tenancy-operations'].map((id) => ({ id, status: 'gaps', reason: 'It has one customer.' })),
  }));
  const { json, text } = await refactor(root, 'next');
  expect(readTasks(json.tasks, root).tasks.map(({ type }) => type)).toEqual(['fix', 'refactor', 'docs']);
  expect(text).not.toContain('Not audited');
});
