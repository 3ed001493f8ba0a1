// Generated from scripts/project/tasks/parse-markdown.ts by `npm run compile`. Do not edit.
import { boxOf, linesOf, sectionUnder } from "./markdown-lines.js";
import { fieldOf, parseBody } from "./task-body.js";
import { ID_PATTERN, TaskFileError, taskTypeOf } from "./task.js";
const AFTER_ID = "(?:\\s*[:\u2013\u2014]\\s*|\\.?\\s+(?:[-\u2013\u2014|]+\\s*)?)(\\S.*)$";
const LABELLED_HEADING = new RegExp(`^(task|subtask|sub-task)(\\s*:\\s*|\\s+)#?(${ID_PATTERN})${AFTER_ID}`, "i");
const BARE_HEADING = new RegExp(`^(S?T-\\d+(?:[-.]\\d+)*)${AFTER_ID}`, "i");
const LOOKS_LIKE_TASK = new RegExp("^\\W*(\\p{L}+\\W+)?[A-Z]+-?\\d{2,}", "u");
const HEADING_FORM = 'A task heading needs an id and a title, as in "## Task: T-001 - Title".';
const STORY_HEADING = new RegExp(`^story\\s+(\\d+(?:[.-]\\d+[a-z]?)+)${AFTER_ID}`, "i");
export function parseMarkdownTasks(source, file, warn = () => void 0) {
  const lines = linesOf(source, file);
  const tasks = startsWithStory(lines) ? [] : parseSections(lines, file, warn, "task");
  if (tasks.length > 0) return tasks;
  const stories = parseSections(lines, file, warn, "story");
  return stories.length > 0 ? stories : parseSpec(lines, file, warn);
}
function parseSections(lines, file, warn, unit) {
  const sections = [];
  const strayBoxes = [];
  let open = [];
  let lastHeading;
  for (const line of lines) {
    if (line.heading) {
      lastHeading = line;
      const { level } = line.heading;
      const heading = unit === "story" ? parseStoryHeading(line) : parseHeading(line, file);
      open = heading?.kind === "task" ? [] : open.filter((section) => section.level < level || fieldOf(line));
      if (heading) {
        const section = { heading, level, line: line.number, body: [] };
        sections.push(section);
        open.push(section);
        continue;
      }
    }
    open.at(-1)?.body.push(line);
    if (open.length > 0 || !boxOf(line)) continue;
    if (sections.length > 0 && LOOKS_LIKE_TASK.test(lastHeading?.heading?.title ?? ""))
      throw new TaskFileError({ file, line: lastHeading?.number ?? 1 }, `this looks like a task and would be skipped. ${HEADING_FORM}`);
    strayBoxes.push(line);
  }
  if (sections.length > 0) for (const { number } of strayBoxes) warn(number, "this checkbox is outside any task, so it is not used.");
  const constraints = sectionUnder(lines, /^global constraints$/i).map(({ text }) => text).join("\n").replace(/\n-{3,}\s*$/, "").trim();
  const tasks = [];
  for (const {
    heading: { kind, id, title },
    line,
    body
  } of sections) {
    const { depends_on, ...work } = { id, title, ...parseBody(body, warn, { boxesAreSteps: unit === "story" }), file, line };
    if (constraints) work.description = `${work.description}

For every task:
${constraints}`.trim();
    const parent = tasks.at(-1);
    if (kind === "task") tasks.push({ ...work, depends_on, subtasks: [] });
    else if (parent) parent.subtasks.push(work);
    else throw new TaskFileError({ file, line }, `subtask ${id} comes before any task.`);
  }
  return tasks;
}
export function parseSubtaskFile(source, file, id, warn) {
  const lines = linesOf(source, file);
  const first = lines.find((line) => line.heading && !fieldOf(line));
  const title = first && (parseHeading(first, file)?.title ?? first.heading?.title);
  const { depends_on, ...work } = parseBody(
    lines.filter((line) => line !== first),
    warn
  );
  const description = [work.description, depends_on.length > 0 && `Builds on ${depends_on.join(", ")}.`].filter(Boolean).join("\n\n");
  return { id, title: title || id, ...work, description, file, line: first?.number ?? 1 };
}
function startsWithStory(lines) {
  return STORY_HEADING.test(lines.find(({ heading }) => heading)?.heading?.title ?? "");
}
function parseStoryHeading({ heading }) {
  const [, id, title = ""] = STORY_HEADING.exec(heading?.title.replaceAll("**", "") ?? "") ?? [];
  return id ? { kind: "task", id, title } : void 0;
}
function parseSpec(lines, file, warn) {
  const end = lines[0]?.text === "---" ? lines.findIndex(({ text }, at) => at > 0 && text === "---") : -1;
  const valueOf = (key) => lines.slice(0, Math.max(0, end)).flatMap(({ text }) => new RegExp(`^${key}:\\s*(['"]?)(.+?)\\1(?:\\s+#.*)?$`).exec(text)?.[2] ?? [])[0] ?? "";
  if (!valueOf("title") || sectionUnder(lines, /^tasks (&|and) acceptance$/i).length === 0) return [];
  const body = parseBody(lines.slice(end + 1), warn, { boxesAreSteps: true });
  return [{ id: "SPEC-1", title: valueOf("title"), ...body, type: taskTypeOf(valueOf("type")), subtasks: [], file, line: 1 }];
}
function parseHeading({ heading, number }, file) {
  const text = (heading?.title ?? "").replace(/^\*\*(.+?)\*\*/, "$1");
  const [, label, colon = "", id = "", title = ""] = LABELLED_HEADING.exec(text) ?? [];
  if (label && (/\d/.test(id) || colon.includes(":") && /^[^\s]+\s+[-–—]\s/.test(text.slice(label.length + colon.length)))) {
    return { kind: /^sub/i.test(label) ? "subtask" : "task", id, title };
  }
  const [, bareId, bareTitle = ""] = BARE_HEADING.exec(text) ?? [];
  if (bareId) return { kind: /^st/i.test(bareId) ? "subtask" : "task", id: bareId, title: bareTitle };
  if (/^task\s*:|^(task\s+)?T-\d+$/i.test(text)) {
    throw new TaskFileError({ file, line: number }, HEADING_FORM);
  }
  return void 0;
}
