// Generated from scripts/agents/explorers/status.ts by `npm run compile`. Do not edit.
import { whyUnanswered } from "../briefs/store.js";
import { count, oneLine } from "../../shared/markdown.js";
import { SEVERITIES } from "./run.js";
function bySeverity(a, b) {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.file.localeCompare(b.file, "en") || a.line - b.line;
}
function gapOf(root, part) {
  if (part.answers === 0) return part.brief === void 0 ? "not started" : whyUnanswered(root, part.brief);
  if (part.refusal !== void 0) return `its answer was refused: ${part.refusal}`;
  const why = part.unfinished ? `: ${oneLine(part.unfinished, 200)}` : "";
  if (part.open.length > 0) return `${count(part.open.length, "candidate")} without a verdict${why}`;
  if (part.searches) return `the explorer did not finish its search${why}`;
  const refused = part.rejections.at(-1)?.length ?? 0;
  return refused > 0 ? `${count(refused, "finding")} failed a check` : void 0;
}
function angleStatus(root, run, angle) {
  const parts = run.parts.filter((part) => part.angle === angle.id);
  const findings = parts.flatMap((part) => part.findings).sort(bySeverity);
  const gaps = angle.unasked ? "not asked for" : [...new Set(parts.flatMap((part) => gapOf(root, part) ?? []))].join("; ");
  const checked = findings.length > 0 ? "findings" : "clean";
  return {
    id: angle.id,
    title: angle.title,
    state: angle.notApplicable !== void 0 ? "not-applicable" : gaps ? "not-checked" : checked,
    reason: angle.notApplicable ?? (gaps || void 0),
    unasked: angle.unasked === true,
    candidates: angle.candidates.length,
    findings,
    dismissals: parts.flatMap((part) => part.dismissals),
    unjudged: parts.flatMap((part) => part.open).flatMap((number) => angle.candidates[number - 1] ?? []),
    rejections: parts.flatMap((part) => part.rejections.flat()),
    searched: parts.flatMap((part) => part.searched),
    relayed: parts.some((part) => part.relayed),
    extras: parts.flatMap((part) => part.extras)
  };
}
export function statusOf(root, run) {
  const angles = run.angles.map((angle) => angleStatus(root, run, angle));
  const complete = angles.every(({ state }) => state !== "not-checked");
  const completeAsAsked = angles.every(({ state, unasked }) => unasked || state !== "not-checked");
  return { run, complete, completeAsAsked, angles, findings: angles.flatMap(({ findings }) => findings).sort(bySeverity) };
}
export function describeRepeats(root, run, pending) {
  return pending.flatMap(({ id, label }) => {
    const part = run.parts.find(({ brief }) => brief === id);
    if (!part || part.answers === 0 && part.offers <= 1) return [];
    return oneLine(`Asking again about "${label}": ${part.offers > 1 ? whyUnanswered(root, id) : gapOf(root, part)}`, 400);
  });
}
export function describeState({ state, reason, findings, unasked }) {
  if (unasked) return `not looked at (${reason})`;
  if (state === "clean") return "checked, clean";
  if (state === "findings") return `checked, ${count(findings.length, "finding")}`;
  return `${state === "not-checked" ? "NOT CHECKED" : "not applicable"} (${reason})`;
}
export function describeFindings(findings) {
  const amounts = SEVERITIES.map((severity) => [findings.filter((finding) => finding.severity === severity).length, severity]);
  const detail = amounts.filter(([amount]) => amount !== 0).map((pair) => pair.join(" ")).join(", ");
  return findings.length === 0 ? "no findings" : `${count(findings.length, "finding")} (${detail})`;
}
export function describeChoice({ angles }) {
  const chosen = angles.filter(({ unasked }) => !unasked).length;
  return chosen < angles.length ? `${chosen} of ${angles.length} angles` : void 0;
}
export function describeUnasked({ angles }) {
  const titles = angles.filter(({ unasked }) => unasked).map(({ title }) => title);
  return titles.length > 0 ? `Not asked for, so not looked at and not known to be clean: ${titles.join("; ")}.` : void 0;
}
export function summaryText(status) {
  const { run, completeAsAsked, angles, findings } = status;
  const choice = describeChoice(status);
  const verdict = `${completeAsAsked ? "COMPLETE" : "INCOMPLETE"}${choice ? ` for the chosen ${choice}` : ""}`;
  const results = angles.filter(({ unasked }) => !unasked).map((angle) => `- ${angle.title}: ${describeState(angle)}`);
  return [`${run.title}: ${verdict}, ${describeFindings(findings)}.`, ...results, describeUnasked(status)].filter(Boolean).join("\n");
}
