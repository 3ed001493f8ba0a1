import { s, type JsonSchema, type Schema } from '../../../shared/schema.js';

export const text = s.optional(s.string());
export const texts = s.optional(s.array(s.string()));
export const anything = s.optional(s.unknown());
export const url = s.optional(s.string({ pattern: '^\\s*[A-Za-z][A-Za-z0-9+.-]*:' }));
export const flag = s.optional(s.boolean());

/** Text of one form. A finding says it in the title's words. */
export function shaped(pattern: string, title: string, more: JsonSchema = {}): Schema<string> {
  return Object.assign(s.string({ pattern, ...more }), { title });
}

const LABEL = '[A-Za-z0-9_-]+';
const host = shaped(
  `^(localhost|\\[[0-9a-f:]+\\]|(\\*\\.)?${LABEL}(\\.${LABEL})+)(:[0-9]+)?$`,
  'a host such as "api.example.com" or "*.example.com", with no scheme or path',
);
export const network = s.object({ hosts: s.array(host) });

/** For `allOf`: the value under `key` decides which other keys are required. */
export function requiredBy(key: string, needs: Record<string, string[]>): object[] {
  return Object.entries(needs).map(([value, required]) => ({
    if: { properties: { [key]: { enum: [value] } }, required: [key] },
    then: { required },
  }));
}
