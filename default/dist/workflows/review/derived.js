// Generated from scripts/workflows/review/derived.ts by `npm run compile`. Do not edit.
import { schemaFile } from "../../shared/derived.js";
import { table } from "../../shared/markdown.js";
import { answerSchema } from "./answer.js";
import { outcomeSchema } from "./outcome.js";
import { allReviewers, alwaysRuns, mayRun } from "./pool.js";
import { verifierAnswerSchema } from "./verifier/answer.js";
function byDefault({ core, needs, sign }) {
  if (core) return "Always";
  if (sign)
    return `Unless a small edit ${sign === "cost" ? "has no loop, allocation, I/O or concurrency near it" : "removes no reference to anything"}`;
  return needs ? `The project has ${needs.subject}` : "Unless only documents changed";
}
function inPool(reviewer, pool) {
  if (alwaysRuns(reviewer, pool)) return "Always";
  const { needs, reason } = reviewer;
  return mayRun(reviewer, pool) ? `On ${reason?.subject ?? "any code"}${needs ? `, in a project with ${needs.subject}` : ""}` : "No";
}
export const derive = () => [
  schemaFile("findings", "Ring review report", outcomeSchema),
  schemaFile("review-answer", "A Ring reviewer's answer", answerSchema),
  schemaFile("verifier-answer", "The answer of Ring's finding verifier", verifierAnswerSchema),
  {
    region: "reviewer-table",
    content: table(
      ["Reviewer", "Looks at", "`lean`", "`focused`", "`auto`"],
      allReviewers().map((each) => [`\`${each.name}\``, each.focus, inPool(each, "lean"), inPool(each, "focused"), byDefault(each)])
    )
  }
];
