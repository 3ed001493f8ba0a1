import type { Node } from 'jsonc-parser';
import { groupBy } from '../../../shared/group-by.js';
import { skillHead } from '../examples.js';
import { jsonTree } from '../model/json.js';
import { quoted, type Problem, type Rule } from '../rule.js';
import { frontmatterSchema } from '../schemas/frontmatter.js';

export const rule: Rule = {
  id: 'duplicate-key',
  severity: 'error',
  description:
    'A key that is given twice, in frontmatter or a manifest. The last one wins, and the first is lost. For a key of your own in frontmatter, this is a note.',
  bad: skillHead('description: Use when deploying.\ndescription: Draft.'),
  good: skillHead('description: Use when deploying.'),
  *check({ headed, manifests, inScope }) {
    for (const { kind, doc } of headed.filter((each) => each.doc.frontmatter.state === 'read')) {
      const isRead = (key: string): boolean => Object.hasOwn(frontmatterSchema(kind, 'claude-code').properties ?? {}, key);
      yield* repeats(doc.file, doc.frontmatter.entries, isRead);
    }
    for (const { json } of manifests) {
      const nodes =
        json.error || !inScope(json.file) || keyCount(json.source.text) === keyCount(json.data) ? [] : [jsonTree(json.source).root];
      for (const node of nodes) {
        for (const child of node?.children ?? []) nodes.push(child);
        if (node?.type === 'object') yield* repeats(json.file, (node.children ?? []).map(keyOf));
      }
    }
  },
};

/** The text has more keys than its data only where one was lost. */
function keyCount(json: string | object): number {
  if (typeof json === 'string') return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, '').split(':').length - 1;
  const pending: unknown[] = [json];
  let count = 0;
  for (const value of pending) {
    if (typeof value !== 'object' || value === null) continue;
    const inner = Object.values(value);
    for (const item of inner) pending.push(item);
    count += Array.isArray(value) ? 0 : inner.length;
  }
  return count;
}

function keyOf(property: Node): { key: string; at: number } {
  return { key: String(property.children?.[0]?.value), at: property.offset };
}

function repeats(file: string, keys: { key: string; at: number }[], isRead: (key: string) => boolean = () => true): Problem[] {
  return [...groupBy(keys, ({ key }) => key).values()]
    .flatMap((same) => same.slice(1))
    .map(({ key, at }) => ({
      file,
      at,
      severity: isRead(key) ? undefined : 'info',
      message: `${quoted(key)} is given again, so its earlier value is lost.`,
      fix: 'Keep one, or merge them.',
    }));
}
