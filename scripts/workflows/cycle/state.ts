import { browserEvidence } from '../../evidence/browser/format.js';
import { browserConfigSchema } from '../../project/browser/config.js';
import { changedCoverageSchema } from '../../evidence/changed-coverage-format.js';
import { REVIEW_POOLS, SERVICE_TYPES } from '../../project/config.js';
import { s, type Infer } from '../../shared/schema.js';
import { TASK_TYPES } from '../../project/tasks/task.js';
import { packageSchema } from '../../project/package-format.js';
import { testPlanSchema } from '../../project/test-plan-format.js';
import { testChecksSchema } from './test-checks-format.js';

export const FORMAT = 'ring-cycle';
export const FORMAT_VERSION = 1;
export const MODES = ['automatic', 'manual_per_task', 'manual_per_subtask'] as const;
export const COMMIT_TIMINGS = ['per_subtask', 'per_task', 'at_end'] as const;
export const MAX_ATTEMPTS = 3;
export const CYCLE_KINDS = ['feature', 'refactor', 'quick'] as const;

/** Gate 0 has two steps. Each other gate is one. */
export const STEPS = ['red', 'green', 'devops', 'sre', 'testing', 'review', 'validation'] as const;
export type Step = (typeof STEPS)[number];

/** The steps of each gate that can run alone. Gate 4 alone is `ring review`. */
export const SOLO_GATES = {
  implementation: ['red', 'green'],
  devops: ['devops'],
  sre: ['sre'],
  testing: ['testing'],
  validation: ['testing', 'validation'],
} as const;
export type SoloGate = keyof typeof SOLO_GATES;

/** What the user can waive for a cycle, and how a report names it. */
export const WAIVABLE = {
  containers: 'gate 1 (containers)',
  tracing: 'gate 2 (logs and tracing)',
  coverage: 'the coverage measure',
  browser: 'the checks in a browser',
} as const;
export type Waivable = keyof typeof WAIVABLE;

export function gateOf(step: Step): number {
  return Math.max(0, STEPS.indexOf(step) - 1);
}

const IN_BROWSER: Partial<Record<Step, string>> = { devops: 'browser', sre: 'accessibility' };

/** For a unit that changes only pages, gates 1 and 2 go by other names. */
export function browserName(step: Step, unit: Pick<Unit, 'browser'> | undefined): string | undefined {
  return unit?.browser && !unit.browser.with_service ? IN_BROWSER[step] : undefined;
}

export function stepName(step: Step, unit?: Pick<Unit, 'browser'>): string {
  return `gate ${gateOf(step)} ${browserName(step, unit) ?? step}`;
}

const strings = s.array(s.string());
const time = s.string({ description: 'ISO 8601, UTC.' });
const tree = s.string({ description: 'A snapshot of the working tree, as a git tree id.' });
const role = s.enum(['red', 'engineer', 'devops', 'sre', 'qa']);
export type Role = Infer<typeof role>;

const settingsSchema = s.object({
  service_type: s.enum(SERVICE_TYPES),
  service_type_reason: s.string(),
  engineer: s.string(),
  tests: s.optional(testPlanSchema),
  packages: s.optional(s.array(packageSchema)),
  lint_command: s.optional(strings),
  timeout_seconds: s.number(),
  coverage_threshold: s.number(),
  coverage_exclude: strings,
  mutation: s.optional(s.boolean({ description: 'False where no faults are planted.' })),
  mutation_threshold: s.optional(s.number()),
  review_pool: s.optional(s.enum(REVIEW_POOLS)),
  browser: s.optional(browserConfigSchema),
});
export type Settings = Infer<typeof settingsSchema>;

