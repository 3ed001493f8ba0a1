// Generated from scripts/plan/requirements.ts by `npm run compile`. Do not edit.
import { oneLine } from "../shared/markdown.js";
import { error } from "./finding.js";
const ID = String.raw`[A-Z]{1,6}(?:-[A-Z]{1,10}){0,2}-?\d+(?:\.\d+)*[a-z]?`;
const USUAL_ID = /^(N?FR|REQ|RN?F)[-\d]/i;
const LEADING_ID = new RegExp(String.raw`^(?:Requirement\s+)?[[(]?(${ID}|(?:n?fr|req)-?\d+)(?![\w-])[\])]?([\s:.|–—-]*)(.*)$`);
const TRAILING_ID = new RegExp(String.raw`^(.*\S)\s*[[(](${ID})[\])]\.?$`);
const ITEM = /^(\s*)(?:[-*+•]|\d+[.)])\s+(?:\[[ xX]?\]\s+)?(.*)$/;
const TABLE_RULE = /^\s*\|?[\s:|]*-{2,}[\s:|-]*\|[\s:|-]*$/;
const SECTION_KINDS = [
  ["deferred", /out[ -]of[ -]scope|not in scope|non[ -]?(goals?|requirements?)|deferred|\bfuture\b|^later\b|won'?t|withdrawn|fora d[eo] escopo/i],
  ["notes", /trace|coverage|mapping|questions?\b|assumptions?\b|key entities|acceptance|rationale|^notes?\b|^risks?\b|glossary|rastreab/i],
  ["required", /requirements?\b(?! doc)|requisitos?\b/i],
  ["stories", /user stor(y|ies)|hist[oó]rias/i]
];
export function keyOf(id) {
  return id.toUpperCase().replace(/-?(?<![\d.])0*(?=\d)/g, "");
}
export function idsIn(text) {
  return text.match(new RegExp(String.raw`(?<![\w-])(?:${ID}|(?:n?fr|req)-\d+)(?![\w-])`, "g")) ?? [];
}
export function hasUsualPrefix(id) {
  return USUAL_ID.test(id) && /-\d/.test(id);
}
export function readRequirements(file, lines) {
  const entries = entriesOf(lines);
  const isRequirement = ({ kind, id }) => kind === "required" || kind === void 0 && id !== void 0 && USUAL_ID.test(id);
  const chosen = new Set(entries.some(isRequirement) ? entries.filter(isRequirement) : entries.filter(({ kind }) => kind === "stories"));
  const result = { required: [], deferred: [], other: [], findings: [] };
  const defined = /* @__PURE__ */ new Map();
  for (const { kind, line, id, text } of [...chosen].sort((a, b) => Number(a.kind === void 0) - Number(b.kind === void 0))) {
    const first = id === void 0 ? void 0 : defined.get(keyOf(id));
    if (id === void 0) {
      result.findings.push(error("requirement-without-id", { file, line }, `"${oneLine(text, 60)}" has no id. Start it with one, such as FR-001.`));
    } else if (!first) defined.set(keyOf(id), { id, text, file, line });
    else if (kind) result.findings.push(error("duplicate-requirement", { file, line }, `${id} is already defined at line ${first.line}.`));
  }
  result.required = [...defined.values()].sort((a, b) => a.line - b.line);
  for (const { kind, line, id, text } of entries) {
    if (id !== void 0 && !defined.has(keyOf(id))) result[kind === "deferred" ? "deferred" : "other"].push({ id, text, file, line });
  }
  return result;
}
function split(content) {
  const text = content.replace(/\*\*|__|`/g, "").replace(/^[*_]([^*_]+)[*_]/, "$1").trim();
  const [, id, separator = "", rest = ""] = LEADING_ID.exec(text) ?? [];
  if (id && (USUAL_ID.test(id) || /^R-?\d|-\d{3}/.test(id) || separator.trim() || !rest || /^[[(*_`]/.test(content))) return { id, text: rest };
  const [, before = "", last] = TRAILING_ID.exec(text) ?? [];
  return last && USUAL_ID.test(last) ? { id: last, text: before } : { text };
}
function entriesOf(lines) {
  const entries = [];
  let open = [];
  let owner;
  const isTitle = (line) => line.heading?.level === 1 && lines.find(({ heading }) => heading) === line;
  for (const [index, line] of lines.entries()) {
    if (line.literal || !line.text || TABLE_RULE.test(line.text) || /^\s*(~~|([-=*_]){3,}$)/.test(line.text)) continue;
    const bold = /^\*\*([^*]+?):?\*\*:?$/.exec(line.text)?.[1];
    const heading = line.heading ?? (bold && !open.some(({ entry: entry2, level }) => entry2 && level < 7) ? { level: 7, title: bold } : void 0);
    if (heading) {
      open = open.filter(({ level }) => level < heading.level);
      const { id, text } = split(heading.title.replace(/^\d+(\.\d+)*\.?\s+/, ""));
      const inherited = open.at(-1)?.kind;
      const own = id || isTitle(line) ? void 0 : SECTION_KINDS.find(([, pattern]) => pattern.test(text))?.[0];
      const entry2 = id ? { kind: inherited, line: line.number, id, text } : void 0;
      open.push({ level: heading.level, kind: inherited === "deferred" ? inherited : own ?? inherited, entry: entry2 });
      if (entry2) entries.push(entry2);
      owner = void 0;
      continue;
    }
    const kind = open.at(-1)?.kind;
    const [, indent = "", item] = ITEM.exec(line.text) ?? [];
    const isRow = line.text.trimStart().startsWith("|");
    if (isRow && TABLE_RULE.test(lines[index + 1]?.text ?? "") || item?.startsWith("~~")) continue;
    const cells = isRow ? line.text.split(/(?<!\\)\|/).map((cell) => cell.trim()).filter((cell) => !/^\d*$/.test(cell)) : [];
    const entry = { kind, line: line.number, ...split(isRow ? `${cells[0]}: ${cells[1] ?? ""}` : item ?? line.text) };
    const headed = open.findLast((section) => section.entry)?.entry;
    const isListed = item !== void 0 || isRow;
    const isWrapped = !isListed && lines[index - 1]?.text !== "" && owner !== void 0 && (!entry.id || /^\s/.test(line.text));
    const isDetail = owner?.entry.id !== void 0 && item !== void 0 && indent.length > owner.indent;
    if (isWrapped && owner) owner.entry.text += ` ${line.text.trim()}`;
    else if (entry.id && !((isDetail || headed) && !USUAL_ID.test(entry.id)) && !(isDetail && entries.some(({ id }) => id === entry.id))) {
      entries.push(entry);
      owner = { indent: item === void 0 ? -1 : indent.length, entry };
    } else if (headed) headed.text ||= entry.text;
    else if (isListed && !isDetail && !isGroupLabel(lines, index) && !/^(none|n\/a)\b/i.test(entry.text)) {
      if (owner && indent.length > owner.indent) continue;
      entries.push(entry);
      owner = { indent: indent.length, entry };
    } else if (!isDetail) owner = void 0;
  }
  return entries;
}
function isGroupLabel(lines, index) {
  const [, indent = ""] = ITEM.exec(lines[index]?.text ?? "") ?? [];
  const [, deeper = "", next = ""] = ITEM.exec(lines[index + 1]?.text || (lines[index + 2]?.text ?? "")) ?? [];
  return deeper.length > indent.length && split(next).id !== void 0;
}
