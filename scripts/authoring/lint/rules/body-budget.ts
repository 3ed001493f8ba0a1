import { skillBody } from '../examples.js';
import type { Rule } from '../rule.js';

const KEPT_TOKENS = 5000;
const CHARACTERS_PER_TOKEN = 4;
const KEPT = KEPT_TOKENS * CHARACTERS_PER_TOKEN;

export const rule: Rule = {
  id: 'body-budget',
  severity: 'warning',
  description:
    'A skill or command longer than the 5,000 tokens that compaction keeps, at four characters a token. ' +
    'The finding points at the cut. It is a note unless as much prose is lost as is kept.',
  bad: skillBody('Check the service again. '.repeat(1700).trim()),
  good: skillBody('Check the service. Each check is in its own file beside this one.'),
  *check({ components }) {
    for (const { kind, doc } of components) {
      const { file, source } = doc;
      const { bodyAt } = doc.frontmatter;
      const tokens = Math.ceil((source.text.length - bodyAt) / CHARACTERS_PER_TOKEN);
      if (kind === 'agent' || tokens <= KEPT_TOKENS) continue;
      const lostProse = source.text
        .replace(/^ *```[^]*?^ *```/gm, (code, at: number) => (at > bodyAt + KEPT ? '' : code))
        .slice(bodyAt + KEPT);
      const message = `The body has about ${tokens} tokens. After compaction, all from about here on is lost.`;
      yield {
        file,
        at: bodyAt + KEPT,
        message,
        severity: lostProse.length > KEPT ? 'warning' : 'info',
        cause: file,
        fix: 'Move detail to files that the body names.',
      };
    }
  },
};
