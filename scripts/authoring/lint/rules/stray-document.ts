import { agent } from '../examples.js';
import { stem } from '../model/paths.js';
import type { Component } from '../model/types.js';
import type { Rule } from '../rule.js';

export function isStrayDocument({ kind, plugin, doc: { file, frontmatter } }: Component): boolean {
  if (kind === 'skill' || frontmatter.data.description !== undefined) return false;
  const isNote = /^(README|CHANGELOG|CONTRIBUTING|LICENSE|CLAUDE|AGENTS)$/i.test(stem(file));
  // A project may keep notes beside its agents: the client skips a file with no name.
  return isNote || (kind === 'agent' && plugin.type === 'project' && frontmatter.state === 'absent');
}

export const rule: Rule = {
  id: 'stray-document',
  severity: 'error',
  description: 'A README or the like among agents or commands. It becomes an agent with every tool, or a command (a warning).',
  given: agent(),
  bad: { 'agents/README.md': '# Our agents\n' },
  good: { 'README.md': '# Our agents\n' },
  *check({ components }) {
    for (const { kind, plugin, names, doc } of components.filter(isStrayDocument)) {
      const [name] = names;
      if (kind === 'agent' && plugin.type === 'project') continue;
      const message = `The client loads this document as ${kind === 'agent' ? 'an agent' : 'a command'} named "${name}".`;
      yield { file: doc.file, message, fix: `Move it out of the ${kind}s folder.`, severity: kind === 'agent' ? 'error' : 'warning' };
    }
  },
};
