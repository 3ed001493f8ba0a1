// Generated from scripts/workflows/pr/post.ts by `npm run compile`. Do not edit.
import { setTimeout as sleep } from "node:timers/promises";
import { batchesUpTo } from "../../shared/batches.js";
import { propose, whenConfirmed } from "../../agents/confirm.js";
import { Refusal, RingError } from "../../shared/errors.js";
import { graphql, rest } from "../../git/forge/gh.js";
import { groupBy } from "../../shared/group-by.js";
import { bullets, count, fenced, oneLine, paragraphs } from "../../shared/markdown.js";
import { readCurrentPull } from "./after-push.js";
import { fetchPull } from "./commits.js";
import { readDiscussion } from "./github.js";
import { idsOf, placeOf, requireBoard } from "./items.js";
import { markerFor } from "./marker.js";
import { nextStep } from "./next.js";
import { planReplies } from "./replies.js";
import { saveState, targetOf, writeBeside } from "./state.js";
const RESOLVE = "mutation($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { isResolved } } }";
const MAX_COMMENT_CHARACTERS = 6e4;
const MAX_PREVIEW_CHARACTERS = 2e4;
export async function postReplies(root, saved, confirm) {
  const { items } = requireBoard(root, saved);
  const target = targetOf(root, saved);
  const pull = await readCurrentPull(root, target, saved.pull);
  fetchPull(root, target, pull);
  const plan = planReplies(root, saved, items, pull.commit, await readDiscussion(target, pull));
  const state = { ...saved, answered: [.../* @__PURE__ */ new Set([...saved.answered, ...plan.settled])] };
  const held = heldLines(plan);
  const json = { replies: plan.due, held: plan.held };
  const next = () => `Next: ${nextStep(root, state)}`;
  if (plan.due.length === 0) {
    saveState(root, state);
    const lines2 = ["There is nothing to post.", ...held.length > 0 ? held : [next()]];
    return { text: lines2.join("\n"), json, exitCode: held.length > 0 ? 1 : 0 };
  }
  if (!confirm) state.shown = plan.due.map(({ id, key, body, thread, resolve }) => ({ id, key, body, thread, resolve }));
  saveState(root, state);
  const proposal = { word: "post", command: "ring pr post", subject: [pull.url, state.shown] };
  if (!confirm) return { text: paragraphs(preview(root, state, plan.due, items), held.join("\n"), propose(root, proposal)), json };
  const isSame = (a, b) => a.key === b.key && a.body === b.body && a.resolve === b.resolve;
  const approved = plan.due.filter((reply) => state.shown?.some((shown) => isSame(shown, reply)));
  const unseen = plan.due.filter((reply) => !approved.includes(reply));
  await whenConfirmed(root, proposal, () => send(root, state, approved));
  const sent = approved.filter(({ posted }) => !posted);
  const resolved = approved.filter(({ resolve }) => resolve);
  const stillOpen = approved.filter(({ thread, resolve }) => thread && !resolve);
  const lines = [
    `Posted ${count(sent.length, "reply", "replies")}, and resolved ${count(resolved.length, "thread")}.`,
    stillOpen.length > 0 && `Left open: ${idsOf(stillOpen)}.`,
    unseen.length > 0 && `Not posted, because the user has not seen them as they are now: ${idsOf(unseen)}. Run \`ring pr post\`.`,
    ...held,
    held.length + unseen.length === 0 && next()
  ];
  return {
    text: lines.filter(Boolean).join("\n"),
    json: { ...json, replies: approved, unseen: unseen.map(({ id }) => id) },
    exitCode: held.length + unseen.length > 0 ? 1 : 0
  };
}
function heldLines({ held }) {
  return [...new Set(held.map(({ why }) => why))].map((why) => `Held back: ${idsOf(held.filter((each) => each.why === why))} (${why}).`);
}
function preview(root, state, due, items) {
  const fate = ({ thread, resolve, posted }) => !thread ? "In one comment on the conversation" : posted ? "Posted before; resolve" : resolve ? "Reply and resolve" : "Reply and leave open";
  const label = ({ id }) => {
    const item = items.find((candidate) => candidate.id === id);
    return oneLine(`${id} ${item?.comment?.author ?? ""} ${item ? placeOf(item) : ""}`);
  };
  const groups = groupBy(due, (reply) => fate(reply) + reply.body);
  const text = paragraphs(
    ...[...groups.values()].map((group) => group[0] && `${fate(group[0])}: ${group.map(label).join("; ")}
${fenced(group[0].body)}`)
  );
  const file = writeBeside(root, state, "replies.md", text);
  const heading = `${count(due.length, "reply", "replies")} for #${state.pull.number}, under the user's name`;
  return text.length > MAX_PREVIEW_CHARACTERS ? `${heading}. They are too long to print: the user must read ${file}.` : `${heading}:

${text}`;
}
async function send(root, state, replies) {
  const { github, number } = targetOf(root, state);
  const pauseMs = Number(process.env.RING_POST_PAUSE_MS ?? 1e3);
  let writes = 0;
  let finished = 0;
  const write = async (request) => {
    if (writes++ > 0) await sleep(pauseMs);
    await request();
  };
  const finish = (done) => {
    finished += done.length;
    state.answered.push(...done.map(({ key }) => key));
    saveState(root, state);
  };
  try {
    for (const reply of replies.filter(({ thread }) => thread)) {
      const body = `${reply.body}

${markerFor(reply.key)}`;
      if (!reply.posted) await write(() => rest(github, "POST", `pulls/${number}/comments/${reply.replyTo}/replies`, { body }));
      if (reply.resolve) await write(() => graphql(github, RESOLVE, { id: reply.thread }));
      finish([reply]);
    }
    for (const batch of inBatches(replies.filter(({ thread }) => !thread))) {
      const body = paragraphs(bullets(batch.map((reply) => reply.body)), batch.map(({ key }) => markerFor(key)).join("\n"));
      await write(() => rest(github, "POST", `issues/${number}/comments`, { body }));
      finish(batch);
    }
  } catch (error) {
    if (!(error instanceof RingError)) throw error;
    throw new Refusal(
      `${error.message}
${finished} of ${replies.length} are done. \`ring pr post --confirm\` goes on from there, and posts nothing twice.`
    );
  }
}
function inBatches(replies) {
  return batchesUpTo(replies, MAX_COMMENT_CHARACTERS, ({ body, key }) => bullets([body]).length + markerFor(key).length + 2);
}
