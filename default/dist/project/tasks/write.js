// Generated from scripts/project/tasks/write.ts by `npm run compile`. Do not edit.
import { fenced, oneLine, paragraphs } from "../../shared/markdown.js";
import { parseMarkdownTasks } from "./parse-markdown.js";
import { TaskFileError } from "./task.js";
export function renderTasks(title, tasks) {
  const sections = tasks.flatMap((task) => [
    section("## Task", task, task.depends_on),
    ...(task.subtasks ?? []).map((subtask) => section("### Subtask", subtask, []))
  ]);
  return `${paragraphs(`# ${oneLine(title)}`, ...sections)}
`;
}
function section(heading, work, dependsOn) {
  const fields = Object.entries({
    Type: [work.type],
    Agent: [work.agent],
    "Depends on": dependsOn,
    Requirements: work.requirements,
    Files: work.files
  }).map(([label, values = []]) => [label, oneLine(values.filter(Boolean).join(", "))]).filter(([, value]) => value).map(([label, value]) => `- **${label}:** ${value}`);
  const description = work.description?.replace(/\r\n?/g, "\n").trim();
  return paragraphs(
    `${heading}: ${work.id} - ${oneLine(work.title)}`,
    fields.join("\n"),
    description && (isInert(description) ? description : fenced(description)),
    work.acceptance_criteria.length > 0 && "**Acceptance criteria:**",
    work.acceptance_criteria.map((criterion) => `- [ ] ${oneLine(criterion)}`).join("\n")
  );
}
function isInert(description) {
  try {
    let warnings = 0;
    const tasks = parseMarkdownTasks(`### Task: T-1 - Probe
${description}

- [ ] Probe`, "", () => warnings++);
    const [task, other] = tasks;
    return !other && task?.description === description && task.acceptance_criteria.length === 1 && task.depends_on.length === 0 && !task.requirements && warnings === 0;
  } catch (error) {
    if (error instanceof TaskFileError) return false;
    throw error;
  }
}
