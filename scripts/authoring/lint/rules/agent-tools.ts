import { closestMatch } from '../../../shared/similarity.js';
import { agent } from '../examples.js';
import { spelt } from '../model/values.js';
import type { Rule } from '../rule.js';

export const rule: Rule = {
  id: 'agent-tools',
  severity: 'error',
  description:
    'An agent with `allowed-tools`, which is a key for skills, or with an empty `tools` (a warning). Either way it gets every tool.',
  fixable: true,
  bad: agent('allowed-tools: Read, Bash'),
  good: agent('tools: Read, Bash'),
  *check({ parsed }) {
    for (const { doc } of parsed.filter(({ kind }) => kind === 'agent')) {
      const { file, frontmatter } = doc;
      const { tools } = frontmatter.data;
      const entry = frontmatter.entries.find(({ key }) => /^allowed/i.test(key) && closestMatch(key, ['allowed-tools']));
      if (entry && tools === undefined) {
        const autofix = { start: entry.at, end: entry.valueAt, text: entry.raw.startsWith('\n') ? 'tools:' : 'tools: ' };
        yield {
          file,
          at: entry.at,
          message: `An agent ignores "${entry.key}", so this one gets every tool.`,
          fix: 'Name the key "tools".',
          autofix,
        };
      } else if (entry) {
        yield { file, at: entry.at, message: `An agent ignores "${entry.key}".`, fix: 'Merge it into "tools".', severity: 'warning' };
      } else if (tools !== undefined && spelt(tools) === '') {
        const message = 'An empty "tools" is listed to the model as all tools.';
        yield { file, at: frontmatter.keyAt(['tools']), message, fix: 'Name the tools that it needs.', severity: 'warning' };
      }
    }
  },
};
