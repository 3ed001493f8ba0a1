import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meantModel } from '../../../scripts/authoring/lint/model/models.js';
import { agentSchema, skillSchema } from '../../../scripts/authoring/lint/schemas/frontmatter.js';
import { MANIFEST_SCHEMAS } from '../../../scripts/authoring/lint/schemas/manifests.js';
import { violations } from '../../../scripts/authoring/lint/schemas/violations.js';

const junk = fc.constantFrom(null, 0, -1, 1.5, 7, true, '', ' ', 'a', 'a b', 'https://a', [], ['a'], [1], {}, { a: 'a' });

/** Values that are near the schema, so that many pass and the others fail deep inside. */
function near(schema) {
  const { anyOf, items, properties, required = [], additionalProperties: others, type } = schema;
  let fitting = fc.constant({ string: 'a', boolean: true, integer: 1, number: 1 }[type] ?? {});
  if (anyOf) fitting = fc.oneof(...anyOf.map(near));
  else if (schema.enum) fitting = fc.constantFrom(...schema.enum);
  else if (items) fitting = fc.array(near(items), { maxLength: 2 });
  else if (properties) {
    const fields = fc.record(Object.fromEntries(Object.entries(properties).map(([key, inner]) => [key, near(inner)])));
    const kept = fc.subarray(Object.keys(properties), { maxLength: Math.min(4, Object.keys(properties).length) });
    fitting = fc.tuple(fields, kept).map(([all, keys]) => Object.fromEntries([...required, ...keys].map((key) => [key, all[key]])));
  } else if (typeof others === 'object') fitting = fc.record({ a: near(others) });
  return fc.oneof({ arbitrary: fitting, weight: 8 }, { arbitrary: junk, weight: 1 });
}

const { marketplace, plugin, hooks, settings } = MANIFEST_SCHEMAS;

test.each(Object.entries({ skillSchema, agentSchema, marketplace, plugin, hooks, settings }))(
  '%s gives the verdicts of ajv',
  (_, schema) => {
    const validate = new Ajv({ strict: false }).compile(schema);
    const values = fc.sample(near(schema), { seed: 1, numRuns: 300 });
    expect(values.filter((value) => validate(value) !== (violations(schema, value).length === 0))).toEqual([]);
    expect(new Set(values.map((value) => validate(value))).size).toBe(2);
  },
);

test.each([
  ['sonet', 'sonnet'],
  ['claude-sonet-4-5', 'claude-sonnet-4-5'],
  ['claude-opus-4.5', 'claude-opus-4-5'],
  ['sonnet-4', 'sonnet'],
  ...['Sonnet', 'opus[1m]', 'opusplan', 'claude-3-5-haiku-latest', 'us.anthropic.claude-opus-4-v1:0', 'gpt-5', 'fast'].map((name) => [
    name,
  ]),
])('the model %s', (name, meant?) => expect(meantModel(name)).toBe(meant));
