// Generated from scripts/review/start.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { Refusal } from "../shared/errors.js";
import { withLock } from "../shared/lock.js";
import { changedFiles, sameContent } from "../shared/tree.js";
import { relativePath } from "../shared/workspace.js";
import { pinStandards } from "../standards/api.js";
import { briefWriter } from "./briefs.js";
import { isOpen } from "./finding.js";
import { carryOver } from "./ledger.js";
import { allReviewers, whyNotApplicable } from "./pool.js";
import { reviewStatus } from "./status.js";
import { FORMAT_VERSION, readReview, reviewExists, reviewFile, writeReview } from "./store.js";
export async function startReview(root, options) {
  await withLock(root, "review", async () => {
    const { id, base, tree } = options;
    const known = reviewExists(root, id) ? readReview(root, id) : void 0;
    const changes = changesUnderReview(root, options);
    const isSame = known && !options.again && sameContent(root, known.round.tree, tree) && sameContent(root, known.round.base, base);
    const review = isSame ? known : withNewRound(root, known, options, changes);
    const isWider = isSame && options.pool !== void 0 && options.pool !== "initial" && review.round.pool !== "final";
    if (isWider) review.round.pool = options.pool ?? review.round.pool;
    if (!isSame || isWider) await fillSeats(root, review, changes, options);
    writeReview(root, review);
  });
  return reviewStatus(root, options.id);
}
function changesUnderReview(root, { base, tree, scope }) {
  const paths = scope?.paths ?? [];
  const isChosen = (file) => paths.some((chosen) => chosen === "." || file === chosen || file.startsWith(`${chosen}/`));
  const changes = changedFiles(root, base, tree).filter((change) => paths.length === 0 || isChosen(change.path) || isChosen(change.oldPath ?? ""));
  if (changes.length === 0) throw new Refusal(`There is nothing to review${scope ? ` in ${scope.label}` : ": no file has changed"}.`);
  return changes;
}
function withNewRound(root, known, options, changes) {
  const { id, base, tree, scope, standardsDir = reviewFile(root, id) } = options;
  const trees = { base, tree, files: changes.map((change) => change.path) };
  const round = {
    number: (known?.round.number ?? 0) + 1,
    ...trees,
    started_at: (/* @__PURE__ */ new Date()).toISOString(),
    pool: options.pool ?? known?.round.pool ?? "auto",
    seats: [],
    carried: known ? carryOver(root, known, trees) : { findings: [], questions: [] },
    warnings: []
  };
  return {
    format_version: FORMAT_VERSION,
    id,
    scope,
    context: options.context ?? known?.context,
    requirements: options.requirements ?? known?.requirements,
    standards_dir: relativePath(root, standardsDir),
    // Only the latest round's ledger is read again, and each holds all before it.
    earlier_rounds: known ? [...known.earlier_rounds, { ...known.round, carried: { findings: [], questions: [] } }] : [],
    round,
    decisions: known?.decisions ?? []
  };
}
async function fillSeats(root, review, changes, additions) {
  const { round } = review;
  const isOwed = ({ name }) => round.carried.findings.some((finding) => isOpen(finding) && finding.reviewers.includes(name));
  const plan = allReviewers().filter((reviewer) => reviewer.core || round.pool !== "initial" || isOwed(reviewer)).map((reviewer) => {
    const seated = round.seats.find(({ name, briefs }) => name === reviewer.name && briefs.length > 0);
    const mayRest = !seated && round.pool === "auto" && !isOwed(reviewer);
    return { name: reviewer.name, seated, reason: mayRest ? whyNotApplicable(root, reviewer, round.tree, round.files) : void 0 };
  });
  const isNeeded = plan.some(({ seated, reason }) => !seated && !reason);
  if (isNeeded) {
    const { warnings } = await pinStandards(root, path.resolve(root, review.standards_dir));
    round.warnings = [.../* @__PURE__ */ new Set([...round.warnings, ...warnings])];
  }
  const writeBriefs = isNeeded ? await briefWriter(root, review, changes, additions) : void 0;
  round.seats = plan.map(({ name, seated, reason }) => seated ?? (writeBriefs && !reason ? writeBriefs(name) : { name, briefs: [], asked: [], not_applicable: reason }));
}
