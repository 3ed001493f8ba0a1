import { manifest } from '../examples.js';
import type { Rule } from '../rule.js';

export const rule: Rule = {
  id: 'manifest-syntax',
  severity: 'error',
  description: 'A manifest, hooks file or server list that is not valid JSON. The client loads nothing from it.',
  bad: { '.claude-plugin/plugin.json': '{ "name": "kit", }' },
  good: manifest({}),
  *check({ manifests }) {
    for (const { json } of manifests) {
      const { file, error, source } = json;
      if (!error || source.unreadable) continue;
      yield {
        file,
        at: error.at,
        message: `Not valid JSON: ${error.message}.`,
        fix: 'Correct it. JSON allows no comments and no trailing commas.',
      };
    }
  },
};
