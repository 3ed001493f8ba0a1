// Says what is wrong with a value, and where. Loading ajv and compiling for it took a tenth of a run, so the schemas are
// interpreted here. tests/authoring/lint/violations.test.ts holds the verdicts to ajv's.
import { groupBy } from '../../../shared/group-by.js';
import { count } from '../../../shared/markdown.js';
import type { JsonSchema } from '../../../shared/schema.js';
import { closestMatch } from '../../../shared/similarity.js';
import { hasType, isRecord } from '../../../shared/validate.js';
import type { DataPath } from '../model/json.js';
import { spelt } from '../model/values.js';
import { didYouMean, quoted } from '../rule.js';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a map',
  boolean: 'true or false',
  integer: 'a whole number',
};

type Conditional = JsonSchema & {
  allOf?: Conditional[];
  if?: Conditional;
  then?: Conditional;
  not?: Conditional;
  propertyNames?: JsonSchema;
  /** What a pattern asks for, in words. */
  title?: string;
};

interface Fault {
  path: DataPath;
  value: unknown;
  schema: Conditional;
  keyword: 'type' | 'enum' | 'pattern' | 'minimum' | 'maxLength' | 'maxItems' | 'required' | 'not';
  /** The key that is missing. */
  key?: string;
}

export interface Violation {
  path: DataPath;
  message: string;
  fix: string;
}

/** One for each wrong value. Unknown keys are left to `unknownKeys`. With `isPrivate`, no text from the value is repeated. */
export function violations(schema: JsonSchema, value: unknown, path: DataPath = [], isPrivate = false): Violation[] {
  const faults = faultsIn(schema, value, path);
  if (faults.length === 0) return [];
  const withFaultsInside = new Set(faults.flatMap((fault) => fault.path.map((_, end) => fault.path.slice(0, end).join('\0'))));
  return [...groupBy(faults, (fault) => fault.path.join('\0'))].flatMap(([place, here]) => {
    const missing = here.flatMap(({ path: at, key }) => (key === undefined ? [] : [missingKey(at, key)]));
    // Of the alternatives for a value, the one of the right type has the real complaint.
    return missing.length > 0 || withFaultsInside.has(place) || !here[0] ? missing : [wrongValue(here[0], here, isPrivate)];
  });
}

function faultsIn(schema: Conditional, value: unknown, path: DataPath, faults: Fault[] = []): Fault[] {
  const { type, pattern, minimum, maxLength, maxItems, items, properties, additionalProperties: others, anyOf } = schema;
  const add = (keyword: Fault['keyword'], key?: string): number => faults.push({ path, value, schema, keyword, key });
  const passes = (other: Conditional): boolean => faultsIn(other, value, path).length === 0;
  if (!hasType(value, type)) add('type');
  if (schema.enum && !schema.enum.some((choice) => choice === value)) add('enum');
  if (schema.not && passes(schema.not)) add('not');
  if (anyOf && !anyOf.some(passes)) for (const choice of anyOf) faultsIn(choice, value, path, faults);
  for (const part of schema.allOf ?? []) faultsIn(part, value, path, faults);
  if (schema.if && schema.then && passes(schema.if)) faultsIn(schema.then, value, path, faults);
  if (typeof value === 'number' && minimum !== undefined && value < minimum) add('minimum');
  if (typeof value === 'string' && maxLength !== undefined && [...value].length > maxLength) add('maxLength');
  if (typeof value === 'string' && pattern !== undefined && !new RegExp(pattern, 'u').test(value)) add('pattern');
  if (Array.isArray(value) && value.length > (maxItems ?? Infinity)) add('maxItems');
  if (Array.isArray(value) && items) value.forEach((item, index) => faultsIn(items, item, [...path, index], faults));
  if (!isRecord(value)) return faults;
  for (const key of schema.required ?? []) if (!Object.hasOwn(value, key)) add('required', key);
  for (const key of Object.keys(value)) {
    if (schema.propertyNames) faultsIn(schema.propertyNames, key, [...path, key], faults);
    const inner = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (typeof inner === 'object') faultsIn(inner, value[key], [...path, key], faults);
  }
  return faults;
}

export function pathLabel(path: DataPath): string {
  return quoted(path.map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index > 0 ? '.' : ''}${step}`)).join(''));
}

function missingKey(path: DataPath, key: string): Violation {
  return { path, message: `${pathLabel([...path, key])} is missing.`, fix: 'Add it.' };
}

function wrongValue({ path, value }: Fault, faults: Fault[], isPrivate: boolean): Violation {
  const kind = Array.isArray(value) ? 'a list' : isRecord(value) ? 'a map' : undefined;
  const shown =
    kind ?? (isPrivate ? (TYPE_NAMES[typeof value] ?? 'this value') : typeof value === 'string' ? quoted(value) : String(value));
  const isFlag = faults.some(({ keyword, schema }) => keyword === 'type' && schema.type === 'boolean');
  const { keyword, schema } = (isFlag ? undefined : faults.find((fault) => fault.keyword !== 'type')) ?? {};
  const violation = (problem: string, fix = 'Correct the value.'): Violation => ({ path, message: `${pathLabel(path)} ${problem}.`, fix });
  if (keyword === 'enum') {
    const choices = schema?.enum?.map(String) ?? [];
    return violation(`must be one of ${choices.join(', ')}, not ${shown}`, didYouMean(closestMatch(spelt(value), choices), 'Choose one.'));
  }
  if (keyword === 'minimum') return violation(`must be >= ${schema?.minimum}`);
  if (keyword === 'maxLength') return violation(`must not have more than ${schema?.maxLength} characters`);
  if (keyword === 'maxItems') return violation(`must not have more than ${count(schema?.maxItems ?? 0, 'item')}`);
  if (keyword === 'not') return violation(`cannot be ${shown}`);
  if (keyword === 'pattern') {
    if (schema?.pattern === '\\S') return violation('is blank', 'Fill it in.');
    if (path.at(-1) === 'homepage' || path.at(-1) === 'url') return violation('is not a URL', 'Start it with "https://", or remove it.');
    if (path.at(-1) === 'name') return violation(`cannot be ${shown}`, 'Use lower-case letters, digits and single hyphens.');
    if (schema?.title) return violation(`cannot be ${shown}`, `Write ${schema.title}.`);
    return violation(`must match pattern "${schema?.pattern}"`);
  }
  const types = isFlag ? ['boolean'] : faults.map((fault) => String(fault.schema.type));
  const expected = [...new Set(types)].map((type) => TYPE_NAMES[type] ?? `a ${type}`).join(' or ');
  return violation(`must be ${expected}, not ${shown}`, types.includes('string') ? 'If it is meant as text, quote it.' : undefined);
}