const stepRecordSchema = s.object({
  status: s.enum(['open', 'passed', 'not_applicable']),
  tree: s.optional(tree),
  summary: s.optional(s.string()),
  started_at: time,
  finished_at: s.optional(time),
  assigned: s.boolean({ description: 'An agent has been asked to work on it, so a failure counts as an attempt.' }),
  strikes: s.integer({ description: 'Failed attempts since the user last resumed.' }),
  failures: s.array(s.object({ at: time, problems: strings })),
  log: s.optional(s.string({ description: 'The output of the run with which it passed.' })),
});
export type StepRecord = Infer<typeof stepRecordSchema>;

const criterionSchema = s.object({
  id: s.string(),
  text: s.string(),
  requirements: strings,
  tests: s.optional(strings),
  inspected: s.optional(s.string({ description: 'The place that shows it is met, for work that changes no behaviour.' })),
});
export type Criterion = Infer<typeof criterionSchema>;

const briefRef = { id: s.string(), agent: s.string(), label: s.string() };

export const unitSchema = s.object({
  id: s.string(),
  task: s.string(),
  title: s.string(),
  description: s.string(),
  type: s.enum(TASK_TYPES),
  agent: s.optional(s.string()),
  files: strings,
  criteria: s.array(criterionSchema),
  status: s.enum(['pending', 'active', 'done']),
  base: s.optional(tree),
  steps: s.record(stepRecordSchema),
  briefs: s.array(s.object({ ...briefRef, role, tree, at: time })),
  notes: s.array(s.object({ at: time, kind: s.enum(['guidance', 'rejection']), text: s.string() })),
  reproduction: s.optional(s.object({ files: strings, tests: strings }, { description: 'Tests that `ring debug` saw fail.' })),
  red_tests: s.optional(
    s.array(s.object({ id: s.string(), file: s.optional(s.string()), message: s.string(), existed: s.optional(s.boolean()) })),
  ),
  red_edited: s.optional(strings),
  tests_only_grew: s.optional(s.boolean({ description: 'No line of a test was changed or removed, since the unit began or since red.' })),
  removed_tests: s.optional(s.array(s.object({ test: s.string(), reason: s.string() }))),
  test_checks: s.optional(testChecksSchema),
  coverage: s.optional(changedCoverageSchema),
  browser: s.optional(s.object({ ...browserEvidence, with_service: s.boolean({ description: 'The unit also affects a service.' }) })),
  findings: s.optional(
    s.array(
      s.object({
        id: s.string(),
        severity: s.string(),
        file: s.string(),
        line: s.integer(),
        title: s.string(),
        fate: s.string(),
        failure: s.optional(s.string()),
      }),
    ),
  ),
  relayed: s.optional(strings),
  hooks_off: s.optional(s.boolean({ description: "A conversation worked on the unit without Ring's hooks." })),
  hook_formatted: s.optional(s.array(s.string(), { description: 'Files that a commit hook formatted after the approval.' })),
  approval: s.optional(s.object({ via: s.enum(['message', 'terminal']), at: time, tree })),
  commit: s.optional(s.string()),
});
export type Unit = Infer<typeof unitSchema>;

export const cycleHead = {
  format: s.enum([FORMAT]),
  format_version: s.enum([FORMAT_VERSION]),
  id: s.string({ pattern: '^[\\w-]+$' }),
  kind: s.enum([...CYCLE_KINDS, 'gate'], { description: '"quick" is one small change with no task file. "gate" is one gate run alone.' }),
  status: s.enum(['in_progress', 'awaiting_approval', 'paused', 'completed', 'cancelled']),
  mode: s.enum(MODES),
  commit: s.enum([...COMMIT_TIMINGS, 'never']),
  prompt: s.optional(s.string()),
  source: s.optional(s.string()),
  range: s.optional(s.object({ from: s.optional(s.string()), to: s.optional(s.string()) })),
  branch: s.optional(s.string()),
  started_at: time,
  updated_at: time,
  settings: settingsSchema,
  steps: s.array(s.enum(STEPS)),
  current: s.integer({ minimum: 0, description: 'The index of the current unit.' }),
  step: s.enum(STEPS),
  pending: s.optional(
    s.object({
      step: s.enum(STEPS),
      briefs: s.array(s.object(briefRef)),
      role: s.optional(role),
      problems: strings,
      detail: s.optional(s.string()),
    }),
  ),
  question: s.optional(s.object({ at: time, tree, summary: s.string() })),
  pause: s.optional(s.object({ at: time, reason: s.string(), needs_user: s.boolean() })),
  waivers: s.optional(
    s.array(
      s.object({
        what: s.enum(['containers', 'tracing', 'coverage', 'browser']),
        reason: s.string(),
        via: s.enum(['message', 'terminal']),
        at: time,
      }),
    ),
  ),
  commit_base: s.optional(tree),
  commit_whole_files: s.optional(s.boolean()),
  events: s.array(s.object({ at: time, text: s.string() })),
  tasks: s.array(s.object({ id: s.string(), title: s.string() })),
};

