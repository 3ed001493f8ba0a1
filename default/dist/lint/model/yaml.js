// Generated from scripts/lint/model/yaml.ts by `npm run compile`. Do not edit.
import { CORE_SCHEMA, Type, YAMLException, load } from "js-yaml";
import { isRecord } from "../../shared/validate.js";
const MAX_VALUES = 1e4;
const schema = CORE_SCHEMA.extend([new Type("!", { kind: "scalar", multi: true })]);
export function readYaml(text) {
  const strict = attempt(text);
  const outcome = "error" in strict ? attempt(text.split("\n").map(repairLine).join("\n")) : strict;
  if ("error" in outcome) return outcome;
  const data = outcome.value ?? {};
  if (!isRecord(data)) return { error: "it is not a map of keys to values (a space must follow each colon)", line: 0 };
  if (isTooLarge(data)) return { error: `it expands to more than ${MAX_VALUES} values (an alias bomb or an alias loop)`, line: 0 };
  return { data, repaired: outcome !== strict };
}
function attempt(text) {
  try {
    return { value: load(text, { schema, json: true }) };
  } catch (error) {
    return error instanceof YAMLException ? { error: error.reason, line: error.mark?.line ?? 0 } : { error: "it nests too deeply", line: 0 };
  }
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
