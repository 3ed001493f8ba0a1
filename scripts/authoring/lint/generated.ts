import { schemaFile, type Derived } from '../../shared/derived.js';
import { baselineSchema } from './baseline.js';
import { lintConfigSchema } from './config.js';
import { rulesPage } from './report/rules-page.js';
import { agentSchema, portableSkillSchema, skillSchema } from './schemas/frontmatter.js';
import { hooksFileSchema } from './schemas/hooks.js';
import { marketplaceSchema, pluginSchema } from './schemas/manifests.js';

/** The schemas and the rules page, which `ring sync` writes. */
export function generatedFiles(): Derived[] {
  return [
    schemaFile('skill', 'Frontmatter of a Claude Code skill', skillSchema),
    schemaFile('command', 'Frontmatter of a Claude Code command', skillSchema),
    schemaFile('agent', 'Frontmatter of a Claude Code agent', agentSchema),
    schemaFile('agentskills', 'Frontmatter of a portable skill (Agent Skills)', portableSkillSchema),
    schemaFile('plugin', 'Claude Code plugin manifest (plugin.json)', pluginSchema),
    schemaFile('marketplace', 'Claude Code marketplace (marketplace.json)', marketplaceSchema),
    schemaFile('hooks', 'Hooks of a Claude Code plugin (hooks.json)', hooksFileSchema),
    schemaFile('lint-config', 'Configuration of ring lint (ring-lint.json)', lintConfigSchema),
    schemaFile('lint-baseline', 'Known findings of ring lint', baselineSchema),
    { file: 'docs/lint-rules.md', content: rulesPage() },
  ];
}
