// Generated from scripts/workflows/review/brief-text.ts by `npm run compile`. Do not edit.
import { bullets, count, fenced, oneLine, paragraphs } from "../../shared/markdown.js";
import { KINDS, SEVERITIES } from "./answer.js";
import { isOpen, placeOf, unverifiedOf } from "./finding.js";
export const ANSWER_RULES = paragraphs(
  "## How to report",
  bullets([
    '`quote`: one to three lines copied exactly from `file`. Ring looks them up, corrects `line` (so do not look it up), and sets aside a finding whose code is not there. For something missing, quote the line that needs it. For code that the change removed, quote the old line and add `"deleted": true`.',
    `\`kind\`: one of ${KINDS.join(", ")}. \`severity\`: one of ${SEVERITIES.join(", ")}.`,
    "`title`: what is wrong, in under ten words. `failure`: the input or state, and what then happens. `fix`: the smallest fix. A bug's missing test is no second finding: name it in the bug's optional `missing_test`.",
    'Ring makes `design`, `dead-code` and `missing-test` findings low, so give a bug another kind. The exception is one with `"breaks": {"quote", "file"}`: the exact words of a rule that the project states, or of an acceptance criterion that has no test. Leave `file` out for words from this brief.',
    '`verdict`: FAIL if a critical, high or medium finding of yours is open, else PASS. NEEDS_DISCUSSION only for a choice that the code and the requirements cannot settle; it stops the work until the user answers. Then add `"questions": [{"file", "line", "question"}]`, each question with its options.',
    "`summary`: one sentence on what you checked, and what you could not. With nothing to report, `findings` is `[]`."
  ])
);
const RECHECK_RULE = "Follow each failure through the code as it is now, and answer under `earlier`, not under `findings`. It is `fixed` when the failure can no longer happen, by your fix or any other; `why` names what prevents it. Otherwise it `remains`; if its code was rewritten, add `line` and `quote`.";
const PROVEN_RULE = "One that has a test is closed when that test passes. If the fix satisfies the test and leaves part of the bug, report that part under `findings`.";
export function section(title, ...parts) {
  return parts.some(Boolean) ? paragraphs(`## ${title}`, ...parts) : void 0;
}
export function diffBlock(pages, inline) {
  if (pages.length === 0) return "There is no diff of hand-written files under review.";
  if (inline) return fenced(pages.map(({ text }) => text).join(""), "diff");
  const list = pages.map(({ file, covers }) => `${file} (${count(covers.length, "file")}, from ${oneLine(covers[0] ?? "")})`);
  return paragraphs("The diff is too long for this brief. Read every one of these files to its end:", bullets(list));
}
function describe(finding) {
  const { id, severity, quote, reports, proof } = finding;
  return [
    `${id} ${severity} ${placeOf(finding)}`,
    quote && `quoted: ${quote}`,
    ...reports.map(({ title, failure }) => `${title}: ${failure}`),
    proof?.file && proof.state !== "unproven" && `its test: ${proof.file}`
  ].filter(Boolean).join("\n");
}
export function earlierSections({ findings, questions }, reviewer, asked, lastRound) {
  const headline = (finding) => `${finding.id} ${oneLine(placeOf(finding))} ${oneLine(finding.title, 120)}`;
  const list = (lines) => lines.length > 0 ? fenced(lines.join("\n")) : void 0;
  const own = list(findings.filter(({ id }) => asked.includes(id)).map(describe));
  const others = list(findings.filter((finding) => isOpen(finding) && !asked.includes(finding.id)).map(headline));
  const hasTest = findings.some(({ id, proof }) => asked.includes(id) && proof?.state === "reproduced");
  const refuted = list(
    findings.filter(({ fate }) => fate === "refuted").map((each) => `${headline(each)}
  ${oneLine(each.verification?.reason ?? "")}`)
  );
  const unverified = list(unverifiedOf(findings, reviewer, lastRound).map(describe));
  const decided = list([
    ...findings.flatMap((finding) => finding.decision ? [`${headline(finding)}
  dismissed: ${oneLine(finding.decision.reason)}`] : []),
    ...questions.map(
      ({ id, question, decision }) => `${id} ${oneLine(question)}
  ${decision ? `answer: ${oneLine(decision.reason)}` : "not answered yet"}`
    )
  ]);
  return paragraphs(
    own && section("Your earlier findings", RECHECK_RULE, hasTest && PROVEN_RULE, own),
    others && section("Already reported", "These are being checked apart from this brief. Do not repeat them.", others),
    refuted && section("Refuted", "Report one of these again only if its reason no longer holds.", refuted),
    unverified && section("Set aside last round", "Ring did not find your quote. If one is real, report it again with the exact code.", unverified),
    decided && section("With the user", "These are the user's to decide. Do not raise them again, in any wording.", decided)
  );
}
export const LATER_ROUND_RULE = "Your role has reviewed the rest already. Look for new defects in these edits and in what they affect. Elsewhere, report only what is critical or high: a review that finds fresh small things in old code each round never ends.";
const ALSO_COVERS = {
  "code-reviewer": "nil, null or an index out of range; unsafe use of outside input; work or memory with no bound; a library call that does not do what its caller assumes",
  "business-logic-reviewer": "callers and stored data that relied on the old behaviour; a sibling path that needed the same edit; a test that was weakened"
};
export function leanRule(reviewer) {
  const also = ALSO_COVERS[reviewer];
  return also ? `Few reviewers read this change, so report every bug that you see, in any subject. After your own method, also check for: ${also}.` : "Other reviewers cover general logic and error handling. Keep to your own subject, and go deep in it.";
}
export function secondAskingText(firstBrief, summary, unverified) {
  return paragraphs(
    "# Review: show the code",
    `A reviewer in your role objected to the change in .ring/briefs/${firstBrief}.md, but gave no critical, high or medium finding whose quote is in the code:`,
    fenced(
      [summary, ...unverified.map((finding) => `${describe(finding)}
(${finding.note})`)].filter(Boolean).join("\n\n") || "It gave no reason."
    ),
    "Open the files and check the objection; this is not a second full review. Report what is real under the same title, with the exact code. If nothing is, answer PASS with no findings."
  );
}
