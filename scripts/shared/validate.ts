// Hooks and `ring cycle status` must work where no package could be installed, so Ring's own formats are checked
// here, not by ajv. A property test checks that the two give the same verdicts.
import { InputError } from './errors.js';
import type { JsonSchema, Schema } from './schema.js';
import { closestMatch } from './similarity.js';

/** Each problem reads as a sentence, such as `findings[0].line must be an integer`. Empty for a valid value. */
export function problemsWith(schema: JsonSchema, value: unknown, at = ''): string[] {
  const problem = ownProblem(schema, value);
  if (problem) return [`${at || 'the value'} ${problem}`];
  if (schema.anyOf) {
    const attempts = schema.anyOf.map((choice) => problemsWith(choice, value, at));
    if (attempts.some((problems) => problems.length === 0)) return [];
    return (
      attempts[
        Math.max(
          0,
          schema.anyOf.findIndex(({ type }) => hasType(value, type)),
        )
      ] ?? []
    );
  }
  const { items } = schema;
  if (Array.isArray(value)) return items ? value.flatMap((item, index) => problemsWith(items, item, `${at}[${index}]`)) : [];
  return isRecord(value) ? propertyProblems(schema, value, at ? `${at}.` : '') : [];
}

export function matches<T>(schema: Schema<T>, value: unknown): value is T {
  return problemsWith(schema, value).length === 0;
}

/** Returns the value, typed, or throws an error that names `label` and the first problems. */
export function validated<T>(schema: Schema<T>, value: unknown, label: string): T {
  const problems = problemsWith(schema, value);
  if (problems.length > 0) throw new InputError(`${label}: ${problems.slice(0, 5).join('; ')}.`);
  return value as T;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function hasType(value: unknown, type: JsonSchema['type']): boolean {
  if (type === 'object') return isRecord(value);
  if (type === 'array') return Array.isArray(value);
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'null') return value === null;
  return type === undefined || typeof value === type;
}

function ownProblem(schema: JsonSchema, value: unknown): string | undefined {
  const {
    type,
    pattern,
    minimum = -Infinity,
    maximum = Infinity,
    minLength = 0,
    maxLength = Infinity,
    minItems = 0,
    maxItems = Infinity,
  } = schema;
  if (type && !hasType(value, type)) return `must be ${type === 'null' ? '' : /^[aio]/.test(type) ? 'an ' : 'a '}${type}`;
  if (schema.enum && !schema.enum.some((choice) => choice === value)) return `must be one of: ${schema.enum.join(', ')}`;
  if (typeof value === 'number') {
    if (value < minimum) return `must be at least ${minimum}`;
    if (value > maximum) return `must be at most ${maximum}`;
  } else if (typeof value === 'string') {
    if (minLength > 0 && [...value].length < minLength) return `must have at least ${minLength} characters`;
    if (value.length > maxLength && [...value].length > maxLength) return `must have at most ${maxLength} characters`;
    if (pattern && !new RegExp(pattern, 'u').test(value)) return pattern === '\\S' ? 'must not be blank' : `must match ${pattern}`;
  } else if (Array.isArray(value)) {
    if (value.length < minItems) return `must have at least ${minItems} item(s)`;
    if (value.length > maxItems) return `must have at most ${maxItems} item(s)`;
  }
  return undefined;
}

function propertyProblems(schema: JsonSchema, value: Record<string, unknown>, prefix: string): string[] {
  const { properties = {}, required = [], additionalProperties = true } = schema;
  const problems = required.filter((key) => !Object.hasOwn(value, key)).map((key) => `${prefix}${key} is missing`);
  for (const key of Object.keys(value)) {
    const rule = (Object.hasOwn(properties, key) ? properties[key] : undefined) ?? additionalProperties;
    if (rule === false) {
      const meant = closestMatch(key, Object.keys(properties));
      problems.push(`${prefix}${key} is not a known key${meant ? ` (did you mean ${meant}?)` : ''}`);
    } else if (rule !== true && value[key] !== undefined) problems.push(...problemsWith(rule, value[key], prefix + key));
  }
  return problems;
}
