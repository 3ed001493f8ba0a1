// Sections and rules in full, as Markdown.
import { bullets, paragraphs } from '../shared/markdown.js';
import { describeCondition, type Condition } from './facts.js';
import type { Rule, Section } from './parse.js';

export function sectionText({ id, title, intro, when, rules }: Section, { examples = true } = {}): string {
  const shown = rules.map((rule) => ruleText(examples ? rule : { ...rule, detail: '' }));
  return paragraphs(`## ${id}: ${title}`, when.length > 0 && `Only for: ${describeCondition(when)}.`, examples && intro, ...shown);
}

/** `inherited` is the section's condition, for a rule that is shown without its section. */
export function ruleText(rule: Rule, inherited: Condition = []): string {
  const when = [...inherited, ...rule.when];
  const notes = [
    ...(rule.waived === undefined ? [] : [`Waived in this project: ${rule.waived}`]),
    ...(rule.additions ?? []).map((text) => `In this project: ${text}`),
    ...(when.length > 0 ? [`Only for: ${describeCondition(when)}.`] : []),
    `Why: ${rule.why}`,
    `Check: ${rule.check}`,
  ];
  return paragraphs(`### ${rule.id} (${rule.severity})\n${rule.statement}\n${bullets(notes)}`, rule.detail);
}
