// Generated from scripts/workflows/review/seating.ts by `npm run compile`. Do not edit.
import { isDocument, isTestFile, isVendored, languageOf } from "../../project/file-kinds.js";
import { runGit, splitNul } from "../../git/git.js";
import { snapshotEnv } from "../../git/tree.js";
import { openFindingsOf } from "./finding.js";
import { allReviewers } from "./pool.js";
import { signsLacking, smallEditOf } from "./small-change.js";
const MEDIA = /\.(png|jpe?g|gif|svg|ico|pdf)$/i;
const SCHEMA_OR_MANIFEST = /\.(sql|prisma|proto|graphql)$|(^|\/)(go\.mod|package\.json)$/i;
export function seatsFor(root, { round, quick }, changes) {
  const edit = smallEditOf(root, round, changes);
  const isProse = round.files.every((file) => isDocument(file) || MEDIA.test(file));
  const isLight = quick === true && (edit !== void 0 || isProse);
  const whyNotApplicable = ({ needs, sign, quick: quickSign }) => {
    if (isProse) return "only documents and images changed";
    if (needs && !filesMentioning(root, round.tree, needs.pattern).some(isEvidence)) return `the project's code has no ${needs.subject}`;
    if (!edit) return void 0;
    if (isLight && typeof quickSign === "object" && !shows(edit, quickSign)) return `a quick fix with no ${quickSign.subject}`;
    return sign && signsLacking(edit)[sign];
  };
  return allReviewers().flatMap((reviewer) => {
    const { name } = reviewer;
    const seated = round.seats.find((seat) => seat.name === name && seat.briefs.length > 0);
    const isCore = isLight ? reviewer.quick === "always" : reviewer.core;
    const mustSit = isCore || round.pool === "final" || openFindingsOf(round.carried, name).length > 0;
    if (!mustSit && round.pool === "initial") return [];
    return [seated ?? { name, briefs: [], asked: [], not_applicable: mustSit ? void 0 : whyNotApplicable(reviewer) }];
  });
}
function shows({ paths, removed, added, near, around }, { within, pattern }) {
  const sign = new RegExp(pattern, "gi");
  const signsIn = (lines) => lines.flatMap((line) => line.match(sign) ?? []);
  if (within === "new") return signsIn(added).toSorted().join() !== signsIn(removed).toSorted().join();
  return signsIn({ removed, edit: [...removed, ...added], near, around: [...paths, ...around] }[within]).length > 0;
}
function isEvidence(file) {
  return (languageOf(file) !== void 0 || SCHEMA_OR_MANIFEST.test(file)) && !isVendored(file) && !isTestFile(file);
}
function filesMentioning(root, tree, pattern) {
  const args = ["grep", "--no-full-name", "-I", "-i", "-l", "-z", "-E", "-e", pattern, tree, "--", "."];
  return splitNul(runGit(root, args, { env: snapshotEnv(root) }).stdout.toString()).map((entry) => entry.slice(tree.length + 1));
}
