import { markFences } from '../shared/fences.js';
import { oneLine } from '../shared/markdown.js';
import { holds, type Fact } from './facts.js';
import { parseStandards, type Section } from './parse.js';
import type { Sources } from './pin.js';
import { applyProjectRules } from './project-rules.js';
import { PROJECT_RULES_ID, type TeamDocument } from './team.js';

/** Ring's sections with the project's waivers and additions in place, and the team's own texts. */
export interface Rulebook {
  sections: Section[];
  documents: TeamDocument[];
  warnings: string[];
}

export function rulebookOf({ shipped, documents }: Sources): Rulebook {
  const projectRules = documents.find(({ id }) => id === PROJECT_RULES_ID);
  const { sections, warnings } = applyProjectRules(shipped.flatMap(parseStandards), projectRules?.text ?? '', projectRules?.origin);
  return { sections, documents, warnings: [...new Set(documents.flatMap(({ warning }) => warning ?? [])), ...warnings] };
}

/** The sections that apply under these facts, each with only the rules that do. */
export function sectionsUnder(sections: Section[], facts: ReadonlySet<Fact>): Section[] {
  return sections
    .filter((section) => holds(section.when, facts))
    .map((section) => ({ ...section, rules: section.rules.filter((rule) => holds(rule.when, facts)) }))
    .filter((section) => section.rules.length > 0);
}

export function titleOf({ id, origin, text = '' }: TeamDocument): string {
  if (id === PROJECT_RULES_ID) return 'Project rules';
  const heading = markFences(text).find((line) => !line.fenced && line.text.startsWith('# '));
  return oneLine(heading?.text.slice(2) ?? origin, 80);
}
