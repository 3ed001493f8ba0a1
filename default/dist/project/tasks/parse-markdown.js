// Generated from scripts/project/tasks/parse-markdown.ts by `npm run compile`. Do not edit.
import { markdownLines, refuseLongLines } from "./markdown-lines.js";
import { ID_PATTERN, TaskFileError, taskTypeOf } from "./task.js";
const MAX_LINES = 2e5;
const AFTER_ID = "(?:\\s*[:\u2013\u2014]\\s*|\\.?\\s+(?:[-\u2013\u2014|]+\\s*)?)(\\S.*)$";
const LABELLED_HEADING = new RegExp(`^(task|subtask|sub-task)(\\s*:\\s*|\\s+)#?(${ID_PATTERN})${AFTER_ID}`, "i");
const BARE_HEADING = new RegExp(`^(S?T-\\d+(?:[-.]\\d+)*)${AFTER_ID}`, "i");
const LOOKS_LIKE_TASK = new RegExp("^\\W*(\\p{L}+\\W+)?[A-Z]+-?\\d{2,}", "u");
const HEADING_FORM = 'A task heading needs an id and a title, as in "## Task: T-001 - Title".';
const CHECKBOX = /^\s*(?:[-*+•]|\d+[.)])\s*\[[ xX]?\]\s+(.*)$/;
const BULLET = /^\s*(?:[-*+•]|\d+[.)])\s+(.*)$/;
const FIELD = /^\s*(?:[-*+]\s+)?[*_]*([a-z][a-z _-]{2,20}?)[*_]*\s*:[*_]*\s*(.*)$/i;
const NOTHING = /^(none|nothing|n\/a|[-–—])(?![\w-])/i;
const FIELDS = {
  depends_on: /^(depends[ _-]on|dependenc(y|ies)|blocked by)$/i,
  requirements: /^requirements?$/i,
  files: /^files$/i,
  type: /^type$/i,
  agent: /^agent$/i,
  criteria: /^(acceptance|success)[ _]criteria$/i
};
export function parseMarkdownTasks(source, file) {
  const sections = [];
  let open = [];
  let lastHeading;
  for (const line of linesOf(source, file)) {
    if (line.heading) {
      lastHeading = line;
      const { level } = line.heading;
      const heading = parseHeading(line, file);
      open = heading?.kind === "task" ? [] : open.filter((section) => section.level < level || fieldOf(line));
      if (heading) {
        const section = { heading, level, line: line.number, body: [] };
        sections.push(section);
        open.push(section);
        continue;
      }
    }
    open.at(-1)?.body.push(line);
    if (open.length === 0 && sections.length > 0 && !line.literal && CHECKBOX.test(line.text) && LOOKS_LIKE_TASK.test(lastHeading?.heading?.title ?? "")) {
      throw new TaskFileError({ file, line: lastHeading?.number ?? 1 }, `this looks like a task and would be skipped. ${HEADING_FORM}`);
    }
  }
  const tasks = [];
  for (const {
    heading: { kind, id, title },
    line,
    body
  } of sections) {
    const { depends_on, ...work } = { id, title, ...parseBody(body), file, line };
    const parent = tasks.at(-1);
    if (kind === "task") tasks.push({ ...work, depends_on, subtasks: [] });
    else if (parent) parent.subtasks.push(work);
    else throw new TaskFileError({ file, line }, `subtask ${id} stands before any task.`);
  }
  return tasks;
}
export function parseSubtaskFile(source, file, id) {
  const lines = linesOf(source, file);
  const first = lines.find((line) => line.heading && !fieldOf(line));
  const title = first && (parseHeading(first, file)?.title ?? first.heading?.title);
  const { depends_on, ...work } = parseBody(lines.filter((line) => line !== first));
  const description = [work.description, depends_on.length > 0 && `Builds on ${depends_on.join(", ")}.`].filter(Boolean).join("\n\n");
  return { id, title: title || id, ...work, description, file, line: first?.number ?? 1 };
}
function linesOf(source, file) {
  const lines = source.split("\n", MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw new TaskFileError({ file, line: MAX_LINES }, `too many lines; the limit is ${MAX_LINES}.`);
  refuseLongLines(source, file);
  return markdownLines(source, file);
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
function fieldOf(line) {
  if (line.literal) return void 0;
  const alone = line.heading?.title ?? /^\*\*([^:*]+)\*\*$/.exec(line.text)?.[1];
  const [, label = "", value = ""] = FIELD.exec(alone === void 0 ? line.text : `${alone.replace(/:$/, "")}:`) ?? [];
  const name = Object.keys(FIELDS).find((field) => FIELDS[field].test(label));
  return name && { name, value };
}
function parseBody(lines) {
  const body = { acceptance_criteria: [], depends_on: [] };
  const description = [];
  let list;
  let criterionIsOpen = false;
  for (const line of lines) {
    const field = fieldOf(line);
    const bullet = line.literal ? void 0 : BULLET.exec(line.text)?.[1];
    const checkbox = line.literal ? void 0 : CHECKBOX.exec(line.text)?.[1];
    const criterion = checkbox ?? (field ? field.name === "criteria" ? field.value : void 0 : list === "criteria" ? bullet : void 0);
    if (criterionIsOpen && !line.literal && !field && bullet === void 0 && !checkbox && /^\s+\S/.test(line.text)) {
      body.acceptance_criteria.push(`${body.acceptance_criteria.pop()} ${line.text.trim()}`);
      continue;
    }
    criterionIsOpen = Boolean(criterion);
    if (field) list = field.value ? void 0 : field.name;
    else if (bullet === void 0 && line.text) list = void 0;
    if (criterion) body.acceptance_criteria.push(criterion);
    else if (field?.name === "criteria") continue;
    else if (!take(body, field?.name ?? list, field?.value ?? bullet)) description.push(line.text);
  }
  return {
    ...body,
    description: description.join("\n").replace(/(^|\n)-{3,}\n*$/, "").trim()
  };
}
function take(body, field, value) {
  if (!field || !value) return false;
  if (NOTHING.test(value)) return true;
  const words = value.replace(/[`*]/g, "");
  if (field === "type") {
    const type = taskTypeOf(words);
    if (type) body.type = type;
    return type !== void 0;
  }
  if (field === "agent") body.agent = words;
  else if (field === "files") body.files = [...body.files ?? [], ...value.replaceAll("`", "").split(/\s*,\s*/)];
  else if (field === "depends_on" || field === "requirements") {
    const { ids, complete } = idsIn(words);
    if (/^(blocks|optional|enables)\b/i.test(words)) return false;
    if (ids.length > 0) body[field] = [.../* @__PURE__ */ new Set([...body[field] ?? [], ...ids])];
    return complete;
  }
  return true;
}
function idsIn(text) {
  const items = text.replace(/\.$/, "").split(/[,;]| and /).map((item) => item.trim().replace(/^task\s+#?/i, "")).filter(Boolean);
  const whole = new RegExp(`^${ID_PATTERN}$`);
  if (items.every((item) => whole.test(item))) return { ids: items, complete: true };
  return { ids: text.match(/\b[A-Za-z]+(?:-[A-Za-z]+)*-\d+(?:-\d+)*\b/g) ?? [], complete: false };
}
