// Generated from scripts/authoring/lint/schemas/parts.ts by `npm run compile`. Do not edit.
import { s } from "../../../shared/schema.js";
export const text = s.optional(s.string());
export const texts = s.optional(s.array(s.string()));
export const anything = s.optional(s.unknown());
export const url = s.optional(s.string({ pattern: "^\\s*[A-Za-z][A-Za-z0-9+.-]*:" }));
export const flag = s.optional(s.boolean());
export function requiredBy(key, needs) {
  return Object.entries(needs).map(([value, required]) => ({
    if: { properties: { [key]: { enum: [value] } }, required: [key] },
    then: { required }
  }));
}
