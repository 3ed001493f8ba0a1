// Generated from scripts/workflows/review/severity.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { languageOf } from "../../project/file-kinds.js";
import { projectStandards } from "../../standards/api.js";
import { blocks } from "./answer.js";
import { findQuote } from "./quote.js";
const STATED_RULE = "blocks only where it breaks a rule that the project states, and no such rule was quoted.";
const WHY_LOW = {
  "missing-test": "A request for more tests blocks only where an acceptance criterion has none, and no criterion was quoted.",
  "dead-code": `Dead code ${STATED_RULE}`,
  design: `A matter of design ${STATED_RULE}`
};
export function severityOf(root, review, claim, locator) {
  const { severity, kind = "other" } = claim;
  const reason = review.round.limits_severity && blocks(severity) ? WHY_LOW[kind] : void 0;
  if (!reason || isStated(root, review, claim, locator)) return { severity, regraded: void 0 };
  return { severity: "low", regraded: { from: severity, by: "ring", reason } };
}
function isStated(root, review, { kind, breaks }, locator) {
  if (!breaks) return false;
  const isIn = (text = "") => findQuote(text, breaks.quote, 0).length > 0;
  if (isIn(review.requirements) || isIn(review.context)) return true;
  if (kind === "missing-test") return false;
  if (breaks.file && !languageOf(breaks.file) && !locator.locate({ file: breaks.file, line: 0, quote: breaks.quote }).problem) return true;
  return projectStandards(root, path.resolve(root, review.standards_dir)).some(({ rules, text }) => rules.length === 0 && isIn(text));
}
