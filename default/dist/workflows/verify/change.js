// Generated from scripts/workflows/verify/change.ts by `npm run compile`. Do not edit.
import { meansTheSame } from "../../code/syntax/cosmetic.js";
import { changedCoverage } from "../../evidence/changed-coverage.js";
import { isTestMaterial } from "../../evidence/own-tests.js";
import { detectBaseBranch, git, headCommit, isShallow, resolveCommit, splitNul, tryGit } from "../../git/git.js";
import { changedFiles, diffText } from "../../git/tree.js";
import { isProductionSource } from "../../project/file-kinds.js";
import { InputError } from "../../shared/errors.js";
const KIND_OF_TIDYING = /^(refactor|perf|style|chore|build|test|docs)(\([^)]*\))?:/i;
const WORDS_OF_TIDYING = /\b(refactor(ing|ed|s)?|lint(ing)?|clean[ -]?ups?|tidy|simplify|no functional changes?)\b/i;
const WORDS_OF_CHANGE = /\b(feat|adds?|support|bug)\b|^(fix(?!\w* lint)|\w+(\([^)]*\))?!:)/i;
const WORDS_OF_SPEED = /\b(improve\w* .*performance|performance improvements?|speed(s|ing)?[ -]?up|faster|more efficient|optimi[sz](e|ations?))\b/i;
const CHECKS_TYPES = /^\+.*(\b(expectTypeOf|assertType|expectType|assert_type|reveal_type)\b|@ts-expect-error)/m;
export function startingCommit(root, ref) {
  if (!headCommit(root)) throw new InputError("This repository has no commit yet, so there is no old code to compare with.");
  const base = ref ?? detectBaseBranch(root);
  if (base === void 0) throw new InputError("Ring cannot tell which branch this one is merged into. Name it with --base REF.");
  const commit = tryGit(root, ["merge-base", resolveCommit(root, base), "HEAD"]);
  if (commit) return commit;
  const hint = isShallow(root) ? "This clone is shallow: run `git fetch --unshallow`, or check out with fetch-depth: 0." : "Name another with --base REF.";
  throw new InputError(`${base} and HEAD share no history. ${hint}`);
}
export async function changedSources(change, exclude) {
  const { root, base, tree } = change;
  const { exempt, other_platform = [] } = await changedCoverage({ ...change, exclude }, /* @__PURE__ */ new Map());
  const sources = [];
  for (const each of changedFiles(root, base, tree)) {
    const isSource = isProductionSource(each.path) && !isTestMaterial(each.path) && ![...exempt, ...other_platform].includes(each.path);
    if (isSource && each.status !== "deleted" && !await meansTheSame(root, base, tree, each, false)) sources.push(each.path);
  }
  return sources;
}
export function keepsBehaviour(subject) {
  const isAboutSpeed = WORDS_OF_SPEED.test(subject) && !WORDS_OF_CHANGE.test(subject.replace(/^fix\w* #\d+/i, ""));
  return isAboutSpeed || KIND_OF_TIDYING.test(subject) || WORDS_OF_TIDYING.test(subject) && !WORDS_OF_CHANGE.test(subject);
}
export function declaresRefactoring({ root, base, tree }, sources) {
  const subjects = splitNul(
    git(root, [
      "log",
      "-z",
      "--no-merges",
      "--no-show-signature",
      "--format=%s",
      `${base}..HEAD`,
      "--",
      ...sources.map((file) => `:(literal)${file}`)
    ])
  );
  const isCommitted = !changedFiles(root, "HEAD", tree).some(({ path }) => sources.includes(path));
  return isCommitted && subjects.length > 0 && subjects.every(keepsBehaviour);
}
export function addsTypeTests({ root, base, tree }) {
  const paths = changedFiles(root, base, tree).map(({ path }) => path).filter(isTestMaterial);
  return paths.length > 0 && CHECKS_TYPES.test(diffText(root, base, tree, { paths, context: 0 }));
}
