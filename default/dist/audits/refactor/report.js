// Generated from scripts/audits/refactor/report.ts by `npm run compile`. Do not edit.
import { describeRun } from "../audit-run.js";
import { groupBy } from "../../shared/group-by.js";
import { bullets, count, fenced, oneLine, paragraphs, plain, table } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
export const sentence = (text) => oneLine(text).replace(/(?<![.!?…])$/, ".");
export function statementOf({ sections }, rule) {
  return sections.flatMap(({ rules }) => rules).find(({ id }) => id === rule)?.statement ?? sections.find(({ id }) => id === rule)?.title ?? "";
}
const withCodeSpans = (text) => oneLine(text).replace(/(?<!`)(`[^`]+`)(?!`)|(?:[^`\s]+|`)/g, (part, span) => span ?? plain(part));
export function headlineOf(results, gaps) {
  const amount = (status) => results.filter((result) => result.status === status).length;
  const tally = `${amount("compliant")} compliant, ${amount("gaps")} with gaps, ${amount("not-applicable")} not applicable, ${amount("not-checked")} not checked`;
  return `${amount("not-checked") > 0 ? "INCOMPLETE" : "COMPLETE"}: ${count(gaps.length, "gap")} in ${count(results.length, "section")} (${tally}).`;
}
export function renderReport(audit, { run, angles }, results, gaps) {
  const rows = results.map(({ id, title, status, gaps: amount, reason, evidence }) => [
    plain(`${id}: ${title}`),
    status === "not-checked" ? "**NOT CHECKED**" : status,
    amount,
    plain(status === "compliant" && evidence ? `${sentence(reason)} See ${placeOf(evidence)}.` : reason)
  ]);
  const gapText = (gap) => paragraphs(
    `**${gap.id}** ${gap.severity} ${plain(placeOf(gap))}` + (gap.explorer_severity ? ` (the rule's severity; the explorer rated it ${gap.explorer_severity})` : ""),
    fenced(gap.quote),
    bullets([`Problem: ${plain(gap.problem)}`, `Fix: ${plain(gap.fix)}`])
  );
  const refused = angles.flatMap(({ rejections }) => rejections).map((rejection) => plain(`${placeOf(rejection)}: ${rejection.problem} (${rejection.reason})`));
  return `${paragraphs(
    `# ${plain(run.title)}`,
    headlineOf(results, gaps),
    describeRun(run, audit.scope),
    angles.some(({ relayed }) => relayed) && "Some answers were relayed by the main model: Ring did not see the explorer give them.",
    "## Sections",
    table(["Section", "Result", "Gaps", "Basis"], rows),
    audit.set_aside.length > 0 && paragraphs("## Not audited", bullets(audit.set_aside.map(plain))),
    "## Gaps",
    ...[...groupBy(gaps, ({ rule }) => rule)].map(
      ([rule, own]) => paragraphs(`### ${plain(rule)}`, withCodeSpans(statementOf(audit, rule)), ...own.map(gapText))
    ),
    gaps.length === 0 && "None found.",
    refused.length > 0 && paragraphs("## Refused findings", bullets(refused))
  )}
`;
}
