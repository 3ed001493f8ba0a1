import { InputError } from '../../shared/errors.js';
import type { Line } from '../../project/tasks/markdown-lines.js';
import { TaskFileError, type PlacedTask } from '../../project/tasks/task.js';
import { isNotApplicable, readDocuments, type Documents, type Source } from './documents.js';
import { error, warning, type Finding } from './finding.js';
import { areRelated, hasUsualPrefix, idsIn } from './ids.js';
import { placeholdersIn } from './placeholders.js';
import { readPlanTasks } from './plan-tasks.js';
import { progressOf, type StepState } from './progress.js';
import { linesOf } from './prose.js';
import { readRequirements, type Requirements } from './requirements.js';
import { OPTIONAL_STEPS, STEPS, TRACKS, type Step } from './steps.js';
import { isPlan, type Folder, type Plan } from './store.js';
import { criteriaFindings, traceOf, type TraceRow } from './trace.js';

const MAX_REQUIREMENTS = 500;

export interface Inspection {
  findings: Finding[];
  trace: TraceRow[];
  /** In execution order. Empty when there is none. */
  tasks: PlacedTask[];
}

/** The whole plan: its content, and whether its approvals are still valid. */
export function checkPlan(folder: Folder): Inspection & { steps: StepState[] } {
  const documents = readDocuments(folder, isPlan(folder) ? [...TRACKS[folder.record.track], 'subtasks'] : STEPS);
  if (!isPlan(folder) && !documents.prd && !documents.tasks) {
    throw new InputError(`${folder.label} is not a plan: it has no prd.md, requirements.md, spec.md, tasks.md or tasks.json.`);
  }
  const inspection = inspect(folder, documents);
  const steps = isPlan(folder) ? progressOf(folder) : [];
  const noTasks = !isPlan(folder) && !documents.tasks;
  const absent = noTasks
    ? [error('missing-document', { file: `${folder.label}/tasks.md`, line: 1 }, 'Not written, so no requirement reaches a task.')]
    : [];
  return { ...inspection, steps, findings: [...inspection.findings, ...absent, ...steps.flatMap(approvalFindings)] };
}

/** What blocks one step's approval. Later documents are left out: they get their turn. */
export function checkStep(plan: Plan, step: Step): Inspection {
  const steps = TRACKS[plan.record.track];
  const upTo = steps.slice(0, steps.indexOf(step) + 1);
  return inspect(plan, readDocuments(plan, step === 'tasks' ? [...upTo, 'subtasks'] : upTo));
}

function approvalFindings({ file, state, changed }: StepState): Finding[] {
  const place = { file, line: 1 };
  if (state === 'missing') return [error('missing-document', place, 'Not written yet.')];
  if (state === 'edited') return [error('edited', place, 'Edited since it was approved.')];
  if (state === 'stale') return [error('stale', place, `Stale: ${changed.join(', ')} changed since this was approved.`)];
  return state === 'draft' ? [warning('unapproved', place, 'Not approved yet.')] : [];
}

function inspect(folder: Folder, documents: Documents): Inspection {
  const findings: Finding[] = [];
  const lines = new Map<Source, Line[]>();
  for (const source of Object.values(documents).flatMap(({ sources }) => sources)) {
    try {
      lines.set(source, linesOf(source));
      findings.push(...placeholdersIn(source.file, lines.get(source) ?? []));
    } catch (thrown) {
      if (!(thrown instanceof TaskFileError)) throw thrown;
      return { findings: [error('unreadable', thrown.place, `Cannot be read: ${thrown.reason}`)], trace: [], tasks: [] };
    }
  }
  const [taskSource] = documents.tasks?.sources ?? [];
  const planned = taskSource && readPlanTasks(folder.root, taskSource, documents.subtasks);
  const tasks = planned?.tasks ?? [];
  findings.push(...(planned?.findings ?? []), ...criteriaFindings(tasks));
  if (folder.record?.track === 'single' && tasks[1]) {
    findings.push(
      error(
        'too-many-tasks',
        tasks[1],
        `This plan is sized for one task. For more, run \`ring plan start ${folder.name} --track feature\`.`,
      ),
    );
  }
  // With no PRD, the requirements are above the first task.
  const home = documents.prd?.sources[0] ?? taskSource;
  if (!home) return { findings, trace: [], tasks: [] };
  const end = home === taskSource ? Math.min(...tasks.map(({ line }) => line)) : Infinity;
  const requirements = readRequirements(
    home.file,
    (lines.get(home) ?? []).filter(({ number }) => number < end),
  );
  findings.push(...requirements.findings);
  if (requirements.required.length > MAX_REQUIREMENTS) {
    throw new InputError(
      `${home.file} has ${requirements.required.length} requirements; the limit is ${MAX_REQUIREMENTS}. Split the plan.`,
    );
  }
  const order = planned?.ordered ? tasks : [];
  if (requirements.required.length === 0) {
    const message = 'No requirement has an id. List them under "## Requirements", as in "- **FR-001:** …".';
    return { findings: [...findings, error('no-requirements', { file: home.file, line: 1 }, message)], trace: [], tasks: order };
  }
  const trace = traceOf(requirements, tasks);
  findings.push(...designFindings(folder, documents, lines, requirements), ...(tasks.length > 0 ? trace.findings : []));
  return { findings, trace: trace.rows, tasks: order };
}

/** A design may cite only requirements that exist, and in Ring's templates it answers each of them. */
function designFindings(
  folder: Folder,
  documents: Documents,
  lines: Map<Source, Line[]>,
  { required, deferred, other }: Requirements,
): Finding[] {
  const known = [...required, ...deferred, ...other];
  return (['feature-map', 'trd', 'api-design', 'data-model', 'dependency-map'] as const).flatMap((step) => {
    const document = documents[step];
    const source = document?.sources[0];
    if (!document || !source) return [];
    const { file } = source;
    const cited = (lines.get(source) ?? []).flatMap(({ text, number, literal }) =>
      literal ? [] : idsIn(text).map((id) => ({ id, line: number })),
    );
    const unknown = cited.filter(({ id }) => hasUsualPrefix(id) && !known.some((item) => areRelated(item.id, id)));
    const mustAnswer = isPlan(folder) && !OPTIONAL_STEPS.includes(step);
    // A contract names the requirements that it serves. A table or a package seldom maps to one.
    const shouldCite = mustAnswer || (isPlan(folder) && step === 'api-design' && !isNotApplicable(document));
    const unanswered = shouldCite ? required.filter(({ id }) => !cited.some((citation) => areRelated(citation.id, id))) : [];
    return [
      ...(mustAnswer && isNotApplicable(document)
        ? [error('missing-document', { file, line: 1 }, 'This step applies to every plan of this track.')]
        : []),
      ...unknown.map(({ id, line }) => error('unknown-requirement', { file, line }, `${id} is not a requirement of this plan.`)),
      ...(unanswered.length > 0
        ? [warning('requirement-without-design', { file, line: 1 }, `Does not mention ${unanswered.map(({ id }) => id).join(', ')}.`)]
        : []),
    ];
  });
}
