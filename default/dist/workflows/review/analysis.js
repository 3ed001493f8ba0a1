// Generated from scripts/workflows/review/analysis.ts by `npm run compile`. Do not edit.
import { messageOf } from "../../shared/errors.js";
import { git } from "../../git/git.js";
import { oneLine } from "../../shared/markdown.js";
import { snapshotEnv, withScratchIndex } from "../../git/tree.js";
export async function analysisOf(root, { round, scope }, outputDir) {
  try {
    const { analyzeForReview } = await import("../../code/analyze/api.js");
    const base = scope?.paths.length ? baseWithin(root, round.base, round.tree, scope.paths) : round.base;
    return await analyzeForReview(root, { base, tree: round.tree, outputDir });
  } catch (error) {
    const isUninstalled = /Cannot find (package|module)/.test(messageOf(error));
    const cause = isUninstalled ? "a package is missing. Run `ring doctor --install`." : oneLine(messageOf(error), 200);
    return {
      summaryFor: () => "None could be made for this review. Find callers and data flow by searching.",
      warning: `Reviewed without static analysis: ${cause}`
    };
  }
}
function baseWithin(root, base, tree, paths) {
  return withScratchIndex(root, "empty", (index) => {
    const env = { ...index, ...snapshotEnv(root) };
    git(root, ["read-tree", tree], { env });
    git(root, ["reset", "-q", base, "--", ...paths.map((file) => `:(literal)${file}`)], { env });
    return git(root, ["write-tree"], { env });
  });
}
