// Generated from scripts/audits/refactor/tenancy.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { bullets, oneLine, paragraphs } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { validated } from "../../shared/validate.js";
import { taskIdAt } from "../../project/tasks/task.js";
import { gapSchema } from "./formats.js";
import { sentence } from "./report.js";
import { groupsOf, tasksOf } from "./tasks.js";
const GUIDE = "docs/multi-tenant-guide.md";
const MODELS = {
  database: "a database for each tenant",
  schema: "a schema for each tenant",
  rows: "shared tables with a tenant column, backed by row-level security where the database has it"
};
const STAGES = [
  /^(TENANT-SOURCE|GO-TENANT-CONTEXT|TM-CLIENT|TM-ROUTES)$/,
  /^(TENANT-SINGLE|TENANT-POOLS|GO-TENANT-LAZY)$/,
  /^(TENANT-(FAIL-CLOSED|KEYS|ASYNC)|TM-(STORES|KEYS|QUEUES))$/,
  /^(?!TENANT-TESTS$)/,
  /^/
];
const stageOf = ({ rule }) => STAGES.findIndex((pattern) => pattern.test(rule));
const isolationSchema = s.object({ tenant_a: s.text(), tenant_b: s.text() });
export const isTenancySection = ({ id }) => id.split("-").includes("tenancy");
export function withTenancy(angle, model) {
  const schema = {
    properties: { ...gapSchema.properties, ...isolationSchema.properties },
    required: [...gapSchema.required ?? [], ...isolationSchema.required ?? []]
  };
  const example = {
    ...angle.extend?.finding?.example,
    changes_behaviour: true,
    title: "Scope invoices to the tenant",
    tenant_a: "creates invoice 1001",
    tenant_b: "gets 404 for invoice 1001, sees an empty list, and can create its own invoice 1001"
  };
  const instructions = paragraphs(
    "## The goal",
    `This service is to serve several tenants from one deployment, with ${MODELS[model]}. It may have no notion of a tenant yet. Whatever it lacks for that is a gap, and is no reason for "not-applicable".`,
    bullets([
      "List every store, cache, queue, job, file path and in-memory map that holds customer data, with one finding for each file. The limit of ten for a rule does not apply here, because one that you leave out will leak.",
      "`tenant_a` and `tenant_b` describe a test of the fix: what tenant A does, and what tenant B must then observe. Use this service's own routes and entities, and the same ids for both. The test must fail if the fix is taken out.",
      "Say in `fix` how existing data gets its tenant, where the change needs a migration."
    ]),
    angle.instructions
  );
  return { ...angle, instructions, extend: { ...angle.extend, finding: { schema, example } } };
}
function guideTask(audit, model, earlier) {
  return {
    id: taskIdAt(earlier.length),
    title: "Write the multi-tenant guide",
    type: "docs",
    depends_on: earlier.map(({ id }) => id),
    files: [path.posix.join(audit.scope, GUIDE)],
    description: `For whoever deploys this service, which has ${model}. Take every name and default from the code as it is now.`,
    acceptance_criteria: [
      "It says where the tenant comes from, and lists each store, cache, queue and job with how it is isolated or why it is shared.",
      "It lists every tenancy setting that the code reads, with its default, and what happens when it is missing.",
      "It gives the steps to switch tenancy on, move existing data, add, suspend and remove a tenant, and roll back.",
      "It lists the errors for a missing, unknown and suspended tenant.",
      "It gives commands that show, on a deployment with two tenants, that one cannot read what the other wrote."
    ]
  };
}
export function tenancyTasks(root, audit, gaps, { findings }, lacksRace) {
  const model = MODELS[audit.tenancy ?? "database"];
  const ordered = gaps.map((gap) => gap.rule === "TENANT-TESTS" ? { ...gap, changes_behaviour: false } : gap).toSorted((a, b) => stageOf(a) - stageOf(b));
  const groups = groupsOf(ordered).map(({ all }) => ({ gaps: all, stage: Math.min(...all.map(stageOf)) }));
  const testOf = ({ id }) => {
    const { tenant_a, tenant_b } = validated(isolationSchema, findings.find((finding) => finding.id === id)?.extra, id);
    return oneLine(
      `${id} has a test with two tenants that use the same ids. Tenant A: ${sentence(tenant_a)} Tenant B: ${sentence(tenant_b)}`
    );
  };
  const tasks = tasksOf(audit, ordered, lacksRace).map((task, index) => {
    const { gaps: own = [], stage = 0 } = groups[index] ?? {};
    const stageBefore = groups.findLast((group) => group.stage < stage)?.stage;
    return {
      ...task,
      depends_on: groups.flatMap((group, at) => group.stage === stageBefore ? [taskIdAt(at)] : []),
      description: paragraphs(`The tenancy model is ${model}. \`ring standards show tenancy\` prints its rules.`, task.description),
      acceptance_criteria: [...task.acceptance_criteria, ...own.map(testOf)]
    };
  });
  const isDone = tasks.length === 0 && isFile(path.join(root, audit.scope, GUIDE));
  return isDone ? [] : [...tasks, guideTask(audit, model, tasks)];
}
