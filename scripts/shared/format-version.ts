import { InputError } from './errors.js';
import { isRecord } from './validate.js';

/** Call it before validating, so that a newer Ring's file is not taken for a damaged one. */
export function refuseNewerFormat(value: unknown, label: string, known: number): void {
  if (isRecord(value) && Number(value.format_version) > known) {
    throw new InputError(`${label} has format version ${String(value.format_version)}; this Ring reads ${known}. Update Ring.`);
  }
}
