// Generated from scripts/workflows/release/guide.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { markdownLines } from "../../project/tasks/markdown-lines.js";
import { readText } from "../../shared/text-file.js";
import { LABELS, LANGUAGES } from "./labels.js";
const MAX_GUIDE_BYTES = 1024 * 1024;
const MAX_LINE_LENGTH = 1e4;
export function folded(text) {
  return text.normalize("NFD").replace(/[\p{M}*]/gu, "").toLowerCase().trim();
}
export function cellsOf({ text }) {
  if (!/(?<!\\)\|/.test(text)) return [];
  return text.trim().replace(/^\||\|$/g, "").split(/(?<!\\)\|/).map((cell) => cell.trim());
}
export function assumptionsIn({ text, literal }, { assumption }) {
  if (literal) return 0;
  return Math.max(text.split(assumption).length, folded(text).split(`${folded(assumption)}:`).length) - 1;
}
function withPlainMarks(source) {
  return source.replace(/\\([[\]().#!:-])/g, "$1").replace(/^( *)[*+][ \t]+/gm, "$1- ").replace(/^((?:[-#]+ +)?)__(?=\S)(.+?)__/gm, "$1**$2**").replace(/^(#+ +)\*\*(.+)\*\*[ \t]*$/gm, "$1$2");
}
export function textOf(lines) {
  return lines.map(({ text }) => text).join("\n");
}
export function readGuide(file, label) {
  const source = readText(file, { label, maxBytes: MAX_GUIDE_BYTES }).normalize("NFC");
  const long = source.split("\n").findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw new InputError(`${label}:${long + 1}: this line is over the limit of ${MAX_LINE_LENGTH} characters.`);
  const lines = markdownLines(
    withPlainMarks(source).replace(/(?<!`)<!--(?:(?!<!--)[^])*?-->/g, (comment) => comment.replace(/[^\n]/g, "")),
    label
  );
  const titles = lines.flatMap(({ heading }) => heading?.level === 1 ? [folded(heading.title)] : []);
  const language = LANGUAGES.find((name) => titles.some((title) => title.startsWith(folded(LABELS[name].title))));
  const sections = [];
  for (const line of lines) {
    if (line.heading?.level === 2) {
      const number = /^(\d+)[.)]\s/.exec(line.heading.title)?.[1];
      sections.push({ title: line.heading.title, line: line.number, lines: [], ...number && { number: Number(number) } });
    } else sections.at(-1)?.lines.push(line);
  }
  const sha = (side) => new RegExp(`${side} SHA\\W+([0-9a-f]{7,64})\\b`, "i").exec(textOf(lines))?.[1]?.toLowerCase();
  return {
    file: label,
    labels: LABELS[language ?? "en"],
    hasRingLayout: language !== void 0,
    lines,
    sections,
    baseSha: sha("Base"),
    targetSha: sha("Target")
  };
}
export function sectionTitled({ sections }, title) {
  return sections.find((section) => section.number === void 0 && folded(section.title).includes(folded(title)));
}
export function changesOf({ sections }) {
  return sections.filter(({ number }) => number !== void 0);
}
export function categoryOf({ title }, { categories }) {
  const tag = folded(/\[([^[\]]*)\]\s*$/.exec(title)?.[1] ?? "");
  return categories.findIndex((category) => tag.includes(folded(category)));
}
export function partOf({ lines }, label, { parts }) {
  const opens = (line, name) => !line.literal && /^\s*(#+|(- +)?\*\*)/.test(line.text) && folded(line.text.replace(/^[#\s-]+/, "")).startsWith(folded(name));
  const start = lines.findIndex((line) => opens(line, label));
  const length = lines.slice(start + 1).findIndex((line) => parts.some((name) => name !== label && opens(line, name)));
  return start < 0 ? void 0 : lines.slice(start, length < 0 ? void 0 : start + 1 + length);
}
export function ratingIn(text, { safety }) {
  const names = safety.map(folded);
  const found = new RegExp(`(?<!\\b(?:not|nao) )\\b(${names.join("|")})\\b`).exec(folded(text))?.[1];
  return found === void 0 ? void 0 : names.indexOf(found);
}
export function ratingOf(section, labels) {
  const lines = partOf(section, "Rollback", labels) ?? [];
  const stated = lines.filter(({ text }) => /\b(safety|seguranca)\s*:/.test(folded(text)));
  return ratingIn(textOf(stated.length > 0 ? stated : lines), labels);
}
