import { skillHead } from '../examples.js';
import { quoteValue, type Frontmatter } from '../model/frontmatter.js';
import { readYaml } from '../model/yaml.js';
import type { Edit } from '../model/edit.js';
import type { Rule } from '../rule.js';

const PROSE = ['description', 'when_to_use', 'argument-hint'];

export const rule: Rule = {
  id: 'frontmatter-syntax',
  severity: 'error',
  description:
    'Frontmatter that the client cannot parse, so that it drops every key. What the client forgives, such as a one-line value ' +
    'with `: `, is no finding, except under the `agentskills` profile.',
  fixable: true,
  bad: skillHead('description: Use when deploying,\n  for example: to staging.'),
  good: skillHead('description: "Use when deploying,\n  for example: to staging."'),
  *check({ headed, profile }) {
    for (const { kind, doc } of headed) {
      const { file, frontmatter } = doc;
      const fix = 'Quote each value that holds ": " or starts with a symbol, and indent continuation lines.';
      if (frontmatter.state === 'dropped') {
        const message = `The client drops all of this frontmatter: ${frontmatter.error}.`;
        const isBomb = frontmatter.error?.includes('alias bomb');
        yield {
          file,
          at: frontmatter.faultAt,
          message,
          fix: isBomb ? 'Write the values out.' : fix,
          autofix: quoteDescription(frontmatter),
        };
      } else if (frontmatter.repaired && kind === 'skill' && profile === 'agentskills') {
        const entry = frontmatter.entries.find(({ key, raw }) => !isValidYaml(`${key}: ${raw}`));
        yield { file, at: entry?.valueAt, message: 'This is not valid YAML. Claude Code forgives it, and other clients do not.', fix };
      } else if (frontmatter.repaired && kind !== 'rule') {
        for (const { key, valueAt } of frontmatter.entries.filter((entry) => !PROSE.includes(entry.key) && /^\[[^\]]*$/.test(entry.raw)))
          yield {
            file,
            at: valueAt,
            message: `The "[" is never closed, so the client reads "${key}" as text that starts with it.`,
            fix: 'Close it.',
          };
      }
    }
  },
};

function isValidYaml(text: string): boolean {
  const result = readYaml(text);
  return 'data' in result && !result.repaired;
}

/** Only where the description alone is at fault, and no line of it looks like a key that was indented by mistake. */
function quoteDescription({ entries, yaml, yamlAt }: Frontmatter): Edit | undefined {
  const entry = entries.find(({ key }) => key === 'description');
  const edit = entry && !/\n\s*[\w-]+:\s/.test(entry.raw) ? quoteValue(entry) : undefined;
  return edit && 'data' in readYaml(yaml.slice(0, edit.start - yamlAt) + edit.text + yaml.slice(edit.end - yamlAt)) ? edit : undefined;
}
