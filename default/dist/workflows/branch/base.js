// Generated from scripts/workflows/branch/base.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { listRemotes, mainRemote } from "../../git/forge/remote.js";
import { USUAL_BASES, commitOf, currentBranch, gitSetting, recordedBase, tryGit } from "../../git/git.js";
import { oneLine } from "../../shared/markdown.js";
const CHOSEN = { flag: "--base", start: "recorded by `ring branch start`", config: "git config" };
export function isChosen({ source }) {
  return Object.values(CHOSEN).includes(source);
}
export function remoteNamedIn(root, name) {
  return listRemotes(root).find((remote) => name.startsWith(`${remote}/`));
}
function locate(root, given, source) {
  const named = remoteNamedIn(root, given);
  const remote = named ?? mainRemote(root);
  const name = named ? given.slice(named.length + 1) : given;
  const shared = remote && commitOf(root, `refs/remotes/${remote}/${name}`);
  if (shared) return { name, remote, ref: `${remote}/${name}`, commit: shared, source };
  const local = commitOf(root, `refs/heads/${given}`);
  return local === void 0 ? void 0 : { name: given, ref: given, commit: local, source };
}
export function usualBases(root) {
  return USUAL_BASES.flatMap((name) => locate(root, name, "the only branch with a usual name") ?? []);
}
export function findBase(root, given, branch = currentBranch(root)) {
  const chosen = given ?? recordedBase(root, branch);
  if (chosen !== void 0) {
    const recorded = gitSetting(root, `branch.${branch}.ringBase`) === void 0 ? CHOSEN.config : CHOSEN.start;
    const base = locate(root, chosen, given === void 0 ? recorded : CHOSEN.flag);
    if (!base) throw new InputError(`There is no base branch "${oneLine(chosen)}". Check the name, run \`git fetch\`, or pass --base.`);
    return base;
  }
  const remoteHead = tryGit(root, ["symbolic-ref", "-q", `refs/remotes/${mainRemote(root)}/HEAD`])?.replace("refs/remotes/", "");
  const remoteDefault = remoteHead && locate(root, remoteHead, "the remote's default branch");
  if (remoteDefault) return remoteDefault;
  const usual = usualBases(root);
  return usual.length === 1 ? usual[0] : void 0;
}
export function requireBase(root, given, branch) {
  const base = findBase(root, given, branch);
  if (base) return base;
  if (!commitOf(root, "HEAD")) throw new InputError("This repository has no commit yet. Make the first one, then branch.");
  const names = usualBases(root).map(({ name }) => name);
  throw new InputError(
    `The base branch is unclear${names.length > 1 ? ` (${names.join(" or ")})` : ""}. Ask the user, and pass --base NAME.`
  );
}
