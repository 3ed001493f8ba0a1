// Generated from scripts/authoring/lint/model/yaml.ts by `npm run compile`. Do not edit.
import { CORE_SCHEMA, Type, YAMLException, load } from "js-yaml";
import { isRecord } from "../../../shared/validate.js";
const MAX_VALUES = 1e4;
const schema = CORE_SCHEMA.extend([new Type("!", { kind: "scalar", multi: true })]);
const COMMA = "\uFDD0";
const MAX_OPENING_COMMAS = 50;
export function readYaml(text) {
  const plain = plainMap(text);
  if (plain) return { data: plain, repaired: false };
  const strict = attempt(text);
  const outcome = "error" in strict ? attempt(text.split("\n").map(repairLine).join("\n")) : strict;
  if ("error" in outcome) return outcome;
  const data = outcome.value ?? {};
  if (!isRecord(data)) return { error: "it is not a map of keys to values (a space must follow each colon)", line: 0 };
  if (isTooLarge(data)) return { error: `it expands to more than ${MAX_VALUES} values (an alias bomb or an alias loop)`, line: 0 };
  if (outcome.commas > 0) return { data: withCommas(data), repaired: true };
  return { data, repaired: outcome !== strict };
}
const PLAIN_LINE = /^([a-z][a-z_-]*): ((?!(?:true|false|null)$)[a-z](?:[!-9;-~\u00A1-\u2027]| (?=[^\s#])|:(?=\S))*)$/i;
function plainMap(text) {
  const data = {};
  for (const line of text.split("\n")) {
    if (line === "") continue;
    const match = PLAIN_LINE.exec(line);
    if (!match?.[1] || !match[2] || /^(true|false|null)$/i.test(match[1])) return void 0;
    data[match[1]] = match[2];
  }
  return data;
}
function attempt(text, commas = 0) {
  try {
    return { value: load(text, { schema, json: true }), commas };
  } catch (error) {
    if (!(error instanceof YAMLException)) return { error: "it nests too deeply", line: 0 };
    const { position = 0, line = 0 } = error.mark ?? {};
    const opensValue = text[position] === "," && !error.reason.includes("expected the node content");
    if (!opensValue || commas === MAX_OPENING_COMMAS) return { error: error.reason, line };
    return attempt(text.slice(0, position) + COMMA + text.slice(position + 1), commas + 1);
  }
}
function withCommas(value) {
  if (typeof value === "string") return value.replaceAll(COMMA, ",");
  if (Array.isArray(value)) return value.map(withCommas);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map((entry) => entry.map(withCommas))) : value;
}
function repairLine(line) {
  const [, key, value] = /^([a-zA-Z_-]+):\s+(\S.*)$/.exec(line) ?? [];
  if (value === void 0) return line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length));
  const isQuoted = /^(".*"|'.*')$/.test(value);
  const isList = value.startsWith("[") && value.endsWith("]") && !("error" in attempt(value));
  return isQuoted || isList || !/[{}[\]*&#!|>%@`]|: /.test(value) ? line : `${key}: ${JSON.stringify(value)}`;
}
function isTooLarge(data) {
  const pending = [data];
  for (const value of pending) {
    for (const child of typeof value === "object" && value !== null ? Object.values(value) : []) {
      if (pending.push(child) > MAX_VALUES) return true;
    }
  }
  return false;
}
