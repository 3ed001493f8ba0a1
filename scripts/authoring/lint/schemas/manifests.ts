import { s, type JsonSchema } from '../../../shared/schema.js';
import type { Manifest } from '../model/types.js';
import { hookEventsSchema, hooksFileSchema } from './hooks.js';
import { anything, flag, requiredBy, text, texts, url } from './parts.js';
import { settingsSchema } from './settings.js';

const map = s.record(s.unknown());
const paths = s.optional(s.anyOf([s.string(), s.array(s.string())], { description: 'Paths that start with "./".' }));
const pathsOrInline = s.optional(s.anyOf([s.string(), s.array(s.unknown()), map]));
const name = s.string({ pattern: '^[^\\s/\\\\@:]+$', description: 'In kebab-case.' });
const person = s.object({ name: s.text(), email: text, url: text });

const userOption = s.object(
  {
    type: s.enum(['string', 'number', 'boolean', 'directory', 'file']),
    title: s.string(),
    description: s.string(),
    ...Object.fromEntries(['default', 'min', 'max', 'options'].map((key) => [key, anything])),
    required: flag,
    multiple: flag,
    sensitive: flag,
  },
  { additionalProperties: false },
);
const userOptions = { ...s.record(userOption), propertyNames: { pattern: '^[A-Za-z_]\\w*$' } };
const inlineCommand = { ...map, if: { not: { required: ['content'] } }, then: { required: ['source'] } };

const pluginFields = {
  $schema: text,
  name,
  displayName: text,
  version: text,
  description: text,
  author: s.optional(person),
  homepage: url,
  repository: text,
  license: text,
  keywords: texts,
  metadata: s.optional(map),
  defaultEnabled: flag,
  skills: paths,
  commands: s.optional(s.anyOf([s.string(), s.array(s.string()), s.record(inlineCommand)])),
  agents: paths,
  workflows: paths,
  outputStyles: paths,
  themes: paths,
  monitors: s.optional(s.anyOf([s.string(), s.array(map)])),
  types: text,
  engines: s.optional(map),
  network: s.optional(map),
  binaries: s.optional(s.record(s.object({ sha256: s.string({ pattern: '^[0-9a-f]{64}$' }) }, { additionalProperties: true }))),
  optionalDependencies: s.optional(s.array(s.unknown())),
  hooks: s.optional(s.anyOf([s.string(), s.array(s.unknown()), hookEventsSchema])),
  mcpServers: pathsOrInline,
  lspServers: pathsOrInline,
  experimental: s.optional(map),
  settings: s.optional(map),
  userConfig: s.optional(userOptions),
  channels: s.optional(s.array(s.object({ server: s.text() }, { additionalProperties: true }))),
  dependencies: s.optional(s.array(s.anyOf([s.text(), s.object({ name: s.text(), version: text, marketplace: text })]))),
};

export const pluginSchema = s.object({
  ...pluginFields,
  icon: anything,
  privacyPolicyUrl: anything,
  supportUrl: anything,
  documentationUrl: anything,
  termsOfServiceUrl: anything,
});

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
  headers: s.optional(map),
  headersHelper: text,
});

export const marketplaceSchema = s.object({
  $schema: text,
  name,
  owner: person,
  plugins: s.array(entrySchema),
  description: text,
  version: text,
  metadata: s.optional(s.object({ pluginRoot: text, description: text, version: text })),
  allowCrossMarketplaceDependenciesOn: texts,
  forceRemoveDeletedPlugins: flag,
  renames: s.optional(s.record(s.anyOf([s.string(), s.null()]))),
});

export const MANIFEST_SCHEMAS: Record<Manifest['type'], JsonSchema> = {
  marketplace: marketplaceSchema,
  plugin: pluginSchema,
  hooks: hooksFileSchema,
  settings: settingsSchema,
  mcp: s.object({ mcpServers: s.optional(map) }, { additionalProperties: true }),
  'project-mcp': s.object({ mcpServers: map }, { additionalProperties: true }),
  lsp: map,
};
