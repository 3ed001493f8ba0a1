import { InputError } from './errors.js';
import type { Schema } from './schema.js';
import { readJson, type ReadOptions } from './text-file.js';
import { isRecord, validated } from './validate.js';

/** Undefined unless a newer Ring wrote the value. */
export function newerFormatMessage(value: unknown, label: string, known: number): string | undefined {
  if (!isRecord(value) || !(Number(value.format_version) > known)) return undefined;
  return `${label} has format version ${String(value.format_version)}; this Ring reads ${known}. Update Ring: /plugin marketplace update ring.`;
}

/** Call it before validating, so that a newer Ring's file is not taken for a damaged one. */
export function refuseNewerFormat(value: unknown, label: string, known: number): void {
  const message = newerFormatMessage(value, label, known);
  if (message) throw new InputError(message);
}

/** Reads a JSON file that has a `format_version`. Throws where it is missing, from a newer Ring, or does not fit the schema. */
export function readVersioned<T>(file: string, schema: Schema<T>, known: number, options: ReadOptions = {}): T {
  const { label = file } = options;
  const value = readJson(file, options);
  refuseNewerFormat(value, label, known);
  return validated(schema, value, label);
}
