// Generated from scripts/audits/refactor/answers.ts by `npm run compile`. Do not edit.
import { isInScope } from "../audit-run.js";
import { validated } from "../../shared/validate.js";
import {
  SEVERITIES,
  advanceRun,
  locateQuote
} from "../../agents/explorers/api.js";
import { gapSchema, rowsSchema } from "./formats.js";
const sectionOf = (sections, rule) => sections.find(({ id, rules }) => rules.length > 0 ? rules.some((known) => known.id === rule) : id === rule);
function gapProblem({ sections, scope }, { angle, file, extra }) {
  const { rule } = validated(gapSchema, extra, "A gap");
  if (!sectionOf(
    sections.filter((section) => section.angle === angle),
    rule
  ))
    return `${rule} is not an active rule of your sections`;
  return isInScope(scope, file) ? void 0 : `it is outside ${scope}`;
}
function answerProblem(root, { tenancy }, sections, answer, earlier) {
  const rows = validated(rowsSchema, answer, "An answer").sections;
  const rules = [...answer.findings, ...earlier.map(({ extra }) => extra)].map((finding) => validated(gapSchema, finding, "A gap").rule);
  const problems = sections.flatMap((section) => {
    const [row, ...repeats] = rows.filter(({ id }) => id === section.id);
    const hasGaps = rules.some((rule) => sectionOf([section], rule));
    if (!row || repeats.length > 0) return [`${section.id} has ${row ? "several rows" : "no row"}`];
    if (hasGaps !== (row.status === "gaps")) return [`${section.id} is "${row.status}" and has ${hasGaps ? "a" : "no"} finding`];
    if (tenancy && section.id === "tenancy" && row.status === "not-applicable")
      return ['tenancy is "not-applicable", but the service is to have several tenants: what it lacks for that is a gap'];
    const place = row.evidence ? locateQuote(root, row.evidence) : "it has none";
    return row.status === "compliant" && typeof place === "string" ? [`${section.id} is "compliant", and its evidence fails: ${place}`] : [];
  });
  return problems.length > 0 ? problems.join("; ") : void 0;
}
export function takeAnswers(root, run, audit, finish) {
  return advanceRun(root, run.id, {
    dispatch: !finish,
    vet: (finding) => gapProblem(audit, finding),
    vetAnswer: (answer, { id }) => {
      const earlier = run.parts.filter(({ angle }) => angle === id).flatMap(({ findings }) => findings);
      const sections = audit.sections.filter(({ angle }) => angle === id);
      return answerProblem(root, audit, sections, answer, earlier);
    }
  });
}
export function gapsOf({ sections }, { findings }) {
  const gaps = findings.flatMap(({ id, file, line, quote, problem, fix, severity, extra }) => {
    const { rule, changes_behaviour, title } = validated(gapSchema, extra, id);
    const section = sectionOf(sections, rule);
    const ruled = section?.rules.find((known) => known.id === rule)?.severity;
    const optional = { ...title && { title }, ...ruled && ruled !== severity && { explorer_severity: severity } };
    return section ? [{ id, file, line, quote, problem, fix, severity: ruled ?? severity, section: section.id, rule, changes_behaviour, ...optional }] : [];
  });
  return gaps.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.rule.localeCompare(b.rule, "en"));
}
export function sectionResults({ sections }, { angles }, gaps) {
  return sections.map(({ id, title, angle: angleId }) => {
    const angle = angles.find((known) => known.id === angleId);
    const row = angle?.extras.flatMap((extra) => validated(rowsSchema, extra, "An answer").sections).findLast((known) => known.id === id);
    const amount = gaps.filter(({ section }) => section === id).length;
    if (!row || angle?.state === "not-checked")
      return { id, title, status: "not-checked", reason: angle?.reason ?? "no answer", gaps: amount };
    return { id, title, status: row.status, reason: row.reason, ...row.evidence && { evidence: row.evidence }, gaps: amount };
  });
}
