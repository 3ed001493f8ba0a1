import { skillHead } from '../examples.js';
import { MAX_LISTED_CHARACTERS, listedText } from '../model/listing.js';
import type { Rule } from '../rule.js';

export const rule: Rule = {
  id: 'description-length',
  severity: 'error',
  description: 'A skill or command whose `description` and `when_to_use` together pass 1,536 characters. The client cuts the rest.',
  bad: skillHead(`description: ${'Use when deploying. '.repeat(80).trim()}`),
  good: skillHead('description: Use when deploying.'),
  *check({ parsed }) {
    for (const component of parsed) {
      const { length } = listedText(component) ?? '';
      if (length <= MAX_LISTED_CHARACTERS) continue;
      const { file, frontmatter } = component.doc;
      const message = `The listed description has ${length} characters, and the client cuts it at ${MAX_LISTED_CHARACTERS}.`;
      yield { file, at: frontmatter.valueAt(['description']), message, fix: 'Say only when to use it, and move the rest to the body.' };
    }
  },
};
