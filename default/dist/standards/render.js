// Generated from scripts/standards/render.ts by `npm run compile`. Do not edit.
import { bullets, paragraphs } from "../shared/markdown.js";
import { describeCondition } from "./facts.js";
export function sectionText({ id, title, intro, when, rules }, { examples = true } = {}) {
  const shown = rules.map((rule) => ruleText(examples ? rule : { ...rule, detail: "" }));
  return paragraphs(`## ${id}: ${title}`, when.length > 0 && `Only for: ${describeCondition(when)}.`, examples && intro, ...shown);
}
export function ruleText(rule, inherited = []) {
  const when = [...inherited, ...rule.when];
  const notes = [
    ...rule.waived === void 0 ? [] : [`Waived in this project: ${rule.waived}`],
    ...(rule.additions ?? []).map((text) => `In this project: ${text}`),
    ...when.length > 0 ? [`Only for: ${describeCondition(when)}.`] : [],
    `Why: ${rule.why}`,
    `Check: ${rule.check}`
  ];
  return paragraphs(`### ${rule.id} (${rule.severity})
${rule.statement}
${bullets(notes)}`, rule.detail);
}
