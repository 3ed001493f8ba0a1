// Generated from scripts/workflows/release/range.ts by `npm run compile`. Do not edit.
import { InputError, Refusal } from "../../shared/errors.js";
import { refuseOptionLikeRefs, tryGit } from "../../git/git.js";
import { closestMatch } from "../../shared/similarity.js";
import { versionOfTag } from "./naming.js";
import { NO_FETCH } from "./repository.js";
export function resolveRange(repository, base, target) {
  refuseOptionLikeRefs([base, target]);
  const ask = (...args) => tryGit(repository.dir, args, { env: NO_FETCH });
  const [baseSha, targetSha] = [commitOf(repository, base), commitOf(repository, target)];
  const mergeBase = ask("merge-base", baseSha, targetSha);
  if (!mergeBase) throw new Refusal(`${base} and ${target} share no history, so there is no range between them.`);
  if (mergeBase === targetSha) {
    const why = baseSha === targetSha ? `they are the same commit.${releaseEndingAt(repository, targetSha, base)}` : `${target} is older. Did you mean \`${target} ${base}\`?`;
    throw new Refusal(`The range is empty: ${target} has no commit that ${base} lacks; ${why}`);
  }
  const targetIsTag = ask("show-ref", "--verify", `refs/tags/${target.replace(/^(refs\/)?tags\//, "")}`) !== void 0;
  return { repository, base, target, baseSha, targetSha, mergeBase, targetIsTag };
}
function releaseEndingAt({ dir }, commit, named) {
  const tags = (...filter) => (tryGit(dir, ["tag", "--no-column", "--sort=-v:refname", ...filter], { env: NO_FETCH }) ?? "").split("\n").filter(versionOfTag);
  const seriesOf = (tag) => tag.slice(0, tag.length - (versionOfTag(tag)?.length ?? 0));
  const here = tags("--points-at", commit);
  const current = here.includes(named) ? named : here[0];
  if (current === void 0) return "";
  const earlier = tags("--merged", commit).filter((tag) => !here.includes(tag) && seriesOf(tag) === seriesOf(current));
  const previous = earlier.find((tag) => /^[\d.]+$/.test(versionOfTag(tag) ?? "")) ?? earlier[0];
  return previous ? ` For the release ${current} itself, use \`${previous} ${current}\`.` : "";
}
function commitOf({ dir, mode, head }, ref) {
  const name = ref.replace(/^HEAD(?=$|[~^])/, () => head);
  for (const candidate of [name, `origin/${name}`]) {
    const commit = tryGit(dir, ["rev-parse", "--verify", "-q", `${candidate}^{commit}`], { env: NO_FETCH });
    if (commit && /^[0-9a-f]+$/.test(commit)) return commit;
  }
  const known = tryGit(dir, ["for-each-ref", "--format=%(refname:short)"])?.split("\n") ?? [];
  const meant = closestMatch(name, known);
  const advice = mode === "STRICT_NO_TOUCH" ? "Nothing is fetched in this mode: if only the remote has it, add --clone." : `The remote has no "${name}".`;
  throw new InputError(`Unknown ref "${ref}". ${advice}${meant ? ` The nearest name is ${meant}.` : ""}`);
}
