import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { s, type Infer } from '../../shared/schema.js';
import { closestMatch } from '../../shared/similarity.js';
import { readJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { ancestorsInRepository } from './model/paths.js';
import { PROFILES } from './profiles.js';

export const CONFIG_NAME = 'ring-lint.json';

const closed = { additionalProperties: false };
const levels = s.record(s.enum(['off', 'info', 'warning', 'error']), { description: 'A level by rule id.' });
const patterns = (description: string): ReturnType<typeof s.array<string>> =>
  s.array(s.text(), { description: `${description}, as .gitignore patterns relative to this file.` });

const poolSchema = s.object(
  {
    noun: s.string({ pattern: '^[a-z]+s$', description: 'What the text calls the members, in the plural, such as "reviewers".' }),
    file: s.optional(s.text({ description: 'The list: FILE.json#/pointer/to/array, or FILE.md#heading for a list or table.' })),
    members: s.optional(patterns('In place of "file": one file for each member')),
    subsets: s.optional(
      s.record(s.record(s.unknown()), { description: 'For a JSON list: a word such as "core", and the fields that such members have.' }),
    ),
    in: s.optional(patterns('The files whose counts mean this pool (all by default)')),
  },
  closed,
);

export const lintConfigSchema = s.object(
  {
    $schema: s.optional(s.string()),
    profile: s.optional(s.enum(PROFILES)),
    rules: s.optional(levels),
    all_docs: s.optional(s.boolean({ description: 'Also check the documents that nothing loads.' })),
    ignore: s.optional(patterns('Files to leave out')),
    overrides: s.optional(s.array(s.object({ files: patterns('The files'), rules: levels }, closed))),
    baseline: s.optional(s.text({ description: 'A file of known findings, relative to this file.' })),
    repository: s.optional(s.anyOf([s.text(), s.array(s.text())], { description: "This repository's GitHub URL, or OWNER/NAME." })),
    pools: s.optional(s.array(poolSchema)),
    listing_budget: s.optional(s.integer({ minimum: 1, description: 'Characters for the listing of skills. 8000 by default.' })),
    online: s.optional(
      s.object(
        {
          timeout_seconds: s.optional(s.number({ minimum: 0.1, maximum: 300, description: '10 by default.' })),
          concurrency: s.optional(s.integer({ minimum: 1, maximum: 64, description: '6 by default.' })),
          skip: s.optional(s.array(s.text(), { description: 'URLs that start with one of these are not requested.' })),
        },
        closed,
      ),
    ),
  },
  closed,
);

export type Pool = Infer<typeof poolSchema>;

/** `dir` is what the config's paths are relative to. */
export type LintConfig = Infer<typeof lintConfigSchema> & { dir: string };

export function readLintConfig(root: string, named: string | undefined, ruleIds: string[]): LintConfig {
  const nearest = (): string | undefined =>
    ancestorsInRepository(root)
      .map((dir) => path.join(dir, CONFIG_NAME))
      .find(fs.existsSync);
  const file = named ?? nearest();
  if (file === undefined) return { dir: root };
  const config = validated(lintConfigSchema, readJson(file, { maxBytes: 256 * 1024 }), file);
  for (const id of [config, ...(config.overrides ?? [])].flatMap(({ rules }) => Object.keys(rules ?? {}))) {
    if (ruleIds.includes(id)) continue;
    const meant = closestMatch(id, ruleIds);
    throw new InputError(`${file}: "${id}" is not a rule. ${meant ? `Did you mean "${meant}"?` : 'See `ring lint --rules`.'}`);
  }
  const unclear = config.pools?.find((pool) => (pool.file === undefined) === (pool.members === undefined));
  if (unclear) throw new InputError(`${file}: the pool of ${unclear.noun} needs either "file" or "members".`);
  return { ...config, dir: path.dirname(file) };
}
