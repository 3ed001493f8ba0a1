// Generated from scripts/workflows/pr/after-push.ts by `npm run compile`. Do not edit.
import { setTimeout as sleep } from "node:timers/promises";
import { CI_START_MS } from "../../git/forge/checks.js";
import { git, splitNul } from "../../git/git.js";
import { contains } from "../../git/work-tree.js";
import { readPull } from "./github.js";
const REREADINGS = 5;
export async function readCurrentPull(root, target, known) {
  for (let reading = 0; ; reading++) {
    const pull = await readPull(target);
    const isBehind = known && pull.commit !== known.commit && contains(root, known.commit, pull.commit);
    if (!isBehind || reading === REREADINGS) return pull;
    await sleep(1e3);
  }
}
export function awaitedChecks(root, earlier, head, shown) {
  const awaited = earlier?.pull.commit === head ? earlier.awaited_checks : { count: likelyChecks(root, earlier, head), until: new Date(Date.now() + CI_START_MS).toISOString() };
  return awaited && shown < awaited.count && Date.now() < Date.parse(awaited.until) ? awaited : void 0;
}
function likelyChecks(root, earlier, head) {
  const before = Object.values(earlier?.checks ?? {}).reduce((sum, amount) => sum + amount, 0);
  const workflows = splitNul(git(root, ["ls-tree", "-z", "--name-only", head, ".github/workflows/"]));
  return Math.max(before, earlier?.awaited_checks?.count ?? 0, workflows.some((file) => /\.ya?ml$/.test(file)) ? 1 : 0);
}
