// Generated from scripts/authoring/lint/model/frontmatter.ts by `npm run compile`. Do not edit.
import { readYaml } from "./yaml.js";
const OPENING = /^---[ \t]*\n/;
const ENTRY = /^(["']?)([^\s:#"'-][^:\n]{0,80}?)\1 {0,8}:(?=\s|$)[ \t]*(.*(?:\n+(?:[ \t]|- ).*)*)/gm;
export function readFrontmatter({ file, text }) {
  const opening = OPENING.exec(text)?.[0];
  const yamlAt = opening?.length ?? 0;
  const closing = opening === void 0 ? null : /^---.*\n?/m.exec(text.slice(yamlAt));
  const yaml = closing ? text.slice(yamlAt, yamlAt + closing.index) : "";
  const entries = [];
  for (let match = ENTRY.exec(yaml); match; match = ENTRY.exec(yaml)) {
    const [at, raw] = [yamlAt + match.index, match[3] ?? ""];
    entries.push({ key: match[2] ?? "", at, valueAt: at + match[0].length - raw.length, raw: raw.trimEnd() });
  }
  const entryOf = ([key]) => entries.findLast((entry) => entry.key === key);
  const keyAt = (path) => {
    const entry = entryOf(path);
    return entry && path.length > 1 ? entry.valueAt + offsetWithin(entry.raw, path.slice(1)) : entry?.at ?? 0;
  };
  const valueAt = (path) => path.length > 1 ? keyAt(path) : entryOf(path)?.valueAt ?? 0;
  const bodyAt = closing ? yamlAt + closing.index + closing[0].length : 0;
  const empty = { file, data: {}, repaired: false, faultAt: 0, entries, yaml, yamlAt, bodyAt, keyAt, valueAt, replace: () => void 0 };
  if (opening === void 0) return { ...empty, ...whyUnseen(text) };
  if (!closing) return { ...empty, state: "unclosed" };
  const result = readYaml(yaml);
  if ("data" in result) return Object.assign(empty, result, { state: "read" });
  const linesBefore = yaml.trimEnd().split("\n").slice(0, -1).slice(0, result.line);
  return { ...empty, state: "dropped", error: result.error, faultAt: linesBefore.reduce((at, line) => at + line.length + 1, yamlAt) };
}
function offsetWithin(raw, path) {
  let at = 0;
  for (const step of path) {
    const rest = raw.slice(at);
    if (typeof step === "string") {
      at += Math.max(0, rest.indexOf(`${step}:`));
      continue;
    }
    const indent = /^.*\n+([ \t]*)- /.exec(rest)?.[1];
    const item = indent === void 0 ? void 0 : [...rest.matchAll(new RegExp(`
${indent}- +`, "g"))][step];
    if (item) at += item.index + item[0].length;
  }
  return at;
}
function whyUnseen(text) {
  if (/^(---+[a-z]+|----+|\+\+\+)[ \t]*\n/i.test(text) || /^--- +[a-z]+ *\n/.test(text)) return { state: "foreign", faultAt: 0 };
  const head = text.slice(0, 2e3);
  const late = /^[ \t]*---[ \t]*\n(?=(?:[\w-]+:.*\n|[ \t].*\n)*?(?:name|description|paths):)/im.exec(head);
  const isNearTop = late !== null && !head.slice(0, late.index).includes("```");
  return isNearTop ? { state: "misplaced", faultAt: late.index + late[0].indexOf("-") } : { state: "absent", faultAt: 0 };
}
export function quoteValue({ raw, valueAt }) {
  const value = raw.trimStart();
  if (/^(["'|>[{]|- )/.test(value)) return void 0;
  const start = valueAt + raw.length - value.length;
  return { start, end: start + value.length, text: `"${value.replace(/["\\]/g, "\\$&")}"` };
}
