import { s, type JsonSchema } from '../../../shared/schema.js';
import type { Workspace } from '../model/types.js';
import { hookEventsSchema, hooksFileSchema, settingsSchema } from './hooks.js';
import { flag, requiredBy, text, texts } from './parts.js';

const anything = s.optional(s.unknown());
const map = s.record(s.unknown());
const paths = s.optional(s.anyOf([s.string(), s.array(s.string())], { description: 'Paths that start with "./".' }));
const pathsOrInline = s.optional(s.anyOf([s.string(), s.array(s.unknown()), map]));
const name = s.string({ pattern: '^[^\\s/\\\\@:]+$', description: 'In kebab-case.' });
const person = s.object({ name: s.text(), email: text, url: text });

const userOption = s.object(
  { type: s.enum(['string', 'number', 'boolean', 'directory', 'file']), title: s.string(), description: s.string() },
  { additionalProperties: true },
);

const pluginFields = {
  $schema: text,
  name,
  displayName: text,
  version: text,
  description: text,
  author: s.optional(person),
  homepage: text,
  repository: text,
  license: text,
  keywords: texts,
  metadata: s.optional(map),
  defaultEnabled: flag,
  skills: paths,
  commands: pathsOrInline,
  agents: paths,
  workflows: paths,
  outputStyles: paths,
  themes: paths,
  monitors: anything,
  hooks: s.optional(s.anyOf([s.string(), s.array(s.unknown()), hookEventsSchema])),
  mcpServers: pathsOrInline,
  lspServers: pathsOrInline,
  experimental: s.optional(map),
  settings: s.optional(map),
  userConfig: s.optional(s.record(userOption)),
  channels: s.optional(s.array(map)),
  dependencies: s.optional(s.array(s.anyOf([s.text(), s.object({ name: s.text(), version: text, marketplace: text })]))),
};

export const pluginSchema = s.object(pluginFields);

const NEEDED_BY_SOURCE = {
  github: ['repo'],
  url: ['url'],
  'git-subdir': ['url', 'path'],
  npm: ['package'],
  archive: ['url'],
  command: ['command'],
};

const remoteSource = {
  ...s.object(
    { source: s.enum(Object.keys(NEEDED_BY_SOURCE)), sha: s.optional(s.string({ pattern: '^[0-9a-f]{40}$' })) },
    { additionalProperties: true },
  ),
  allOf: requiredBy('source', NEEDED_BY_SOURCE),
};

const entrySchema = s.object({
  ...pluginFields,
  source: s.anyOf([s.text(), remoteSource]),
  category: text,
  tags: texts,
  strict: flag,
  relevance: s.optional(map),
});

export const marketplaceSchema = s.object({
  $schema: text,
  name,
  owner: person,
  plugins: s.array(entrySchema),
  description: text,
  version: text,
  metadata: s.optional(s.object({ pluginRoot: text, description: text, version: text }, { additionalProperties: true })),
  allowCrossMarketplaceDependenciesOn: texts,
  forceRemoveDeletedPlugins: flag,
  renames: s.optional(s.record(s.anyOf([s.string(), s.null()]))),
});

export const MANIFEST_SCHEMAS: Record<Workspace['manifests'][number]['type'], JsonSchema> = {
  marketplace: marketplaceSchema,
  plugin: pluginSchema,
  hooks: hooksFileSchema,
  settings: settingsSchema,
  servers: map,
};
