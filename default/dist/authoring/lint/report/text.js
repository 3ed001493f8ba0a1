// Generated from scripts/authoring/lint/report/text.ts by `npm run compile`. Do not edit.
import { groupBy } from "../../../shared/group-by.js";
import { count, oneLine } from "../../../shared/markdown.js";
const COLOURS = { error: 31, warning: 33, info: 36, bold: 1, dim: 2 };
const MAX_PLACES = 5;
export function wantsColour(env, isTerminal) {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR === void 0 ? isTerminal && env.TERM !== "dumb" : !["0", "false"].includes(env.FORCE_COLOR);
}
export function asText(result, { coloured = false, expanded = false } = {}) {
  const paint = (style, text) => coloured ? `\x1B[${COLOURS[style]}m${text}\x1B[0m` : text;
  const lineOf = ({ file, line, column, severity, message, mend, rule }) => `${paint("bold", `${oneLine(file)}:${line}:${column}`)} ${paint(severity, severity)} ${message} ${mend} ${paint("dim", `[${rule}]`)}`;
  const groups = [...groupBy(result.findings, (finding) => (expanded ? void 0 : finding.group) ?? finding).values()];
  const lines = groups.flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ? [lineOf(first)] : [];
    const places = others.slice(0, MAX_PLACES).map(({ file, line }) => `${file === first.file ? "line " : `${oneLine(file)}:`}${line}`);
    const rest = others.length > MAX_PLACES ? " and others (--expand lists them)" : "";
    return [lineOf(first), paint("dim", `  ${others.length} more with this cause: ${places.join(", ")}${rest}`)];
  });
  return [...lines, summaryLine(result)].join("\n");
}
export function summaryLine({ findings, summary: { files, errors, warnings, infos, fixed, suppressed, baselined } }) {
  const levels = [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning"), infos > 0 && count(infos, "note")];
  const fixable = findings.filter((finding) => finding.fixable).length;
  const notes = [
    fixed > 0 && `${fixed} fixed.`,
    fixable > 0 && `${fixable} can be fixed with --fix.`,
    suppressed > 0 && `${suppressed} suppressed.`,
    baselined > 0 && `${baselined} in the baseline.`
  ];
  return [`${levels.filter(Boolean).join(", ") || "No findings"} in ${count(files, "file")}.`, ...notes].filter(Boolean).join(" ");
}
