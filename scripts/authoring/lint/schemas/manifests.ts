import { s, type JsonSchema, type Schema } from '../../../shared/schema.js';
import type { Manifest } from '../model/types.js';
import { hookEventsSchema, hooksFileSchema } from './hooks.js';
import { anything, flag, network, requiredBy, shaped, text, texts, url } from './parts.js';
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

const monitor = s.object(
  {
    name: s.text(),
    command: s.text(),
    description: s.text(),
    when: s.optional(shaped('^(always$|on-skill-invoke:.)', 'either "always" or "on-skill-invoke:NAME"')),
  },
  { additionalProperties: false },
);
const monitors = s.optional(s.anyOf([s.string(), s.array(monitor)]));
const syntaxHighlighting = s.optional(s.object({ hljsLanguages: s.array(s.unknown()) }));
const versionRange = shaped('^[\\s<>=~^v]*[0-9xX*]', 'a range of versions such as ">=2.1.0"');
const dependencies = s.optional(s.array(s.anyOf([s.text(), s.object({ name: s.text(), version: text, marketplace: text })])));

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
  monitors,
  types: text,
  engines: s.optional(s.object({ 'claude-code': s.optional(versionRange) }, { additionalProperties: true })),
  network: s.optional(network),
  binaries: s.optional(s.record(s.object({ sha256: s.string({ pattern: '^[0-9a-f]{64}$' }) }, { additionalProperties: true }))),
  optionalDependencies: dependencies,
  hooks: s.optional(s.anyOf([s.string(), s.array(s.unknown()), hookEventsSchema])),
  mcpServers: pathsOrInline,
  lspServers: pathsOrInline,
  experimental: s.optional(s.object({ themes: paths, monitors, syntaxHighlighting, outputStyles: anything, evals: anything })),
  settings: s.optional(map),
  userConfig: s.optional(userOptions),
  channels: s.optional(s.array(s.object({ server: s.text() }, { additionalProperties: true }))),
  dependencies,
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

const shortText = (maxLength: number): Schema<string> => s.text({ maxLength });
const signal = (item: Schema<unknown>, maxItems = 10): Schema<unknown> => s.optional(s.array(item, { maxItems }));
const glob = shaped('^[^\\\\]+$', 'a glob with forward slashes', { maxLength: 256 });
const bareHost = shaped('^[a-z0-9.-]+$', 'a host in lower case, with no scheme, port or path', { maxLength: 128 });
const relevance = s.object({
  topic: s.optional(shortText(64)),
  signals: s.object({
    cli: signal(shortText(64)),
    hosts: signal(bareHost, 20),
    filesRead: signal(glob),
    cwd: signal(glob),
    manifestDeps: signal(s.object({ file: shortText(256), pattern: shortText(256) })),
  }),
});

const entrySchema = s.object({
  ...pluginFields,
  source: s.anyOf([s.text(), remoteSource]),
  category: text,
  tags: texts,
  strict: flag,
  relevance: s.optional(relevance),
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
