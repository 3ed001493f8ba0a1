import type { JsonSchema } from '../../../shared/schema.js';
import { closestMatch } from '../../../shared/similarity.js';
import { isRecord } from '../../../shared/validate.js';
import type { DataPath } from '../model/json.js';

export interface UnknownKey {
  path: DataPath;
  key: string;
  meant?: string;
  /** The schema allows no other keys here. */
  forbidden: boolean;
}

/** Words of their own that happen to be one letter from a known key. */
const NOT_MISSPELT = new Set([
  'mode',
  'modes',
  'models',
  'agents',
  'content',
  'contexts',
  'versions',
  'effect',
  'hook_id',
  'path',
  'sources',
  'note',
]);

/** People rarely mistype a word's start, and without this "escalation" would be a slip for "isolation". */
function startsAlike(key: string, known: string): boolean {
  return [...key.slice(0, 2).toLowerCase()].includes(known.charAt(0)) || key === known.slice(1);
}

export function unknownKeys(schema: JsonSchema, value: unknown, path: DataPath = []): UnknownKey[] {
  const { anyOf, items, properties, additionalProperties: others } = schema;
  if (anyOf) return anyOf.flatMap((choice) => unknownKeys(choice, value, path));
  if (Array.isArray(value)) return items ? value.flatMap((item, index) => unknownKeys(items, item, [...path, index])) : [];
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const known = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (typeof known === 'object') return typeof inner === 'object' ? unknownKeys(known, inner, [...path, key]) : [];
    if (!properties || known === true) return [];
    const unused = Object.keys(properties).filter((candidate) => !Object.hasOwn(value, candidate) && startsAlike(key, candidate));
    return [
      { path: [...path, key], key, meant: NOT_MISSPELT.has(key) ? undefined : closestMatch(key, unused), forbidden: known === false },
    ];
  });
}
