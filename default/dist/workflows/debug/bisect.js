// Generated from scripts/workflows/debug/bisect.ts by `npm run compile`. Do not edit.
import { withScratchCopy } from "../../evidence/scratch/copy.js";
import { git, isShallow, resolveCommit, runGit, tryGit } from "../../git/git.js";
import { readFromTree } from "../../git/tree.js";
import { Refusal } from "../../shared/errors.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { withProgress } from "../../shared/progress.js";
import { BUDGET_MS, runnerFor } from "./reproduce.js";
import { openSession, reproductionOf, saveSession } from "./session.js";
import { withNext } from "./status.js";
const CANNOT_RUN = "Put the reproduction in a file of its own that uses only what existed then, or choose a later commit.";
export async function bisect(root, goodRef, badRef = "HEAD") {
  const session = openSession(root);
  const reproduction = reproductionOf(session);
  const { files, tests, judged, runs, failures } = reproduction;
  if (failures < runs)
    throw new Refusal(
      `The reproduction failed in only ${failures} of ${runs} runs, so a pass says nothing about a commit. Make it fail every time first.`
    );
  const [good = "", bad = ""] = [goodRef, badRef].map((ref) => resolveCommit(root, ref));
  if (tryGit(root, ["merge-base", "--is-ancestor", good, bad]) === void 0)
    throw new Refusal(
      `${goodRef} is not an ancestor of ${badRef}.${isShallow(root) ? " This clone is shallow: run `git fetch --unshallow`." : ""}`
    );
  const runIn = runnerFor(root, files);
  const deadline = Date.now() + BUDGET_MS;
  const judge = async (copy, commit) => {
    const known = judged.find((each) => each.commit === commit);
    if (known) return known.verdict;
    if (Date.now() > deadline) throw new Refusal(`Time is up after ${judged.length} commits. Run the same command again to go on.`);
    copy.checkout(commit);
    for (const file of files) copy.write(file, readFromTree(root, reproduction.tree, file));
    const { cases } = await runIn(copy);
    const statuses = tests.map(({ id }) => cases.find((test) => test.id === id)?.status);
    const verdict = statuses.includes("failed") ? "bad" : statuses.every((status) => status === "passed") ? "good" : "skip";
    judged.push({ commit, verdict });
    saveSession(root, session);
    return verdict;
  };
  const suspects = await withProgress(
    "Bisecting",
    () => withScratchCopy(root, bad, async (copy) => {
      const atBad = await judge(copy, bad);
      if (atBad === "good") throw new Refusal(`The reproduction passes at ${badRef}, so the cause came later: see \`git diff ${badRef}\`.`);
      if (atBad === "skip")
        throw new Refusal(`The reproduction cannot run at ${badRef}. Name each new file that it needs in \`ring debug reproduce\`.`);
      const atGood = await judge(copy, good);
      if (atGood === "bad")
        throw new Refusal(
          `The reproduction fails at ${goodRef} too. The cause is older, or lies outside the commits: in a package, the data or the machine.`
        );
      if (atGood === "skip") throw new Refusal(`The reproduction cannot run at ${goodRef}. ${CANNOT_RUN}`);
      return search(copy, good, bad, (commit) => judge(copy, commit));
    })
  );
  const named = suspects.map((commit) => oneLine(git(root, ["log", "-1", "--no-show-signature", "--format=%h %s", commit]), 120));
  reproduction.first_bad = named.length === 1 ? `the first bad commit is ${named[0]}` : `the reproduction cannot run at some commits, so the first bad one is among: ${shortList(named, 10)}`;
  saveSession(root, session);
  return withNext(session, [`Bisect: ${reproduction.first_bad}`]);
}
async function search({ root }, good, bad, judge) {
  const top = git(root, ["rev-parse", "--show-toplevel"]);
  git(top, ["bisect", "start", "--no-checkout", bad, good]);
  const marked = /* @__PURE__ */ new Set([good, bad]);
  for (let commit = resolveCommit(top, "BISECT_HEAD"); !marked.has(commit); commit = resolveCommit(top, "BISECT_HEAD")) {
    marked.add(commit);
    runGit(top, ["bisect", await judge(commit), commit]);
  }
  return git(top, ["rev-list", "refs/bisect/bad", "--not", "--glob=refs/bisect/good-*"]).split("\n");
}
