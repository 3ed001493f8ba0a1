// Generated from scripts/authoring/lint/report/sarif.ts by `npm run compile`. Do not edit.
import { sarifLog, sarifUri } from "../../../shared/sarif.js";
import { RULES } from "../rules/index.js";
const LEVELS = { error: "error", warning: "warning", info: "note" };
export function asSarif({ findings }) {
  const rules = RULES.map(({ id, description, severity }) => ({
    id,
    shortDescription: { text: description.replace(/(?<=\.) [A-Z].*/, "") },
    fullDescription: { text: description },
    defaultConfiguration: { level: LEVELS[severity] }
  }));
  const results = findings.map(({ rule, severity, file, line, column, message, mend }) => ({
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: LEVELS[severity],
    message: { text: `${message} ${mend}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: sarifUri(file) },
          region: { startLine: line, startColumn: column }
        }
      }
    ]
  }));
  return sarifLog("ring lint", rules, { columnKind: "utf16CodeUnits", results });
}
