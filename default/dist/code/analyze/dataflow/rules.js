// Generated from scripts/code/analyze/dataflow/rules.ts by `npm run compile`. Do not edit.
import { mixed, partOf } from "./taint-value.js";
const SHELL = /(^|[/\\])((ba|z|da|k)?sh|cmd(\.exe)?|powershell(\.exe)?|pwsh)$/;
const SQL = /\b(select\b.*\bfrom|insert\s+into|update\b.*\bset|delete\s+from|order\s+by|where|(drop|create|alter)\s+table)\b/is;
export const looksLikeSql = (value) => SQL.test(value?.text ?? "");
export function elements(value) {
  if (!value?.parts) return value ? [value] : [];
  return [...value.parts.keys()].map((key) => partOf(value, key));
}
export function commandInputs([program, ...args]) {
  if (!SHELL.test(program?.text ?? "")) return [program];
  const words = args.flatMap(elements);
  const flag = words.findIndex(({ text }) => /^(-\w*c|\/c|-command)$/i.test(text ?? ""));
  return flag >= 0 && words[flag]?.text?.startsWith("-") ? [words[flag + 1]] : [mixed(words)];
}
export const matchesAny = (patterns, label) => patterns.some((pattern) => pattern.test(label));
export function firstMatch(table, label) {
  return label ? table.find(([pattern]) => pattern.test(label))?.[1] : void 0;
}
