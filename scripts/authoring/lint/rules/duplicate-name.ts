import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { skillBody, withFrontmatter } from '../examples.js';
import { fullName } from '../model/components.js';
import { textField } from '../model/json.js';
import type { Component } from '../model/types.js';
import { quoted, type Rule } from '../rule.js';

const command = withFrontmatter('description: Deploys.');

export const rule: Rule = {
  id: 'duplicate-name',
  severity: 'error',
  description:
    'Two skills or commands, two agents, or two entries with the same full name. Only one of them can be reached. ' +
    'A command that sends the model to the file of the skill that it hides still works, and is a note.',
  given: skillBody('Deploy.'),
  bad: { 'commands/deploy.md': command },
  good: { 'commands/deploy-now.md': command },
  *check({ plugins, marketplaces, inScope, label }) {
    const named = plugins
      .flatMap(({ components }) => components)
      .flatMap((component) => component.names.map((name) => ({ component, name })));
    for (const same of groupBy(named, ({ component, name }) => keyOf(component, name)).values()) {
      if (same.length === 1) continue;
      // The one to report is one that the user asked about.
      const [first, ...others] = same.toSorted((a, b) => Number(inScope(a.component.doc.file)) - Number(inScope(b.component.doc.file)));
      for (const { component, name } of others) {
        const { file, frontmatter } = component.doc;
        if (!first || file === first.component.doc.file) continue;
        const hidesSkill = component.kind === 'command' && first.component.kind === 'skill' && component.plugin.type !== 'project';
        const skillPath = `${path.basename(path.dirname(first.component.doc.file))}/SKILL.md`;
        const isAlias = hidesSkill && component.doc.source.text.includes(skillPath);
        const message = `${quoted(fullName({ ...component, names: [name] }))} is also the name of ${label(first.component.doc.file)}.`;
        yield {
          file,
          at: frontmatter.valueAt(['name']),
          message,
          severity: isAlias ? 'info' : undefined,
          ...(hidesSkill
            ? { fix: 'The command hides the skill. Remove or rename it.', cause: component.plugin.dir }
            : { fix: 'Rename one of them.' }),
        };
      }
    }
    for (const { entries } of marketplaces) {
      for (const [name, [, ...others]] of groupBy(entries, (entry) => textField(entry, 'name'))) {
        for (const { file, valueAt } of name === undefined ? [] : others) {
          yield {
            file,
            at: valueAt(['name']),
            message: `An earlier entry is also named ${quoted(name ?? '')}.`,
            fix: 'Rename or remove one.',
          };
        }
      }
    }
  },
};

function keyOf({ plugin, kind }: Component, name: string): string {
  return [plugin.marketplace?.dir ?? plugin.dir, plugin.namespace, kind === 'agent', name].join('\0');
}
