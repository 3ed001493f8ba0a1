import { skillHead } from '../examples.js';
import type { Component } from '../model/types.js';
import { didYouMean, quoted, type Problem, type Rule } from '../rule.js';
import { frontmatterSchema } from '../schemas/frontmatter.js';
import { MANIFEST_SCHEMAS } from '../schemas/manifests.js';
import { unknownKeys, type UnknownKey } from '../schemas/unknown-keys.js';

export const rule: Rule = {
  id: 'unknown-key',
  severity: 'error',
  description:
    'A misspelt key, which the client ignores. Keys of your own are fine in frontmatter, a warning in a manifest, ' +
    'and an error in a skill under the `agentskills` profile.',
  fixable: true,
  bad: skillHead('description: Use when deploying.\ndisable_model_invocation: true'),
  good: skillHead('description: Use when deploying.\ndisable-model-invocation: true'),
  *check({ parsed, manifests, profile }) {
    for (const component of parsed) {
      for (const unknown of unknownKeys(frontmatterSchema(component.kind, profile), component.doc.frontmatter.data)) {
        yield* inFrontmatter(component, unknown);
      }
    }
    for (const { json, type } of manifests) {
      for (const { path, key, meant } of unknownKeys(MANIFEST_SCHEMAS[type], json.data)) {
        if (/^(_|\$|\/\/|x-)/.test(key)) continue;
        const mend = didYouMean(meant, 'Remove it, or move it under "metadata".');
        yield {
          file: json.file,
          at: json.keyAt(path),
          message: `The client ignores ${quoted(key)}.`,
          mend,
          severity: meant ? 'error' : 'warning',
        };
      }
    }
  },
};

function inFrontmatter({ kind, doc: { file, frontmatter, source } }: Component, { path, key, meant, forbidden }: UnknownKey): Problem[] {
  const at = frontmatter.keyAt(path);
  const message = forbidden ? `${quoted(key)} is not in the Agent Skills spec.` : `The client ignores ${quoted(key)}.`;
  if (kind === 'agent' && /^allowed[-_]?tools$/i.test(key)) return [];
  if (kind !== 'agent' && key === 'tools' && !forbidden) {
    return [{ file, at, message: `${message} It is a key for agents.`, mend: 'Did you mean "allowed-tools"?', severity: 'warning' }];
  }
  if (meant === undefined && !forbidden) return [];
  const letters = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const isSameWord = meant !== undefined && letters(meant) === letters(key) && source.text.startsWith(`${key}:`, at);
  const fix = isSameWord ? { start: at, end: at + key.length, text: meant } : undefined;
  return [{ file, at, message, mend: didYouMean(meant, 'Move it under "metadata".'), fix }];
}
