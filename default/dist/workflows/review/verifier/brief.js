// Generated from scripts/workflows/review/verifier/brief.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { createBrief } from "../../../agents/briefs/store.js";
import { git, splitNul } from "../../../git/git.js";
import { changedFiles, snapshotEnv } from "../../../git/tree.js";
import { isTestFile, isVendored, languageOf } from "../../../project/file-kinds.js";
import { groupBy } from "../../../shared/group-by.js";
import { bullets, fenced, oneLine, paragraphs } from "../../../shared/markdown.js";
import { relativePath } from "../../../shared/workspace.js";
import { section } from "../brief-text.js";
import { patchesOf } from "../diff.js";
import { isOpen, placeOf } from "../finding.js";
import { sourceIn } from "../locate.js";
import { commitMessages } from "../material.js";
import { roundFile } from "../store.js";
import { VERIFIER, addRequest, schemaFor } from "./answer.js";
const BRIEF_BYTES = 55e3;
const DIFF_BYTES = 14e3;
const RADII = [150, 70, 30, 10, 3];
const EXAMPLES = { files: 2, lines: 70, bytes: 3e3 };
const VERDICT_RULES = bullets([
  "`merged`: it has the same cause as another finding, wherever each points and however it is worded, so one fix ends both. `into` names the one that states the defect best. Two defects on one line stay apart.",
  "`refuted`: the failure cannot happen. Give `file`, `line` and `quote`: one to three lines of this project, copied exactly, that prevent it or show the behaviour to be intended. Ring looks them up, and the finding stands if they are not there.",
  "`confirmed`: you followed it and it holds, or you could not refute it. Give its `severity`. Critical, high and medium block the change, and are for a wrong result, crash, hang, leak or exposure that real use can bring about. Give `low` to what is true but no such bug: design, dead code, wording, hardening, a request for more tests, an input that no caller can supply, a difference that the author meant, or an old defect that the change makes no worse. A finding that quotes a broken criterion or project rule may keep its severity.",
  "`reason`: one or two sentences, for the user."
]);
const TEST_RULES = bullets([
  "Give `file` and `content`: a new, self-contained test file where the runner will find it, named and written like its neighbours. It may join the suite, so name the file and the test after the behaviour, not the finding, and keep helper names unique.",
  "One test, which calls the real code with the failing input and asserts the right result. It fails now, and passes after any correct fix.",
  "Only a failed assertion counts. Where the bug is a crash or a hang, catch it (`try`, `recover`, a short deadline), then assert that nothing was caught.",
  "Run nothing: Ring runs each file by itself in a scratch copy. So check imports and signatures by reading. Use no network beyond loopback, no new package, and no file outside a temporary folder.",
  "Where no small test can show the bug, give `why_not` in place of both. The finding still blocks."
]);
export function askVerifier(root, review, findings, ask) {
  const { judges, proves } = ask;
  const { round, requirements, context, scope } = review;
  const own = findings.filter(({ id }) => judges.includes(id) || proves.includes(id));
  const others = findings.filter((finding) => isOpen(finding) && !own.includes(finding));
  const opening = paragraphs(
    judges.length > 0 ? "# Verify these findings" : "# Write a test for each of these bugs",
    section("Requirements", requirements && fenced(requirements)),
    section("Context from the user", context && fenced(context)),
    section("Findings", ...own.map((finding) => paragraphs(fenced(describe(finding)), lastTry(finding)))),
    judges.length > 0 && others.length > 0 && section(
      "Other open findings",
      "These need no verdict. You may merge into one.",
      fenced(others.map((finding) => oneLine(`${finding.id} ${finding.severity} ${placeOf(finding)} ${finding.title}`)).join("\n"))
    ),
    section("The change", scope && commitMessages(root, round.base), diffOf(root, review, own)),
    scope?.staged && "The staged content is under review, and a file on disk may differ from it: read one with `git show :./PATH`."
  );
  const closing = paragraphs(
    judges.length > 0 && section("Verdicts", "Give one for each finding, under `verdicts`.", VERDICT_RULES),
    proves.length > 0 && section(
      "Tests",
      `Under \`tests\`, prove each finding${judges.length > 0 ? " that you confirm as critical, high or medium" : ""}.`,
      TEST_RULES,
      ...exampleTests(root, round.tree, own)
    )
  );
  const room = BRIEF_BYTES - Buffer.byteLength(opening + closing);
  const brief = createBrief(root, {
    agent: VERIFIER,
    label: judges.length > 0 ? "Verify the findings" : "Prove the findings",
    body: paragraphs(opening, section("The code", excerpts(root, round.tree, own, room)), closing),
    answerSchema: schemaFor(ask),
    answerExample: {
      ...judges.length > 0 && {
        verdicts: Object.fromEntries(judges.map((id) => [id, { verdict: "confirmed|merged|refuted", severity: "medium", reason: "\u2026" }]))
      },
      ...proves[0] && { tests: { [proves[0]]: { file: "path/from/root", content: "\u2026" } } }
    }
  });
  addRequest(root, review, brief, ask);
  return brief;
}
function describe(finding) {
  const { id, severity, kind, quote, reports, fix, breaks } = finding;
  return [
    `${id} ${severity} ${kind} ${placeOf(finding)}`,
    `quoted: ${quote}`,
    ...reports.map(({ title, failure }) => `${title}: ${failure}`),
    `fix: ${fix}`,
    ...breaks ? [`breaks: ${breaks.quote}`] : []
  ].join("\n");
}
function lastTry({ proof }) {
  return proof?.source && `An earlier test, kept in ${proof.source}, proved nothing:
${fenced(proof.note)}`;
}
function diffOf(root, review, findings) {
  const { base, tree } = review.round;
  const files = new Set(findings.map(({ file }) => file));
  const changes = changedFiles(root, base, tree).filter((change) => files.has(change.path));
  const added = changes.filter(({ status }) => status === "added");
  const patches = patchesOf(
    root,
    base,
    tree,
    changes.filter((change) => !added.includes(change)),
    { context: 1 }
  );
  const diff = patches.map(({ text }) => text).join("\n");
  return paragraphs(
    added.length > 0 && `New files:
${fenced(added.map((change) => change.path).join("\n"))}`,
    diff !== "" && Buffer.byteLength(diff) <= DIFF_BYTES && fenced(diff, "diff"),
    `The whole diff is in ${relativePath(root, roundFile(root, review, "change"))}-*.diff.`
  );
}
function excerpts(root, tree, findings, room) {
  const files = [...groupBy(findings, ({ file }) => file)].map(([file, found]) => ({
    file,
    found,
    lines: sourceIn(root, tree, file)?.trimEnd().split("\n") ?? []
  }));
  const within = (radius) => paragraphs(
    ...files.map(({ file, found, lines }) => {
      const isShown = (at) => found.some(({ line, end_line }) => at >= line - radius && at <= end_line + radius);
      const shown = lines.flatMap((text, index) => isShown(index + 1) ? [`${index + 1}	${text}`] : isShown(index) ? ["\u2026"] : []);
      return shown.length > 0 && fenced([`${file} (${lines.length} lines)`, ...shown].join("\n"));
    })
  );
  return RADII.map(within).find((text) => Buffer.byteLength(text) <= room);
}
function exampleTests(root, tree, findings) {
  const tests = splitNul(git(root, ["ls-tree", "-r", "-z", "--name-only", tree], { env: snapshotEnv(root) })).filter(
    (file) => isTestFile(file) && languageOf(file) && !isVendored(file) && !/fixtures?\/|testdata\//.test(file)
  );
  const nearest = findings.flatMap(({ file }) => {
    const { dir, name } = path.posix.parse(file);
    const folders = dir.split("/");
    const closeness = (test) => 8 * Number(languageOf(test) === languageOf(file)) + 4 * Number(path.posix.dirname(test) === (dir || ".")) + 2 * Number(path.posix.basename(test).split(/[._]/).includes(name)) + test.split("/").filter((folder) => folders.includes(folder)).length;
    return tests.toSorted((a, b) => closeness(b) - closeness(a)).slice(0, 1);
  });
  return [...new Set(nearest)].slice(0, EXAMPLES.files).map((file) => {
    const start = (sourceIn(root, tree, file) ?? "").split("\n", EXAMPLES.lines).join("\n").slice(0, EXAMPLES.bytes);
    return `The start of an existing test:
${fenced(`${file}
${start}`)}`;
  });
}
