// Generated from scripts/workflows/pr/replies.ts by `npm run compile`. Do not edit.
import { oneLine, plain } from "../../shared/markdown.js";
import { contains } from "../../git/work-tree.js";
import { digest, lastHumanPost } from "./comments.js";
import { commitOfFix, verifiedCommit } from "./fixes.js";
import { placeOf } from "./items.js";
import { hasReply } from "./marker.js";
export function wantsReply(item) {
  return item.decision !== void 0 && (item.comment ? item.comment.kind !== "check" : item.decision.action === "comment");
}
export function replyKey({ comment, decision, file, title }) {
  return digest(comment?.key ?? [file, title], decision.action, decision.last_human_post);
}
export function planReplies(root, state, items, head, discussion) {
  const plan = { due: [], held: [], settled: [] };
  const verified = verifiedCommit(root, state, head);
  for (const item of items.filter(wantsReply)) {
    const { id, comment, decision } = item;
    const key = replyKey(item);
    const thread = discussion.threads.find((candidate) => candidate.id === comment?.key);
    const posted = hasReply(thread?.comments ?? discussion.comments, key);
    const isSettled = decision.action === "fix" || decision.action === "done" || decision.action !== "comment" && !decision.last_human_post;
    const isQuiet = thread && lastHumanPost(thread) === decision.last_human_post;
    const resolve = isSettled && isQuiet === true && thread.viewerCanResolve;
    const isGone = comment?.kind === "thread" && (!thread || thread.isResolved);
    if (isGone || posted && (!resolve || state.answered.includes(key))) {
      plan.settled.push(key);
      continue;
    }
    const hindrances = [
      [thread !== void 0 && !isQuiet, "someone has written in the thread since the decision: run `ring pr open`"],
      [thread?.viewerCanReply === false, "your GitHub account may not reply there"],
      [decision.action === "fix" && !state.verified?.fixes.includes(id), "the fix is not verified: run `ring pr verify`"],
      [decision.action === "fix" && !verified, "the verified fix is not on the pull request: commit it, then `ring pr push`"],
      [
        decision.action === "done" && !contains(root, head, decision.commit),
        `the reviewed commit ${decision.commit.slice(0, 7)} is not on the pull request`
      ]
    ];
    const why = hindrances.find(([holds]) => holds)?.[1];
    if (why) plan.held.push({ id, why });
    else {
      const text = replyText(item, decision.action === "fix" && verified ? commitOfFix(root, item, verified) : decision.commit);
      const body = (thread ? text : `${referenceTo(item)}: ${text}`).replaceAll("<!--", "&lt;!--");
      plan.due.push({ id, key, body, thread: thread?.id, resolve, posted, replyTo: thread?.comments[0]?.fullDatabaseId });
    }
  }
  return plan;
}
function inert(text) {
  return oneLine(text).replace(/(`[^`]*`)|@(?=\w)/g, (_, code) => code ?? "@\u200B");
}
function replyText({ decision: { action, reason }, judgements, finding, title }, commit) {
  const reviewersWord = (verdict) => inert(judgements.find(({ judgement }) => judgement.verdict === verdict)?.judgement.why ?? "");
  const texts = {
    fix: `Fixed in ${commit}. ${reason ?? ""}`,
    done: `Already addressed as of ${commit}. ${reason ?? reviewersWord("fixed")}`,
    skip: `Not changing this: ${reason}`,
    defer: `Deferred: ${reason}`,
    contest: reason ?? `I see this differently. ${reviewersWord("contest")}`,
    comment: reason ?? inert(finding ? `${title.replace(/\.$/, "")}. ${finding.failure} Suggested: ${finding.fix}` : title)
  };
  return texts[action].trim();
}
function referenceTo(item) {
  const { comment, title } = item;
  const place = inert(plain(placeOf(item)));
  return comment ? `On [${comment.author}'s comment](${comment.url}) (${place && `${place}, `}"${inert(plain(oneLine(title, 60)))}")` : `In ${place}`;
}
