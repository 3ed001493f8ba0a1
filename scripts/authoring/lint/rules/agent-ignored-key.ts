import { agent } from '../examples.js';
import type { Rule } from '../rule.js';

export const rule: Rule = {
  id: 'agent-ignored-key',
  severity: 'error',
  description:
    "`hooks`, `mcpServers` or `permissionMode` on a plugin's agent. The client honours them only in a project's or user's agents.",
  bad: agent('permissionMode: plan'),
  good: agent('tools: Read'),
  *check({ parsed }) {
    for (const { doc } of parsed.filter(({ kind, plugin }) => kind === 'agent' && plugin.type === 'plugin')) {
      const { file, frontmatter } = doc;
      for (const key of ['hooks', 'mcpServers', 'permissionMode']) {
        if (!frontmatter.data[key] || frontmatter.data[key] === 'default') continue;
        const fix = key === 'permissionMode' ? 'Limit it with "tools" instead.' : 'Declare them for the whole plugin instead.';
        yield { file, at: frontmatter.keyAt([key]), message: `The client ignores "${key}" on a plugin's agent.`, fix };
      }
    }
  },
};
