import fs from 'node:fs';
import path from 'node:path';
import { readVersioned } from '../shared/format-version.js';
import { s, type Infer, type Schema } from '../shared/schema.js';
import { browserConfigSchema } from './browser/config.js';
import { modelsSchema } from './models.js';

export const CONFIG_FILE = '.ring/config.json';
export const CONFIG_VERSION = 1;
export const MIN_COVERAGE = 85;
/** Under the ten minutes that Claude Code gives a command. */
export const DEFAULT_TIMEOUT_SECONDS = 540;
export const SERVICE_TYPES = ['api', 'worker', 'batch', 'cli', 'library'] as const;
export type ServiceType = (typeof SERVICE_TYPES)[number];
/** Narrowest first. */
export const REVIEW_POOLS = ['lean', 'initial', 'focused', 'auto', 'final'] as const;

const closed = { additionalProperties: false };
const command = (description: string): Schema<string | string[]> =>
  s.anyOf([s.text(), s.array(s.string(), { minItems: 1 })], { description: `${description} Runs with no shell.` });

const teamStandard = s.object(
  {
    path: s.optional(s.text({ description: 'A Markdown file, relative to the project root.' })),
    url: s.optional(s.string({ pattern: '^https?://' })),
    agents: s.optional(s.array(s.text(), { description: 'The agents that get it. All by default.' })),
  },
  closed,
);

export const configSchema = s.object(
  {
    $schema: s.optional(s.string()),
    format_version: s.optional(s.enum([CONFIG_VERSION])),
    service_type: s.optional(s.enum(SERVICE_TYPES, { description: 'For library and cli, gates 1 and 2 are not applicable.' })),
    test_runner: s.optional(s.text({ description: 'How to read the results. Detected from the command by default.' })),
    test_command: s.optional(command('Runs all tests.')),
    coverage_command: s.optional(command('Runs all tests with coverage, where that takes another command.')),
    lint_command: s.optional(command('Must exit 0 for gate 3 to pass.')),
    junit_file: s.optional(s.text({ description: 'The JUnit XML file, or folder of them, that the test command writes.' })),
    coverage_file: s.optional(s.text({ description: 'The LCOV, Cobertura, JaCoCo, Clover or Go coverage file that the command writes.' })),
    coverage_threshold: s.optional(s.number({ minimum: MIN_COVERAGE, maximum: 100, description: 'Percent of changed lines.' })),
    coverage_exclude: s.optional(
      s.array(s.text(), { description: 'Globs of files that no test can cover. The report lists each one that changed.' }),
    ),
    mutation_threshold: s.optional(
      s.number({ minimum: 0, maximum: 100, description: 'Percent of the faults made in changed lines that the tests must catch.' }),
    ),
    test_timeout_seconds: s.optional(s.number({ minimum: 1, maximum: 86_400, description: `${DEFAULT_TIMEOUT_SECONDS} by default.` })),
    review_pool: s.optional(s.enum(REVIEW_POOLS, { description: "A cycle's reviewers. By default focused, and lean for a quick fix." })),
    browser: s.optional(browserConfigSchema),
    models: s.optional(modelsSchema),
    standards: s.optional(s.array(s.anyOf([s.text(), teamStandard]), { description: "The team's own standards, by path or URL." })),
  },
  closed,
);

export type Config = Infer<typeof configSchema>;

export function readConfig(root: string): Config {
  const file = path.join(root, CONFIG_FILE);
  if (!fs.existsSync(file)) return {};
  return readVersioned(file, configSchema, CONFIG_VERSION, { label: CONFIG_FILE, maxBytes: 256 * 1024 });
}
