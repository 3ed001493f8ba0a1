// Generated from scripts/shared/format-version.ts by `npm run compile`. Do not edit.
import { InputError } from "./errors.js";
import { readJson } from "./text-file.js";
import { isRecord, validated } from "./validate.js";
export function newerFormatMessage(value, label, known) {
  if (!isRecord(value) || !(Number(value.format_version) > known)) return void 0;
  return `${label} has format version ${String(value.format_version)}; this Ring reads ${known}. Update Ring: /plugin marketplace update ring.`;
}
export function refuseNewerFormat(value, label, known) {
  const message = newerFormatMessage(value, label, known);
  if (message) throw new InputError(message);
}
export function readVersioned(file, schema, known, options = {}) {
  const { label = file } = options;
  const value = readJson(file, options);
  refuseNewerFormat(value, label, known);
  return validated(schema, value, label);
}
