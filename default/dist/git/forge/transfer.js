// Generated from scripts/git/forge/transfer.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { runGit, tryGit } from "../git.js";
import { isOffline } from "../../shared/install.js";
import { parseRemoteUrl, withoutCredentials } from "./remote.js";
export function requireOnline(what) {
  if (isOffline()) throw new Refusal(`${what} needs the network, and RING_OFFLINE=1 is set. Unset it to go on.`);
}
function transfer(root, verb, remote, flags, refs) {
  const addresses = tryGit(root, ["remote", "get-url", ...verb === "push" ? ["--push", "--all"] : [], "--", remote]) ?? tryGit(root, ["ls-remote", "--get-url", "--", remote]) ?? remote;
  if (addresses.split("\n").some(parseRemoteUrl)) requireOnline(`git ${verb}`);
  const { ok, stdout, stderr } = runGit(root, [verb, ...flags, "--", remote, ...refs]);
  if (ok) return stdout.toString();
  const lines = `${stdout.toString()}
${stderr}`.split("\n").filter((line) => line.trim() && !line.startsWith("hint:"));
  const behind = /non-fast-forward|fetch first/.test(stderr) ? "\nThe remote has commits that you lack. Merge them, check again, then push." : "";
  throw new Refusal(`git ${verb} failed:
${withoutCredentials(lines.slice(-20).join("\n"))}${behind}`);
}
export function fetchRefs(root, remote, refspecs = []) {
  transfer(root, "fetch", remote, ["--quiet", "--no-recurse-submodules"], refspecs);
}
export function pushRef(root, remote, objectId, ref) {
  transfer(root, "push", remote, ["--quiet", "--no-follow-tags"], [`${objectId}:${ref}`]);
}
export function remoteDefaultBranch(root, remote) {
  return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(transfer(root, "ls-remote", remote, ["--symref"], ["HEAD"]))?.[1];
}
