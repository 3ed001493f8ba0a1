// Generated from scripts/workflows/branch/local-merge.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { commitOf, git, gitSetting, runGit } from "../../git/git.js";
import { count, firstLines, oneLine } from "../../shared/markdown.js";
import { contains } from "../../git/work-tree.js";
import { requireChecked } from "./step.js";
const WEIGHTY_SUBJECTS = [/^\w+(\(.*\))?!:/, /^feat\b/i, /^fix\b/i];
export function wasMergedHere(root, branch, commit) {
  return gitSetting(root, `branch.${branch}.ringMerged`) === commit;
}
function partialSubjectNote(subjects) {
  const weighty = subjects.filter((subject) => WEIGHTY_SUBJECTS.some((pattern) => pattern.test(subject)));
  const changes = [...new Set(weighty.length > 0 ? weighty : subjects)];
  if (changes.length < 2) return [];
  return [
    `That subject covers only one of ${changes.length} changes. Propose one for them all, and show the merge again with --message:`,
    ...firstLines(changes, 15).map((subject) => `  ${subject}`)
  ];
}
export function mergeHere({ root, branch, head, base, method }, options) {
  const localBase = commitOf(root, `refs/heads/${base.name}`);
  if (localBase && !contains(root, localBase, base.commit) && !contains(root, base.commit, localBase)) {
    throw new Refusal(`The local ${base.name} and ${base.ref} have diverged. With the user, bring ${base.name} up to date first.`);
  }
  const lacking = !contains(root, head, base.commit) ? base.ref : localBase && !contains(root, head, localBase) && base.name;
  if (lacking) throw new Refusal(`${lacking} has commits that ${branch} lacks. Merge it into ${branch}, and check again.`);
  const range = [head, "--not", base.commit, localBase ?? base.commit, "--"];
  const messages = git(root, ["log", "-z", "--reverse", "--no-merges", "--no-show-signature", "--format=%B", ...range]).split("\0").map((message) => message.trim()).filter(Boolean);
  const hasMerges = git(root, ["rev-list", "--merges", ...range]) !== "";
  if (method === "rebase" && hasMerges && options.method === void 0) {
    throw new Refusal(`${base.name} is linear and ${branch} contains a merge commit. Ask the user, and pass --method squash or merge.`);
  }
  const subjects = messages.map((message) => oneLine(message.split("\n")[0] ?? ""));
  const weightiest = WEIGHTY_SUBJECTS.flatMap((pattern) => subjects.filter((each) => pattern.test(each)))[0] ?? subjects[0];
  const subject = options.message?.trim() || method === "squash" && weightiest || `Merge branch '${branch}'`;
  const isSquashed = messages.length <= 1 && !hasMerges && options.message === void 0;
  const fastForward = method === "rebase" || method === "squash" && isSquashed;
  const outcome = fastForward ? `A fast-forward of ${count(messages.length, "commit")}.` : `One new commit: "${oneLine(subject)}" (--message changes it).`;
  function land() {
    if (fastForward) return runGit(root, ["merge", "--quiet", "--ff-only", head]);
    if (method === "merge") return runGit(root, ["merge", "--quiet", "--no-ff", "-m", subject, head]);
    const staged = runGit(root, ["merge", "--quiet", "--squash", "--ff", head]);
    const input = [subject, ...messages.map((message) => `* ${message}`)].join("\n\n");
    return staged.ok ? runGit(root, ["commit", "--quiet", "--file", "-"], { input }) : staged;
  }
  return {
    preview: [
      `Merge ${branch} at ${head.slice(0, 7)} into the local ${base.name}, by ${method}. ${outcome}`,
      ...method === "squash" && !fastForward && !options.message?.trim() ? partialSubjectNote(subjects) : [],
      requireChecked(root, head, options.unchecked === true)
    ],
    run() {
      git(root, ["switch", "--quiet", "--no-overwrite-ignore", ...localBase ? [base.name] : ["--create", base.name, base.commit]]);
      git(root, ["merge", "--quiet", "--ff-only", base.commit]);
      const { ok, stderr } = land();
      if (!ok) {
        runGit(root, ["merge", "--abort"]);
        git(root, ["switch", "--quiet", branch]);
        throw new Refusal(`git merge failed, and you are on ${branch} again:
${stderr}`);
      }
      const merged = git(root, ["rev-parse", "HEAD"]);
      git(root, ["config", `branch.${base.name}.ringMerged`, merged]);
      return `Merged into ${base.name} as ${merged}.${base.remote ? " It is only in this clone until `ring branch push`, which comes before any tag." : ""}`;
    }
  };
}
