import { manifest } from '../examples.js';
import type { Rule } from '../rule.js';
import { MANIFEST_SCHEMAS } from '../schemas/manifests.js';
import { violations } from '../schemas/violations.js';

export const rule: Rule = {
  id: 'manifest-schema',
  severity: 'error',
  description:
    'A missing field or a wrong value in `plugin.json`, `marketplace.json` or `hooks.json`. The client refuses the file or skips that part.',
  bad: manifest({ keywords: 'deploy' }),
  good: manifest({ keywords: ['deploy'] }),
  *check({ manifests }) {
    const items = manifests
      .filter(({ json }) => !json.error)
      .map(({ json, type }) => ({ json, data: json.data, schema: MANIFEST_SCHEMAS[type] }));
    for (const { json, path, message, mend } of violations(items)) {
      yield { file: json.file, at: json.valueAt(path), message, mend, severity: path.at(-1) === 'metadata' ? 'warning' : 'error' };
    }
  },
};
