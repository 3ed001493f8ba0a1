// Generated from scripts/git/forge/find-pull.ts by `npm run compile`. Do not edit.
import { gitSetting } from "../git.js";
import { restList } from "./gh.js";
import { detectForge, listRemotes, pushRemote } from "./remote.js";
export async function findOpenPull(github, branch, base) {
  const { root } = github;
  const remotes = listRemotes(root);
  const paths = [pushRemote(root, branch), gitSetting(root, `branch.${branch}.remote`)].filter((remote) => remotes.some((name) => name === remote)).map((remote) => detectForge(root, remote)).flatMap((forge) => forge.kind === "github" ? forge.path : []);
  for (const path of new Set(paths.length > 0 ? paths : [github.path])) {
    const query = new URLSearchParams({ state: "open", head: `${path.split("/")[0]}:${branch}`, ...base && { base } });
    const [pull] = await restList(github, `pulls?${query.toString()}`);
    if (pull) return pull.number;
  }
  return void 0;
}
