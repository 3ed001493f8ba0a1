// Generated from scripts/review/briefs.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { MAX_INLINE_BYTES, createBrief } from "../shared/briefs/store.js";
import { importFrom } from "../shared/commands.js";
import { messageOf } from "../shared/errors.js";
import { count, fenced, oneLine, paragraphs, shortList } from "../shared/markdown.js";
import { changedFiles, treeExists } from "../shared/tree.js";
import { relativePath } from "../shared/workspace.js";
import { standardsFor } from "../standards/api.js";
import { answerExample, answerSchemaFor } from "./answer.js";
import { ANSWER_RULES, LATER_ROUND_RULE, diffBlock, earlierSections, section } from "./brief-text.js";
import { MAX_DIFF_BYTES, isMachineMade, partsOf, patchesOf, writePages } from "./diff.js";
import { isOpen } from "./finding.js";
import { repliesOf } from "./replies.js";
import { reviewFile } from "./store.js";
const ENVELOPE_BYTES = 2500;
const LISTED_FILES = 80;
export async function briefWriter(root, review, changes, { notes, extra }) {
  const { id, round, scope, context, requirements } = review;
  const roundFile = (name) => reviewFile(root, id, `round-${round.number}`, name);
  const machineMade = new Set(changes.filter((change) => isMachineMade(root, change.path)));
  const written = changes.filter((change) => !machineMade.has(change));
  const parts = partsOf(writePages(root, roundFile("change"), patchesOf(root, round.base, round.tree, written, MAX_DIFF_BYTES)));
  const overview = paragraphs(
    fileList(root, changes, roundFile("files.txt")),
    machineMade.size > 0 && setAside(root, round, [...machineMade], roundFile("generated.diff")),
    scope?.staged && "The staged content is under review, and a file on disk may differ from it: read one with `git show :./PATH`."
  );
  const analysis = await analyse(root, round, roundFile("analysis"));
  const sincePages = /* @__PURE__ */ new Map();
  const editsSince = (seen) => {
    const inReview = /* @__PURE__ */ new Set([...round.files, ...seen.files]);
    const edits = changedFiles(root, seen.tree, round.tree).filter((change) => inReview.has(change.path) && !isMachineMade(root, change.path));
    const pages = sincePages.get(seen.number) ?? writePages(root, roundFile(`since-${seen.number}`), patchesOf(root, seen.tree, round.tree, edits));
    sincePages.set(seen.number, pages);
    return pages;
  };
  return (name) => {
    const asked = round.carried.findings.filter((finding) => isOpen(finding) && finding.reviewers.includes(name)).map((finding) => finding.id);
    const seen = lastRoundAnswered(root, review, name);
    const edits = seen && editsSince(seen);
    const readings = edits ? partsOf(edits) : parts;
    const briefs = readings.map((pages, index) => {
      const [own, added] = index === 0 ? [asked, extra?.(name)] : [[], void 0];
      const body = (inline) => paragraphs(
        `# Review${round.number > 1 ? `, round ${round.number}` : ""}${scope ? `: ${oneLine(scope.label, 200)}` : ""}`,
        readings.length > 1 && `The diff is split among ${readings.length} reviewers in your role. Yours is part ${index + 1}; read any other code that you need.`,
        section("Requirements", requirements && fenced(requirements)),
        section("Context from the user", context && `${fenced(context)}
It directs your attention. It lowers no severity and skips no check.`),
        notes,
        standardsFor(root, path.resolve(root, review.standards_dir), name, round.files).block,
        section("Static analysis", analysis(name)),
        section("The change", overview, edits ? `The whole diff is in ${parts.flat().map(({ file }) => file).join(", ") || "no file"}.` : pages.length > 0 && diffBlock(pages, inline)),
        seen && section(`Edits since round ${seen.number}`, LATER_ROUND_RULE, pages.length > 0 ? diffBlock(pages, inline) : "None in the files under review."),
        earlierSections(round.carried, name, own, round.number - 1),
        added?.text,
        ANSWER_RULES
      );
      const whole = body(true);
      return createBrief(root, {
        agent: name,
        label: `Review${readings.length > 1 ? ` part ${index + 1}` : ""}: ${name.replace(/-reviewer$/, "")}`,
        body: Buffer.byteLength(whole) + ENVELOPE_BYTES <= MAX_INLINE_BYTES ? whole : body(false),
        answerSchema: answerSchemaFor(own, added?.fields),
        answerExample: { ...answerExample(own), ...added?.example }
      }).id;
    });
    return { name, briefs, asked };
  };
}
function lastRoundAnswered(root, { id, earlier_rounds }, name) {
  return earlier_rounds.findLast((round) => {
    const seat = round.seats.find((candidate) => candidate.name === name);
    if (!seat || seat.briefs.length === 0) return false;
    const answered = repliesOf(root, id, { ...round, seats: [seat] }).map(({ brief }) => brief);
    return seat.briefs.every((brief) => answered.includes(brief)) && treeExists(root, round.tree);
  });
}
function fileList(root, changes, file) {
  const lines = changes.map(({ status, path: name, oldPath }) => oneLine(`${status} ${oldPath ? `${oldPath} -> ` : ""}${name}`));
  if (lines.length <= LISTED_FILES) return fenced(lines.join("\n"));
  writeAtomic(file, `${lines.join("\n")}
`);
  return `${count(lines.length, "file")} changed. They are listed in ${relativePath(root, file)}.`;
}
function setAside(root, { base, tree }, changes, file) {
  writeAtomic(file, `${patchesOf(root, base, tree, changes).map(({ text }) => text).join("\n")}
`);
  const names = shortList(changes.map((change) => JSON.stringify(change.path)));
  return `Generated, vendored and lock files (${names}) have their diff in ${relativePath(root, file)}. Search it where it bears on your subject.`;
}
async function analyse(root, round, outputDir) {
  try {
    const { analyzeForReview } = await importFrom("analyze", "api");
    const analysis = await analyzeForReview(root, { base: round.base, tree: round.tree, outputDir });
    return (reviewer) => analysis.summaryFor(reviewer);
  } catch (error) {
    const cause = /Cannot find (package|module)/.test(messageOf(error)) ? "a package is missing; run `ring doctor --install`" : oneLine(messageOf(error), 200);
    round.warnings = [.../* @__PURE__ */ new Set([...round.warnings, `Reviewed without static analysis: ${cause}`])];
    return () => "None could be made for this review. Find callers and data flow by searching.";
  }
}
