import { skillHead } from '../examples.js';
import { fullName } from '../model/components.js';
import { textField } from '../model/json.js';
import type { Component } from '../model/types.js';
import { quoted, type Problem, type Rule } from '../rule.js';

export const rule: Rule = {
  id: 'component-name',
  severity: 'error',
  description:
    'A `name` with a namespace of its own. The client puts the name of `plugin.json` in front, so `name: team:deploy` ' +
    "does not make `/team:deploy`. Also a project's agent that the client skips for its name.",
  bad: skillHead('name: team:deploy\ndescription: Use when deploying.'),
  good: skillHead('name: deploy\ndescription: Use when deploying.'),
  *check({ parsed }) {
    for (const component of parsed) {
      const { file, frontmatter } = component.doc;
      const fault = faultOf(component, textField(frontmatter, 'name'));
      if (fault) yield { file, at: frontmatter.valueAt(['name']), ...fault };
    }
  },
};

function faultOf(component: Component, name: string | undefined): Omit<Problem, 'file'> | undefined {
  const { kind, plugin, doc } = component;
  if (plugin.type === 'project') {
    if (kind !== 'agent' || (name === undefined ? doc.frontmatter.data.description === undefined : !/^-|:/.test(name))) return undefined;
    return {
      message: 'The client skips an agent whose name is missing, starts with "-" or holds ":".',
      fix: 'Give it a name in kebab-case.',
    };
  }
  if (name === undefined || !name.includes(':') || plugin.type === 'loose') return undefined;
  // A skill may repeat its own plugin's name.
  if (kind !== 'agent' && name.startsWith(`${plugin.namespace}:`)) return undefined;
  const [prefix] = name.split(':');
  return {
    cause: prefix,
    message: `This ${kind} is called ${quoted(fullName(component))}, and ${quoted(name)} does not reach it.`,
    fix: `Drop "${prefix}:" from the name. The "name" in plugin.json sets the prefix.`,
  };
}
