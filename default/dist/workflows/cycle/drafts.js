// Generated from scripts/workflows/cycle/drafts.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic, writeJson } from "../../shared/atomic-file.js";
import { createBrief, findBrief, readAnswer } from "../../agents/briefs/store.js";
import { bullets, fenced, paragraphs } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { TASK_TYPES, taskIdAt } from "../../project/tasks/task.js";
import { renderTasks } from "../../project/tasks/write.js";
import { readJsonIfPresent } from "../../shared/text-file.js";
import { askUser, requireConsent } from "../../agents/user-consent.js";
import { matches } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
import { PROJECT_RULES_FILE } from "../../standards/api.js";
import { userContext } from "./brief-text.js";
const rulesSchema = s.object({ rules: s.text({ minLength: 40, maxLength: 2e4 }), questions: s.optional(s.array(s.text())) });
const tasksSchema = s.object({
  name: s.string({ pattern: "^[a-z0-9][a-z0-9-]{0,40}$" }),
  tasks: s.array(
    s.object({
      title: s.text(),
      type: s.enum(TASK_TYPES),
      description: s.string(),
      files: s.array(s.text()),
      acceptance_criteria: s.array(s.text(), { minItems: 1 })
    }),
    { minItems: 1, maxItems: 30 }
  )
});
const draftsSchema = s.object({
  briefs: s.record(s.string(), { description: "Brief ids, by what they draft." }),
  unconfirmed: s.optional(s.object({ file: s.string(), prompt: s.string(), at: s.string() }))
});
const draftsFile = (root) => path.join(ringDir(root, "cycles"), "drafts.json");
function readDrafts(root) {
  const stored = readJsonIfPresent(draftsFile(root));
  return matches(draftsSchema, stored) ? stored : { briefs: {} };
}
function briefFor(root, key, spec) {
  const drafts = readDrafts(root);
  const known = findBrief(root, drafts.briefs[key]);
  if (known) return known;
  const brief = createBrief(root, { agent: "codebase-explorer", ...spec });
  writeJson(draftsFile(root), { ...drafts, briefs: { ...drafts.briefs, [key]: brief.id } });
  return brief;
}
function forget(root, key, more = {}) {
  const drafts = readDrafts(root);
  writeJson(draftsFile(root), { ...drafts, ...more, briefs: { ...drafts.briefs, [key]: void 0 } });
}
export function draftRules(root, source, prompt) {
  const plan = source && path.posix.dirname(source);
  const brief = briefFor(root, "rules", {
    label: "Draft project rules",
    body: paragraphs(
      `# Draft ${PROJECT_RULES_FILE}`,
      "Every engineer and reviewer gets this file, so include only what is specific to this project, in under 40 lines: what it is for, its stack with versions, where each kind of code goes, how errors, logs and tests are written here, outside systems, and domain words. Name a file that shows each convention. General good practice is covered elsewhere, so leave it out.",
      "Read the manifests, the README, any CLAUDE.md, AGENTS.md or CONTRIBUTING.md, and a few typical source and test files. State only what you saw; put what the code cannot tell you in `questions`. Edit nothing: Ring writes the file.",
      plan && plan !== "." && `Where there is little code yet, take the decisions from the plan's documents in this folder:
${fenced(plan)}`,
      userContext(prompt)
    ),
    answerSchema: rulesSchema,
    answerExample: { rules: "## Stack\n- \u2026\n\n## Layout\n- \u2026\n\n## Conventions\n- \u2026", questions: [] }
  });
  const answer = readAnswer(root, brief.id, rulesSchema)?.value;
  if (!answer) return brief;
  const questions = answer.questions?.length ? `## Open questions

${bullets(answer.questions)}` : void 0;
  writeAtomic(
    path.join(root, PROJECT_RULES_FILE),
    `${paragraphs("# Project rules", answer.rules.replace(/^# .*\n+/, "").trim(), questions)}
`
  );
  forget(root, "rules");
  return void 0;
}
export function draftTasks(root, prompt) {
  const { unconfirmed } = readDrafts(root);
  if (unconfirmed?.prompt === prompt && fs.existsSync(path.join(root, unconfirmed.file))) return unconfirmed.file;
  const key = `tasks: ${prompt}`;
  const brief = briefFor(root, key, {
    label: "Draft tasks",
    body: paragraphs(
      `# Draft the tasks for this request

${fenced(prompt)}`,
      "Read the code that it touches first. Draft the fewest tasks that do it, in order: one, unless parts can ship separately. Each task is a slice that works end to end, with its tests; never a task for tests or for one layer.",
      "A criterion is a behaviour that one automated test can show, with concrete values. Add nothing that was not asked for, and put any assumption in the description. `type` is feature or fix when behaviour changes, and otherwise refactor, docs or chore. Edit nothing."
    ),
    answerSchema: tasksSchema,
    answerExample: {
      name: "short-folder-name",
      tasks: [{ title: "\u2026", type: "fix", description: "\u2026", files: ["path"], acceptance_criteria: ["\u2026"] }]
    }
  });
  const answer = readAnswer(root, brief.id, tasksSchema)?.value;
  if (!answer) return brief;
  const file = writeDraft(root, answer.name, answer.tasks);
  forget(root, key, { unconfirmed: { file, prompt, at: askUser(root) } });
  return file;
}
export function writeDraft(root, name, drafts) {
  ringDir(root, "drafts");
  let folder = `.ring/drafts/${name}`;
  for (let copy = 2; fs.existsSync(path.join(root, folder)); copy++) folder = `.ring/drafts/${name}-${copy}`;
  const tasks = drafts.map((task, index) => ({ ...task, id: taskIdAt(index), depends_on: index > 0 ? [taskIdAt(index - 1)] : [] }));
  const file = `${folder}/tasks.md`;
  writeAtomic(path.join(root, file), renderTasks(name, tasks));
  return file;
}
export function confirmIfDrafted(root, file) {
  const drafts = readDrafts(root);
  if (drafts.unconfirmed?.file !== file) return;
  requireConsent(root, { since: drafts.unconfirmed.at, command: `ring cycle start ${file}` });
  writeJson(draftsFile(root), { briefs: drafts.briefs });
}
