// Generated from scripts/shared/format-version.ts by `npm run compile`. Do not edit.
import { InputError } from "./errors.js";
import { isRecord } from "./validate.js";
export function refuseNewerFormat(value, label, known) {
  if (isRecord(value) && Number(value.format_version) > known) {
    throw new InputError(`${label} has format version ${String(value.format_version)}; this Ring reads ${known}. Update Ring.`);
  }
}
