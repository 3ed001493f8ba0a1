// Generated from scripts/authoring/lint/schemas/unknown-keys.ts by `npm run compile`. Do not edit.
import { closestMatch } from "../../../shared/similarity.js";
import { isRecord } from "../../../shared/validate.js";
const NOT_MISSPELT = /* @__PURE__ */ new Set([
  "mode",
  "modes",
  "models",
  "agents",
  "content",
  "contexts",
  "versions",
  "effect",
  "hook_id",
  "path",
  "sources",
  "note"
]);
function startsAlike(key, known) {
  return [...key.slice(0, 2).toLowerCase()].includes(known.charAt(0)) || key === known.slice(1);
}
export function unknownKeys(schema, value, path = []) {
  const { anyOf, items, properties, additionalProperties: others } = schema;
  if (anyOf) return anyOf.flatMap((choice) => unknownKeys(choice, value, path));
  if (Array.isArray(value)) return items ? value.flatMap((item, index) => unknownKeys(items, item, [...path, index])) : [];
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const known = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (typeof known === "object") return typeof inner === "object" ? unknownKeys(known, inner, [...path, key]) : [];
    if (!properties || known === true) return [];
    const unused = Object.keys(properties).filter((candidate) => !Object.hasOwn(value, candidate) && startsAlike(key, candidate));
    return [
      { path: [...path, key], key, meant: NOT_MISSPELT.has(key) ? void 0 : closestMatch(key, unused), forbidden: known === false }
    ];
  });
}
