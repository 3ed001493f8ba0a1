import { textField } from './json.js';
import type { Component } from './types.js';
import { isTrue } from './values.js';

export const MAX_LISTED_CHARACTERS = 1536;

/** What the listing of skills would say of it, before any cut. Undefined for what is not in that listing. */
export function listedText({ kind, doc: { frontmatter } }: Component): string | undefined {
  if (kind === 'agent' || isTrue(frontmatter.data['disable-model-invocation'])) return undefined;
  return (
    ['description', 'when_to_use']
      .map((key) => textField(frontmatter, key)?.trim())
      .filter(Boolean)
      .join(' - ') || undefined
  );
}
