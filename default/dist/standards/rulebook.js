// Generated from scripts/standards/rulebook.ts by `npm run compile`. Do not edit.
import { markFences } from "../shared/fences.js";
import { oneLine } from "../shared/markdown.js";
import { holds } from "./facts.js";
import { parseStandards } from "./parse.js";
import { applyProjectRules } from "./project-rules.js";
import { PROJECT_RULES_ID } from "./team.js";
export function rulebookOf({ shipped, documents }) {
  const projectRules = documents.find(({ id }) => id === PROJECT_RULES_ID);
  const { sections, warnings } = applyProjectRules(shipped.flatMap(parseStandards), projectRules?.text ?? "", projectRules?.origin);
  return { sections, documents, warnings: [...new Set(documents.flatMap(({ warning }) => warning ?? [])), ...warnings] };
}
export function sectionsUnder(sections, facts) {
  return sections.filter((section) => holds(section.when, facts)).map((section) => ({ ...section, rules: section.rules.filter((rule) => holds(rule.when, facts)) })).filter((section) => section.rules.length > 0);
}
export function titleOf({ id, origin, text = "" }) {
  if (id === PROJECT_RULES_ID) return "Project rules";
  const heading = markFences(text).find((line) => !line.fenced && line.text.startsWith("# "));
  return oneLine(heading?.text.slice(2) ?? origin, 80);
}
