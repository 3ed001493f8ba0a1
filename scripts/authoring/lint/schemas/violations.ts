import type { ErrorObject } from 'ajv';
import { groupBy } from '../../../shared/group-by.js';
import type { JsonSchema } from '../../../shared/schema.js';
import { closestMatch } from '../../../shared/similarity.js';
import { isRecord } from '../../../shared/validate.js';
import type { DataPath } from '../model/json.js';
import { spelt } from '../model/values.js';
import { ajvPackage } from '../packages.js';
import { didYouMean, quoted } from '../rule.js';

// The schemas are our own and a test checks them, so start-up skips the meta-schema.
const ajv = new (ajvPackage().Ajv)({
  allErrors: true,
  verbose: true,
  strict: false,
  meta: false,
  validateSchema: false,
  code: { optimize: false },
  logger: false,
});

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a map',
  boolean: 'true or false',
  integer: 'a whole number',
};

export interface Violation {
  path: DataPath;
  message: string;
  mend: string;
}

/** The violations of each item, one for each wrong value. Unknown keys are left to `unknownKeys`. */
export function violations<Item extends { schema: JsonSchema; data: unknown }>(items: Item[]): (Item & Violation)[] {
  return [...groupBy(items, ({ schema }) => schema)].flatMap(([schema, same]) => {
    const values = same.map(({ data }) => data);
    const validate = ajv.compile(inUse(schema, values));
    return same.flatMap((item) =>
      validate(item.data) ? [] : explain(validate.errors ?? []).map((violation) => ({ ...item, ...violation })),
    );
  });
}

/** The schema without the properties that none of the values has. Compiling those would take longer than all validation. */
function inUse(schema: JsonSchema, values: unknown[]): JsonSchema {
  const { properties, items, anyOf } = schema;
  const records = values.filter(isRecord);
  const used = Object.entries(properties ?? {}).flatMap(([key, inner]) => {
    const present = records.filter((record) => Object.hasOwn(record, key)).map((record) => record[key]);
    return present.length > 0 ? [[key, inUse(inner, present)] as const] : [];
  });
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(used) }),
    ...(items && { items: inUse(items, values.filter(Array.isArray).flat()) }),
    ...(anyOf && { anyOf: anyOf.map((choice) => inUse(choice, values)) }),
  };
}

function explain(all: ErrorObject[]): Violation[] {
  const errors = all.filter(({ keyword }) => !['anyOf', 'if', 'additionalProperties'].includes(keyword));
  const withFaultsInside = new Set(
    errors.flatMap(({ instancePath }) => Array.from(instancePath.matchAll(/\//g), ({ index }) => instancePath.slice(0, index))),
  );
  return [...groupBy(errors, ({ instancePath }) => instancePath)].flatMap(([pointer, here]) => {
    const steps = pointer
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    const path = steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
    const missing = here.filter(({ keyword }) => keyword === 'required');
    if (missing.length > 0) return missing.map(({ params }) => missingKey(path, String(params.missingProperty)));
    // Of the alternatives for a value, the one of the right type has the real complaint.
    return withFaultsInside.has(pointer) ? [] : [wrongValue(path, here)];
  });
}

function pathLabel(path: DataPath): string {
  return quoted(path.map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index > 0 ? '.' : ''}${step}`)).join(''));
}

function missingKey(path: DataPath, key: string): Violation {
  return { path, message: `${pathLabel([...path, key])} is missing.`, mend: 'Add it.' };
}

function wrongValue(path: DataPath, errors: ErrorObject[]): Violation {
  const value: unknown = errors[0]?.data;
  const kind = Array.isArray(value) ? 'a list' : isRecord(value) ? 'a map' : undefined;
  const shown = kind ?? (typeof value === 'string' ? quoted(value) : String(value));
  const isFlag = errors.some(({ keyword, params }) => keyword === 'type' && params.type === 'boolean');
  const specific = isFlag ? undefined : errors.find(({ keyword }) => keyword !== 'type');
  const violation = (problem: string, mend: string): Violation => ({ path, message: `${pathLabel(path)} ${problem}.`, mend });
  if (specific?.keyword === 'enum') {
    const choices = (specific.params.allowedValues as unknown[]).map(String);
    return violation(`must be one of ${choices.join(', ')}, not ${shown}`, didYouMean(closestMatch(spelt(value), choices), 'Choose one.'));
  }
  if (specific?.keyword === 'pattern' && specific.params.pattern === '\\S') return violation('is blank', 'Fill it in.');
  if (specific?.keyword === 'pattern' && path.at(-1) === 'name')
    return violation(`cannot be ${shown}`, 'Use lower-case letters, digits and single hyphens.');
  if (specific) return violation(`${specific.message?.replace('NOT', 'not')}`, 'Correct the value.');
  const types = isFlag ? ['boolean'] : errors.map(({ params }) => String(params.type));
  const expected = [...new Set(types)].map((type) => TYPE_NAMES[type] ?? `a ${type}`).join(' or ');
  return violation(
    `must be ${expected}, not ${shown}`,
    types.includes('string') ? 'If it is meant as text, quote it.' : 'Correct the value.',
  );
}
