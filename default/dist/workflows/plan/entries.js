// Generated from scripts/workflows/plan/entries.ts by `npm run compile`. Do not edit.
import { ID, USUAL_ID } from "./ids.js";
const SECTION_KINDS = [
  [
    "deferred",
    /out[ -]of[ -]scope|not in scope|non[ -]?(goals?|requirements?)|\bfuture\b|^(deferred|later|won'?t|withdrawn)\b|fora d[eo] escopo/i
  ],
  [
    "notes",
    /\btrace(ability)?\b|coverage|mapping|questions?\b|assumptions?\b|key entities|acceptance|rationale|^(notes?|risks?)\b|rastreab/i
  ],
  ["required", /requirements?\b(?! doc)|requisitos?\b/i],
  ["stories", /user stor(y|ies)|hist[oó]rias/i]
];
const LEADING_ID = new RegExp(
  String.raw`^(?:Requirement\s+)?[[(]?(${ID}|(?<=Requirement\s)\d+(?:\.\d+)*)(?![\w-])[\])]?([\s:.|–—-]*)(.*)$`
);
const TRAILING_ID = new RegExp(String.raw`^(.*\S)\s*[[(](${ID})[\])]\.?$`);
const ITEM = /^(\s*)(?:[-*+•]|\d+[.)])\s+(?:\[[ xX]?\]\s+)?(.*)$/;
const BOLD_LEVEL = 7;
export function entriesOf(lines) {
  const entries = [];
  const ids = /* @__PURE__ */ new Set();
  const title = lines.find(({ heading }) => heading);
  let open = [];
  let last;
  for (const [index, line] of lines.entries()) {
    if (isSkipped(line, lines[index + 1])) continue;
    const headed = open.findLast(({ level, entry: entry2 }) => entry2 && level < BOLD_LEVEL);
    const heading = line.heading ?? (headed ? void 0 : boldHeading(line));
    if (heading) {
      open = open.filter(({ level }) => level < heading.level);
      const section = sectionOf(heading, line.number, open.at(-1)?.kind, line === title && heading.level === 1);
      open.push(section);
      if (section.entry) entries.push(section.entry);
      last = void 0;
      continue;
    }
    const { indent, listed, content } = shapeOf(line.text);
    const form = indent < 0 ? `row under ${open.at(-1)?.line}` : listed ? "item" : "paragraph";
    const entry = { kind: open.at(-1)?.kind, line: line.number, form, ...splitId(content) };
    const parent = open.findLast((section) => section.entry)?.entry;
    const isNested = listed && last !== void 0 && indent > last.indent;
    const isDetail = parent !== void 0 || isNested && last?.entry.id !== void 0;
    const isWrapped = !listed && lines[index - 1]?.text !== "" && (entry.id === void 0 || /^\s/.test(line.text));
    const isNew = entry.id === void 0 ? listed && !isDetail && !isNested && !isGroupLabel(lines, index) && !/^(none|n\/a)\b/i.test(entry.text) : !isDetail || USUAL_ID.test(entry.id) && !ids.has(entry.id) && entry.id !== parent?.id;
    if (isWrapped && last) last.entry.text += ` ${line.text.trim()}`;
    else if (isNew) {
      entries.push(entry);
      ids.add(entry.id);
      last = { indent: listed ? indent : -1, entry };
    } else if (parent) parent.text ||= entry.text;
    else if (!isNested) last = void 0;
  }
  return entries;
}
function isSkipped({ text, literal }, next) {
  const isTableRule = (row) => /^[\s:|-]+$/.test(row) && row.includes("|") && row.includes("-");
  if (literal || !text || isTableRule(text) || /^\s*[-=*_]{3,}$/.test(text)) return true;
  return text.includes("|") && isTableRule(next?.text ?? "") || shapeOf(text).content.startsWith("~~");
}
function boldHeading({ text }) {
  const title = /^\*\*([^*]+?):?\*\*:?$/.exec(text)?.[1];
  return title === void 0 ? void 0 : { level: BOLD_LEVEL, title };
}
function sectionOf({ level, title }, line, inherited, isTitle) {
  const { id, text } = splitId(title.replace(/^\d+(\.\d+)*\.?\s+/, ""));
  if (id !== void 0) {
    const kind = inherited ?? (/^Requirement\s/.test(title) ? "required" : void 0);
    return { level, line, kind, entry: { kind, line, id, text, form: `heading ${level}` } };
  }
  const own = isTitle || inherited === "deferred" ? void 0 : SECTION_KINDS.find(([, pattern]) => pattern.test(text))?.[0];
  return { level, line, kind: own ?? inherited };
}
function shapeOf(text) {
  if (text.trimStart().startsWith("|")) {
    const [first = "", second = ""] = text.split(/(?<!\\)\|/).map((cell) => cell.trim()).filter((cell) => !/^\d*$/.test(cell));
    return { indent: -1, listed: true, content: `${first}: ${second}` };
  }
  const [, indent = "", item] = ITEM.exec(text) ?? [];
  return { indent: indent.length, listed: item !== void 0, content: item ?? text.trim() };
}
function splitId(content) {
  const text = content.replace(/\*\*|__|`/g, "").replace(/^[*_]([^*_]+)[*_]/, "$1").trim();
  const [, id, separator = "", rest = ""] = LEADING_ID.exec(text) ?? [];
  const isSetOff = separator.trim() !== "" || rest === "" || /^[[(*_`]/.test(content);
  if (id && (isSetOff || USUAL_ID.test(id) || /^R-?\d|-\d{3}/.test(id))) return { id, text: rest };
  const [, before = "", trailing] = TRAILING_ID.exec(text) ?? [];
  return trailing && USUAL_ID.test(trailing) ? { id: trailing, text: before } : { text };
}
function isGroupLabel(lines, index) {
  const next = shapeOf(lines[index + 1]?.text || (lines[index + 2]?.text ?? ""));
  return next.listed && next.indent > Math.max(0, shapeOf(lines[index]?.text ?? "").indent) && splitId(next.content).id !== void 0;
}