export const cycleSchema = s.object({ ...cycleHead, units: s.array(unitSchema, { minItems: 1 }) });
export type Cycle = Infer<typeof cycleSchema>;

export function now(): string {
  return new Date().toISOString();
}

export function currentUnit(cycle: Cycle): Unit {
  const unit = cycle.units[cycle.current];
  if (!unit) throw new Error(`Cycle ${cycle.id} has no unit ${cycle.current}.`);
  return unit;
}

/** Work that changes no behaviour has nothing to see fail. */
export function hasRedPhase(unit: Unit): boolean {
  return unit.type === 'feature' || unit.type === 'fix';
}

export function isOpenFinding({ fate }: { fate: string }): boolean {
  return fate === 'new' || fate === 'remains';
}

/** What the user asked for when they sent the unit back. */
export function wishesOf({ notes }: Pick<Unit, 'notes'>): string[] {
  return notes.filter(({ kind }) => kind === 'rejection').map(({ text }) => text);
}

/** Such as `waived by the user: it runs on a PaaS`. Undefined where they have not waived it. */
export function waiverOf({ waivers }: Pick<Cycle, 'waivers'>, what: Waivable): string | undefined {
  const waiver = waivers?.findLast((candidate) => candidate.what === what);
  return waiver && `waived by the user: ${waiver.reason}`;
}

/** A line for each waiver. Every report shows them. */
export function waiverLines({ waivers = [] }: Pick<Cycle, 'waivers'>): string[] {
  return waivers.map(({ what, reason }) => `The user waived ${WAIVABLE[what]}: ${reason}`);
}

/** How much ends with the current unit. */
export function endsWithCurrentUnit({ units, current }: Cycle): 'subtask' | 'task' | 'cycle' {
  const next = units[current + 1];
  return !next ? 'cycle' : next.task === units[current]?.task ? 'subtask' : 'task';
}

/** Whether the user is asked at the end of the current unit. Their approval covers the units before it too. */
export function asksUserNow(cycle: Cycle): boolean {
  const ending = endsWithCurrentUnit(cycle);
  return ending === 'cycle' || cycle.mode === 'manual_per_subtask' || (cycle.mode === 'manual_per_task' && ending === 'task');
}

/** The reviewers are out, and the user comes after them, so the next check has no test to run and no commit to make. */
export function awaitsOnlyReviews(cycle: Cycle): boolean {
  const { step, role, briefs = [] } = cycle.pending ?? {};
  // The verifier's answer brings tests to run.
  return step === 'review' && role === undefined && briefs.every(({ agent }) => agent !== 'finding-verifier') && asksUserNow(cycle);
}

/** A quick fix and a lone gate end without a score. */
export function isScored({ kind }: Cycle): boolean {
  return kind === 'feature' || kind === 'refactor';
}

/** The words that drive this run. */
export function commandOf({ kind }: Pick<Cycle, 'kind'>): string {
  return kind === 'gate' ? 'ring gate' : 'ring cycle';
}
