// Generated from scripts/audits/simplify/formats.ts by `npm run compile`. Do not edit.
import { bullets } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { SMELLS, UNUSED } from "../../code/smells.js";
import { citationSchema } from "../../agents/explorers/api.js";
const GROUNDS = {
  "two-implementations": "a second production implementation exists today; cite it",
  "replaced-in-tests": "it is at an I/O boundary, and a test replaces it with a double that behaves differently; cite that test",
  "published-contract": "something outside the repository, or a regulation, depends on it; cite the route, schema or document",
  "import-direction": "without it an import would cycle or point outward; cite that import",
  "does-real-work": "(not for interfaces) it defines a wire format, enforces an invariant or has a value that really varies; cite the line that shows it"
};
const grounds = Object.keys(GROUNDS);
export function describeGrounds() {
  return bullets(Object.entries(GROUNDS).map(([id, meaning]) => `\`${id}\`: ${meaning}.`));
}
export const verdictSchema = s.object({
  name: s.text(),
  smell: s.enum([...Object.keys(SMELLS), UNUSED]),
  verdict: s.enum(["kill", "review"]),
  public_impact: s.enum(["none", "indirect", "at-boundary"]),
  evidence: s.array(citationSchema)
});
export const groundSchema = s.object({ ground: s.enum(grounds), evidence: s.array(citationSchema) });
export const settingsSchema = s.object({
  scope: s.text(),
  constraint: s.text(),
  protect: s.array(s.text()),
  protect_exported: s.optional(s.boolean()),
  /** Where the branch left its base. None when it has no commits of its own. */
  base: s.optional(s.text()),
  /** The names of the candidates that no explorer was given. */
  load_bearing: s.array(s.text())
});
const keptSchema = s.object({
  name: s.text(),
  file: s.text(),
  ground: s.enum([...grounds, "team-decision"]),
  reason: s.text(),
  evidence: s.optional(s.array(citationSchema, { description: "The entry expires when one of these quotes is no longer in its file." }))
});
export const keepListSchema = s.object({ format_version: s.enum([1]), kept: s.array(keptSchema) });
