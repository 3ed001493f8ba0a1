// The standards audit for a service that is to serve several tenants. Every gap comes with a test on two of them.
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import { bullets, oneLine, paragraphs } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { s } from '../../shared/schema.js';
import { validated } from '../../shared/validate.js';
import { taskIdAt, type Task } from '../../project/tasks/task.js';
import type { ProjectSection } from '../../standards/api.js';
import type { Angle, RunStatus } from '../../agents/explorers/api.js';
import type { Gap } from './answers.js';
import { gapSchema, type Audit } from './formats.js';
import { sentence } from './report.js';
import { groupsOf, tasksOf } from './tasks.js';
import type { TenancyModel } from './tenancy-models.js';

const GUIDE = 'docs/multi-tenant-guide.md';
const MODELS: Record<TenancyModel, string> = {
  database: 'a database for each tenant',
  schema: 'a schema for each tenant',
  rows: 'shared tables with a tenant column, backed by row-level security where the database has it',
};

/** Work is built in this order, whatever its severity: a store cannot use a tenant that nothing has resolved yet. */
const STAGES = [
  /^(TENANT-SOURCE|GO-TENANT-CONTEXT|TM-CLIENT|TM-ROUTES)$/,
  /^(TENANT-SINGLE|TENANT-POOLS|GO-TENANT-LAZY)$/,
  /^(TENANT-(FAIL-CLOSED|KEYS|ASYNC)|TM-(STORES|KEYS|QUEUES))$/,
  /^(?!TENANT-TESTS$)/,
  /^/,
];
const stageOf = ({ rule }: Gap): number => STAGES.findIndex((pattern) => pattern.test(rule));

const isolationSchema = s.object({ tenant_a: s.text(), tenant_b: s.text() });

export const isTenancySection = ({ id }: ProjectSection): boolean => id.split('-').includes('tenancy');

export function withTenancy(angle: Angle, model: TenancyModel): Angle {
  const schema = {
    properties: { ...gapSchema.properties, ...isolationSchema.properties },
    required: [...(gapSchema.required ?? []), ...(isolationSchema.required ?? [])],
  };
  const example = {
    ...angle.extend?.finding?.example,
    changes_behaviour: true,
    title: 'Scope invoices to the tenant',
    tenant_a: 'creates invoice 1001',
    tenant_b: 'gets 404 for invoice 1001, sees an empty list, and can create its own invoice 1001',
  };
  const instructions = paragraphs(
    '## The goal',
    `This service is to serve several tenants from one deployment, with ${MODELS[model]}. It may have no notion of a tenant yet. ` +
      'Whatever it lacks for that is a gap, and is no reason for "not-applicable".',
    bullets([
      'List every store, cache, queue, job, file path and in-memory map that holds customer data, with one finding for each file. ' +
        'The limit of ten for a rule does not apply here, because one that you leave out will leak.',
      '`tenant_a` and `tenant_b` describe a test of the fix: what tenant A does, and what tenant B must then observe. Use this ' +
        "service's own routes and entities, and the same ids for both. The test must fail if the fix is taken out.",
      'Check each route that takes no credential, such as sign-up, login, a public page or a webhook: say in `fix` how it finds its ' +
        'tenant. A default for the key that signs the credential is a gap too.',
      'Say in `fix` how existing data gets its tenant, where the change needs a migration.',
    ]),
    angle.instructions,
  );
  return { ...angle, instructions, extend: { ...angle.extend, finding: { schema, example } } };
}

function guideTask(guide: string, exists: boolean, model: string, earlier: Task[]): Task {
  return {
    id: taskIdAt(earlier.length),
    title: `${exists ? 'Update' : 'Write'} the multi-tenant guide`,
    type: 'docs',
    depends_on: earlier.map(({ id }) => id),
    files: [guide],
    description: paragraphs(
      `The guide is for whoever deploys this service, which has ${model}.`,
      'Take every name and default from the code as it is now. Where the service lacks something that a criterion names, such as ' +
        'suspending a tenant, the guide says so, and that meets the criterion.',
    ),
    acceptance_criteria: [
      'It says where the tenant comes from, and lists each store, cache, queue and job with how it is isolated or why it is shared.',
      'It lists every tenancy setting that the code reads, with its default, and what happens when it is missing.',
      'It gives the steps to switch tenancy on, move existing data, add, suspend and remove a tenant, and roll back.',
      'It lists the errors for a missing, unknown and suspended tenant.',
      'It gives commands that show, on a deployment with two tenants, that one cannot read what the other wrote.',
    ],
  };
}

export function tenancyTasks(root: string, audit: Audit, gaps: Gap[], { findings }: RunStatus, lacksRace: boolean): Task[] {
  const model = MODELS[audit.tenancy ?? 'database'];
  // Missing tests are written last, when the code isolates already, so they cannot fail first as the tests of a fix must.
  const ordered = gaps
    .map((gap) => (gap.rule === 'TENANT-TESTS' ? { ...gap, changes_behaviour: false } : gap))
    .toSorted((a, b) => stageOf(a) - stageOf(b));
  const groups = groupsOf(ordered).map(({ all }) => ({ gaps: all, stage: Math.min(...all.map(stageOf)) }));
  const testOf = (gap: Gap): string => {
    const { tenant_a, tenant_b } = validated(isolationSchema, findings.find(({ id }) => id === gap.id)?.extra, gap.id);
    return oneLine(`${gap.id} at ${placeOf(gap)}: A test has two tenants. Tenant A: ${sentence(tenant_a)} Tenant B: ${sentence(tenant_b)}`);
  };
  const tasks = tasksOf(audit, ordered, lacksRace).map((task, index): Task => {
    const { gaps: own = [], stage = 0 } = groups[index] ?? {};
    const stageBefore = groups.findLast((group) => group.stage < stage)?.stage;
    return {
      ...task,
      depends_on: groups.flatMap((group, at) => (group.stage === stageBefore ? [taskIdAt(at)] : [])),
      description: paragraphs(
        `The service is to serve several tenants, with ${model}.`,
        task.description,
        '`ring standards show tenancy` gives the reasons for its rules.',
      ),
      acceptance_criteria: [...task.acceptance_criteria, ...own.map(testOf)],
    };
  });
  const guide = path.posix.join(audit.scope, GUIDE);
  const exists = isFile(path.join(root, guide));
  return exists && tasks.length === 0 ? [] : [...tasks, guideTask(guide, exists, model, tasks)];
}
