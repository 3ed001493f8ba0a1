import path from 'node:path';
import { agent } from '../examples.js';
import { below, stem } from '../model/paths.js';
import type { Component } from '../model/types.js';
import type { Rule } from '../rule.js';

export function isStrayDocument({ kind, plugin, doc: { file, frontmatter } }: Component): boolean {
  if (kind === 'skill' || frontmatter.data.description !== undefined) return false;
  const isNote = /^(README|CHANGELOG|CONTRIBUTING|LICENSE|CLAUDE|AGENTS)$/i.test(stem(file));
  // A project may keep notes beside its agents: the client skips a file with no name.
  return isNote || isMaterial(kind, plugin, file) || (kind === 'agent' && plugin.type === 'project' && frontmatter.state === 'absent');
}

/** A file that a command or agent reads, kept in a folder beside it. */
function isMaterial(kind: Component['kind'], { dir }: Component['plugin'], file: string): boolean {
  return new RegExp(`^${kind}s/(.*/)?(references?|resources|templates?|examples?|assets|_?shared)/`).test(below(dir, file));
}

export const rule: Rule = {
  id: 'stray-document',
  severity: 'error',
  description:
    'A README or the like among agents or commands. It becomes an agent with every tool, or a command (a warning). A reference in a subfolder is one level lower.',
  given: agent(),
  bad: { 'agents/README.md': '# Our agents\n' },
  good: { 'README.md': '# Our agents\n' },
  *check({ components }) {
    for (const { kind, plugin, names, doc } of components.filter(isStrayDocument)) {
      const [name] = names;
      if (kind === 'agent' && plugin.type === 'project') continue;
      const message = `The client loads this document as ${kind === 'agent' ? 'an agent' : 'a command'} named "${name}".`;
      const severity = isMaterial(kind, plugin, doc.file)
        ? kind === 'agent'
          ? 'warning'
          : 'info'
        : kind === 'agent'
          ? 'error'
          : 'warning';
      yield { file: doc.file, message, fix: `Move it out of the ${kind}s folder.`, severity, cause: path.dirname(doc.file) };
    }
  },
};
