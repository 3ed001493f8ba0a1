// Generated from scripts/workflows/review/seating.ts by `npm run compile`. Do not edit.
import { isDocument, isTestFile, isVendored, languageOf } from "../../project/file-kinds.js";
import { runGit, splitNul } from "../../git/git.js";
import { snapshotEnv } from "../../git/tree.js";
import { MAX_DIFF_BYTES, isMachineMade, patchesOf } from "./diff.js";
import { openFindingsOf } from "./finding.js";
import { allReviewers, alwaysRuns, mayRun } from "./pool.js";
import { givesReason } from "./reasons.js";
import { signsLacking, smallEditOf } from "./small-change.js";
const MEDIA = /\.(png|jpe?g|gif|svg|ico|pdf)$/i;
const SCHEMA_OR_MANIFEST = /\.(sql|prisma|proto|graphql)$|(^|\/)(go\.mod|package\.json)$/i;
export function seatsFor(root, { round }, changes) {
  const { pool } = round;
  const isProse = round.files.every((file) => isDocument(file) || MEDIA.test(file));
  const needsReason = pool === "lean" || pool === "focused";
  const written = needsReason ? changes.filter(({ path }) => !isMachineMade(root, path)) : [];
  const patches = patchesOf(root, round.base, round.tree, written, { maxBytes: MAX_DIFF_BYTES });
  const edit = pool === "auto" ? smallEditOf(root, round, changes) : void 0;
  const whyNotApplicable = ({ needs, sign, reason }) => {
    if (isProse) return "only documents and images changed";
    if (needs && !filesMentioning(root, round.tree, needs.pattern).some(isEvidence)) return `the project's code has no ${needs.subject}`;
    if (needsReason && reason && !patches.some((patch) => givesReason(reason, patch))) return `the change has no ${reason.subject}`;
    return edit && sign && signsLacking(edit)[sign];
  };
  return allReviewers().flatMap((reviewer) => {
    const { name } = reviewer;
    const briefed = round.seats.find((seat) => seat.name === name && seat.briefs.length > 0);
    if (briefed) return [briefed];
    const mustRun = alwaysRuns(reviewer, pool) || openFindingsOf(round.carried, name).length > 0;
    if (!mustRun && !mayRun(reviewer, pool)) return [];
    return [{ name, briefs: [], asked: [], not_applicable: mustRun ? void 0 : whyNotApplicable(reviewer) }];
  });
}
function isEvidence(file) {
  return (languageOf(file) !== void 0 || SCHEMA_OR_MANIFEST.test(file)) && !isVendored(file) && !isTestFile(file);
}
function filesMentioning(root, tree, pattern) {
  const args = ["grep", "--no-full-name", "-I", "-i", "-l", "-z", "-E", "-e", pattern, tree, "--", "."];
  return splitNul(runGit(root, args, { env: snapshotEnv(root) }).stdout.toString()).map((entry) => entry.slice(tree.length + 1));
}
