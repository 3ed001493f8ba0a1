// Generated from scripts/workflows/pr/target.ts by `npm run compile`. Do not edit.
import { InputError, Refusal } from "../../shared/errors.js";
import { findOpenPull } from "../../git/forge/find-pull.js";
import { detectForge, listRemotes, mainRemote, sameRepository } from "../../git/forge/remote.js";
import { currentBranch } from "../../git/git.js";
import { oneLine } from "../../shared/markdown.js";
export function githubRemotes(root) {
  const names = listRemotes(root);
  return [.../* @__PURE__ */ new Set(["upstream", mainRemote(root) ?? "", ...names])].filter((name) => names.includes(name)).map((name) => detectForge(root, name)).flatMap((forge) => forge.kind === "github" ? { remote: forge.remote, github: { root, url: forge.url, path: forge.path } } : []);
}
export async function findTarget(root, given) {
  const reference = given === void 0 ? void 0 : parseReference(given);
  const places = githubRemotes(root);
  if (!places[0]) {
    throw new Refusal(
      "No remote of this repository is on GitHub. For GitHub Enterprise, set `git config ring.forge github` and ring.forgeUrl."
    );
  }
  if (!reference) return ofCurrentBranch(root, places);
  const { repository, number } = reference;
  const place = repository ? places.find(({ github }) => sameRepository(github, repository)) : places[0];
  if (!place)
    throw new Refusal(`That pull request is in ${repository?.path}, which is not a remote of this repository. Work in a clone of it.`);
  return { ...place, number };
}
function parseReference(text) {
  const [, url, path, number] = /^(?:#?|(https?:\/\/[\w.-]+)\/([\w.-]+\/[\w.-]+)\/pull\/)([1-9]\d{0,8})(?:[/?#].*)?$/.exec(text.trim()) ?? [];
  if (number === void 0) throw new InputError(`"${oneLine(text, 100)}" is not a pull request. Give its number or its address.`);
  return { repository: url && path ? { url, path } : void 0, number: Number(number) };
}
async function ofCurrentBranch(root, places) {
  const branch = currentBranch(root);
  if (branch === void 0) throw new InputError("HEAD is detached. Give the pull request's number or address.");
  for (const place of places) {
    const number = await findOpenPull(place.github, branch);
    if (number !== void 0) return { ...place, number };
  }
  throw new Refusal(`The branch ${branch} has no open pull request. Ask the user for its number or address.`);
}
