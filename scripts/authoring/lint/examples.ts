// Shorthand for the examples that each rule carries.
import type { ExampleFiles } from './rule.js';

export function withFrontmatter(frontmatter: string, body = 'Deploy the service.'): string {
  return `---\n${frontmatter}\n---\n${body}\n`;
}

export function skillHead(frontmatter: string): ExampleFiles {
  return { 'skills/deploy/SKILL.md': withFrontmatter(frontmatter) };
}

export function skillBody(body: string, folder = ''): ExampleFiles {
  return { [`${folder}skills/deploy/SKILL.md`]: withFrontmatter('description: Use when deploying.', body) };
}

export function agent(more = '', folder = ''): ExampleFiles {
  const frontmatter = `name: checker\ndescription: Checks a release.\n${more}`.trim();
  return { [`${folder}agents/checker.md`]: withFrontmatter(frontmatter, 'Check the release.') };
}

export function manifest(fields: object, folder = ''): ExampleFiles {
  return {
    [`${folder}.claude-plugin/plugin.json`]: JSON.stringify({
      name: 'kit',
      version: '1.0.0',
      description: 'Deploys.',
      author: { name: 'Acme' },
      ...fields,
    }),
  };
}

export function marketplace(plugins: object[], name = 'acme'): ExampleFiles {
  return { '.claude-plugin/marketplace.json': JSON.stringify({ name, description: 'Our plugins.', owner: { name: 'Acme' }, plugins }) };
}

export function hooks(event: string, command: string, folder = ''): ExampleFiles {
  return { [`${folder}hooks/hooks.json`]: JSON.stringify({ hooks: { [event]: [{ hooks: [{ type: 'command', command }] }] } }) };
}
