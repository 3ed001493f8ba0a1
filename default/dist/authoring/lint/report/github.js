// Generated from scripts/authoring/lint/report/github.ts by `npm run compile`. Do not edit.
import { summaryLine } from "./text.js";
const LEVELS = { error: "error", warning: "warning", info: "notice" };
const data = (text) => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (text) => text.replace(/[%\r\n:,]/g, encodeURIComponent);
export function asAnnotations(result) {
  const lines = result.findings.map(
    ({ severity, file, line, column, rule, message, mend }) => `::${LEVELS[severity]} file=${property(file)},line=${line},col=${column},title=${property(rule)}::${data(`${message} ${mend}`)}`
  );
  return [...lines, summaryLine(result)].join("\n");
}
