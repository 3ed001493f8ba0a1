// What the explorer drafts before a cycle can start: the project's rules, and tasks from a prompt.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic, writeJson } from '../../shared/atomic-file.js';
import { createBrief, findBrief, readAnswer, type Brief, type BriefSpec } from '../../agents/briefs/store.js';
import { bullets, fenced, paragraphs } from '../../shared/markdown.js';
import { s, type Infer } from '../../shared/schema.js';
import { TASK_TYPES, taskIdAt, type Task } from '../../project/tasks/task.js';
import { renderTasks } from '../../project/tasks/write.js';
import { readJsonIfPresent } from '../../shared/text-file.js';
import { askUser, requireConsent } from '../../agents/user-consent.js';
import { matches } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import { PROJECT_RULES_FILE } from '../../standards/api.js';
import { userContext } from './brief-text.js';

const rulesSchema = s.object({ rules: s.text({ minLength: 40, maxLength: 20_000 }), questions: s.optional(s.array(s.text())) });
const tasksSchema = s.object({
  name: s.string({ pattern: '^[a-z0-9][a-z0-9-]{0,40}$' }),
  tasks: s.array(
    s.object({
      title: s.text(),
      type: s.enum(TASK_TYPES),
      description: s.string(),
      files: s.array(s.text()),
      acceptance_criteria: s.array(s.text(), { minItems: 1 }),
    }),
    { minItems: 1, maxItems: 30 },
  ),
});
const draftsSchema = s.object({
  briefs: s.record(s.string(), { description: 'Brief ids, by what they draft.' }),
  unconfirmed: s.optional(s.object({ file: s.string(), prompt: s.string(), at: s.string() })),
});
type Drafts = Infer<typeof draftsSchema>;

const draftsFile = (root: string): string => path.join(ringDir(root, 'cycles'), 'drafts.json');

function readDrafts(root: string): Drafts {
  const stored = readJsonIfPresent(draftsFile(root));
  return matches(draftsSchema, stored) ? stored : { briefs: {} };
}

function briefFor(root: string, key: string, spec: Omit<BriefSpec, 'agent'>): Brief {
  const drafts = readDrafts(root);
  const known = findBrief(root, drafts.briefs[key]);
  if (known) return known;
  const brief = createBrief(root, { agent: 'codebase-explorer', ...spec });
  writeJson(draftsFile(root), { ...drafts, briefs: { ...drafts.briefs, [key]: brief.id } });
  return brief;
}

function forget(root: string, key: string, more: Partial<Drafts> = {}): void {
  const drafts = readDrafts(root);
  writeJson(draftsFile(root), { ...drafts, ...more, briefs: { ...drafts.briefs, [key]: undefined } });
}

/** Writes the rules once the explorer has answered. Until then, returns its brief. */
export function draftRules(root: string, source: string | undefined, prompt: string | undefined): Brief | undefined {
  const plan = source && path.posix.dirname(source);
  const brief = briefFor(root, 'rules', {
    label: 'Draft project rules',
    body: paragraphs(
      `# Draft ${PROJECT_RULES_FILE}`,
      'Every engineer and reviewer gets this file, so include only what is specific to this project, in under 40 lines: ' +
        'what it is for, its stack with versions, where each kind of code goes, how errors, logs and tests are written here, ' +
        'outside systems, and domain words. Name a file that shows each convention. General good practice is covered elsewhere, so leave it out.',
      'Read the manifests, the README, any CLAUDE.md, AGENTS.md or CONTRIBUTING.md, and a few typical source and test files. ' +
        'State only what you saw; put what the code cannot tell you in `questions`. Edit nothing: Ring writes the file.',
      plan &&
        plan !== '.' &&
        `Where there is little code yet, take the decisions from the plan's documents in this folder:\n${fenced(plan)}`,
      userContext(prompt),
    ),
    answerSchema: rulesSchema,
    answerExample: { rules: '## Stack\n- …\n\n## Layout\n- …\n\n## Conventions\n- …', questions: [] },
  });
  const answer = readAnswer(root, brief.id, rulesSchema)?.value;
  if (!answer) return brief;
  const questions = answer.questions?.length ? `## Open questions\n\n${bullets(answer.questions)}` : undefined;
  writeAtomic(
    path.join(root, PROJECT_RULES_FILE),
    `${paragraphs('# Project rules', answer.rules.replace(/^# .*\n+/, '').trim(), questions)}\n`,
  );
  forget(root, 'rules');
  return undefined;
}

/** Writes the task file once the explorer has answered, and returns its path. Until then, returns the brief. */
export function draftTasks(root: string, prompt: string): Brief | string {
  const { unconfirmed } = readDrafts(root);
  if (unconfirmed?.prompt === prompt && fs.existsSync(path.join(root, unconfirmed.file))) return unconfirmed.file;
  const key = `tasks: ${prompt}`;
  const brief = briefFor(root, key, {
    label: 'Draft tasks',
    body: paragraphs(
      `# Draft the tasks for this request\n\n${fenced(prompt)}`,
      'Read the code that it touches first. Draft the fewest tasks that do it, in order: one, unless parts can ship separately. ' +
        'Each task is a slice that works end to end, with its tests; never a task for tests or for one layer.',
      'A criterion is a behaviour that one automated test can show, with concrete values. Add nothing that was not asked for, ' +
        'and put any assumption in the description. `type` is feature or fix when behaviour changes, and otherwise refactor, docs or chore. Edit nothing.',
    ),
    answerSchema: tasksSchema,
    answerExample: {
      name: 'short-folder-name',
      tasks: [{ title: '…', type: 'fix', description: '…', files: ['path'], acceptance_criteria: ['…'] }],
    },
  });
  const answer = readAnswer(root, brief.id, tasksSchema)?.value;
  if (!answer) return brief;
  const file = writeDraft(root, answer.name, answer.tasks);
  forget(root, key, { unconfirmed: { file, prompt, at: askUser(root) } });
  return file;
}

/** Numbers the tasks, each depending on the one before, and returns the path of their new file. */
export function writeDraft(root: string, name: string, drafts: Omit<Task, 'id' | 'depends_on'>[]): string {
  ringDir(root, 'drafts');
  let folder = `.ring/drafts/${name}`;
  for (let copy = 2; fs.existsSync(path.join(root, folder)); copy++) folder = `.ring/drafts/${name}-${copy}`;
  const tasks = drafts.map((task, index) => ({ ...task, id: taskIdAt(index), depends_on: index > 0 ? [taskIdAt(index - 1)] : [] }));
  const file = `${folder}/tasks.md`;
  writeAtomic(path.join(root, file), renderTasks(name, tasks));
  return file;
}

/** A task file that a model drafted starts no cycle before the user has answered. */
export function confirmIfDrafted(root: string, file: string): void {
  const drafts = readDrafts(root);
  if (drafts.unconfirmed?.file !== file) return;
  requireConsent(root, { since: drafts.unconfirmed.at, command: `ring cycle start ${file}` });
  writeJson(draftsFile(root), { briefs: drafts.briefs });
}
