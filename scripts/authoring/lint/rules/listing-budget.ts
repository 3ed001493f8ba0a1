import { skillHead, withFrontmatter } from '../examples.js';
import { fullName } from '../model/components.js';
import { MAX_LISTED_CHARACTERS, listedText } from '../model/listing.js';
import { installedWith } from '../model/plugins.js';
import type { Component } from '../model/types.js';
import type { Rule } from '../rule.js';

const DEFAULT_BUDGET = 8000;
const wordy = withFrontmatter(`description: ${'Use when deploying. '.repeat(70).trim()}`);

export const rule: Rule = {
  id: 'listing-budget',
  severity: 'warning',
  description:
    'The skills and commands of a plugin and its dependencies need more than the 8,000 characters that the client gives the ' +
    'listing of all plugins together. Past that, it drops descriptions.',
  bad: Object.fromEntries([1, 2, 3, 4, 5, 6].map((step) => [`skills/step-${step}/SKILL.md`, wordy])),
  good: skillHead('description: Use when deploying.'),
  *check({ plugins, inScope, config: { listing_budget: budget = DEFAULT_BUDGET } }) {
    for (const plugin of plugins.filter(({ declarations: [first] }) => !first || inScope(first.file))) {
      const installed = [...installedWith(plugin)];
      const total = installed.flatMap(({ components }) => components).reduce((sum, component) => sum + sizeOf(component), 0);
      const [longest] = plugin.components.toSorted((a, b) => sizeOf(b) - sizeOf(a));
      if (total <= budget || !longest) continue;
      const subject = installed.length > 1 ? `${plugin.name} and its dependencies` : plugin.name;
      const message = `The listing of ${subject} takes ${total} characters, and the budget for all plugins is ${budget}.`;
      const fix = `Shorten descriptions (the longest is ${fullName(longest)}), or set disable-model-invocation on what only users run.`;
      yield { file: (plugin.declarations[0] ?? longest.doc).file, at: plugin.declarations[0]?.valueAt(['name']), message, fix };
    }
  },
};

function sizeOf(component: Component): number {
  const text = listedText(component);
  return text === undefined ? 0 : `- ${fullName(component)}: \n`.length + Math.min(text.length, MAX_LISTED_CHARACTERS);
}
