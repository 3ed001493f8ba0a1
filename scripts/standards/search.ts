import type { Rule, Section } from './parse.js';

export interface Hit {
  section: Section;
  rule: Rule;
}

/** The rules that contain every word. A match in the id ranks above one in the statement, and that above one in the rest. */
export function searchRules(sections: Section[], words: string[]): Hit[] {
  const scored = sections.flatMap((section) =>
    section.rules.map((rule) => {
      const rest = [section.id, section.title, rule.why, rule.check, rule.detail, ...(rule.additions ?? [])].join('\n');
      const fields = [rest, rule.statement, rule.id].map((field) => field.toLowerCase());
      const weights = words.map((word) => fields.findLastIndex((field) => field.includes(word.toLowerCase())) + 1);
      return { section, rule, score: weights.includes(0) ? 0 : weights.reduce((sum, weight) => sum + weight, 0) };
    }),
  );
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
}
