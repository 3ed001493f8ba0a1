// Generated from scripts/authoring/lint/report/github.ts by `npm run compile`. Do not edit.
import { annotation } from "../../../shared/github-annotation.js";
import { summaryLine } from "./text.js";
const LEVELS = { error: "error", warning: "warning", info: "notice" };
export function asAnnotations(result) {
  const lines = result.findings.map(
    ({ severity, file, line, column, rule, message, mend }) => annotation(LEVELS[severity], { file, line, col: column, title: rule }, `${message} ${mend}`)
  );
  return [...lines, summaryLine(result)].join("\n");
}
