import { closestMatch } from '../../../shared/similarity.js';
import { agent } from '../examples.js';
import { TOOLS, isTool } from '../model/tools.js';
import { stringsIn } from '../model/values.js';
import { didYouMean, quoted, type Rule } from '../rule.js';

export const rule: Rule = {
  id: 'unknown-tool',
  severity: 'warning',
  description: 'A name in a list of tools that is no tool. The file loads, without that tool. MCP tools are not judged.',
  bad: agent('tools: Read, Bsah'),
  good: agent('tools: Read, Bash'),
  *check({ parsed }) {
    for (const { kind, doc } of parsed) {
      const { file, frontmatter, source } = doc;
      for (const key of kind === 'agent' ? ['tools', 'disallowedTools'] : ['allowed-tools', 'disallowed-tools']) {
        const names = stringsIn(frontmatter.data[key]).flatMap((list) => list.replace(/\((?:[^()]|\([^()]*\))*\)/g, '').split(/[\s,]+/));
        for (const name of new Set(names)) {
          if (!/^\w[\w-]*$/.test(name) || name.startsWith('mcp__') || isTool(name)) continue;
          const from = frontmatter.valueAt([key]);
          const at = from + Math.max(0, source.text.slice(from).search(new RegExp(`(?<![\\w-])${name}(?![\\w-])`)));
          const fix = didYouMean(closestMatch(name, TOOLS), 'Remove it. An MCP tool is named mcp__SERVER__TOOL.');
          // Lower-case names are another client's, and come as a whole list.
          yield { file, at, cause: /^[a-z]/.test(name) ? file : name, message: `${quoted(name)} is not a tool of Claude Code.`, fix };
        }
      }
    }
  },
};
