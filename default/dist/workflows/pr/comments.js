// Generated from scripts/workflows/pr/comments.ts by `npm run compile`. Do not edit.
import { restList } from "../../git/forge/gh.js";
import { oneLine } from "../../shared/markdown.js";
import { sha256 } from "../../shared/sha256.js";
import { readable, unfold } from "./folded.js";
import { isRingReply } from "./marker.js";
const PLEASANTRY = /^[\s\p{P}\p{S}\uFE0F]*((lgtm|looks good( to me)?|thanks?( you)?|ship it|approved?|nice|great|done|\+1)[\s\p{P}\p{S}\uFE0F]*)*$/iu;
const BOT_COMMAND = /^@[\w-]+(\[bot\])? (full )?(review|summary|rebase|recreate|pause|resume)$/i;
const BOT_CHATTER = /auto-generated (comment|reply)|^\**Actionable comments posted|^#+ (Pull request overview|Walkthrough)/im;
export function digest(...parts) {
  return sha256(JSON.stringify(parts)).slice(0, 16);
}
function isBot({ author }) {
  return author?.__typename === "Bot";
}
function loginOf({ author }) {
  return author?.login ?? "ghost";
}
function originOf(post) {
  return { author: loginOf(post), source: isBot(post) ? "bot" : "human", url: post.url };
}
export function lastHumanPost({ comments }) {
  return comments.findLast((post) => !isBot(post) && !isRingReply(post))?.id;
}
function fromThread(thread) {
  const [first, ...replies] = thread.comments;
  if (!first || thread.isResolved) return [];
  return [
    {
      key: thread.id,
      kind: "thread",
      ...originOf(first),
      file: thread.path,
      line: thread.line ?? thread.originalLine ?? void 0,
      outdated: thread.isOutdated,
      last_human_post: lastHumanPost(thread),
      text: [textOf(first), ...replies.map((post) => `[reply from ${loginOf(post)}] ${textOf(post)}`)].join("\n\n")
    }
  ];
}
function textOf(post) {
  return isBot(post) || isRingReply(post) ? readable(post.body) : post.body.replace(/\r\n/g, "\n").trim();
}
function fromPost(post) {
  const state = "state" in post ? post.state : void 0;
  if (post.isMinimized || isRingReply(post) || state === "DISMISSED") return [];
  const { comments, complete } = isBot(post) ? unfold(post.body) : { comments: [], complete: true };
  const folded = comments.map(({ section, file, line, text: text2 }) => ({
    key: digest(loginOf(post), file, text2),
    kind: "folded",
    ...originOf(post),
    file,
    line,
    label: section,
    text: text2
  }));
  const text = textOf(post);
  const saysNothing = text.length < 200 && PLEASANTRY.test(text) || BOT_COMMAND.test(text) || isBot(post) && BOT_CHATTER.test(post.body);
  if (complete && saysNothing) return folded;
  const label = complete ? state?.toLowerCase().replace("_", " ") : "summary with folded comments that Ring could not separate";
  return [...folded, { key: post.id, kind: state ? "review" : "conversation", ...originOf(post), label, text }];
}
export function commentsOf({ comments, reviews, threads }) {
  const all = [...threads.flatMap(fromThread), ...[...reviews, ...comments].flatMap(fromPost)];
  return [...new Map(all.map((comment) => [comment.key, comment])).values()];
}
export function idlePosts({ comments, reviews }) {
  return [...reviews, ...comments].filter((post) => post.body.trim() && !isRingReply(post) && fromPost(post).length === 0).length;
}
export async function commentsOfChecks(github, commit, checks) {
  const comments = [];
  for (const { name, url = "", detail = "", annotatedRun } of checks.filter(({ state }) => state === "failed")) {
    const annotations = annotatedRun === void 0 ? [] : await restList(github, `check-runs/${annotatedRun}/annotations`);
    const lines = annotations.filter((each) => each.annotation_level !== "notice").map((each) => `${each.path}:${each.start_line}: ${each.message ?? ""}`);
    const twins = comments.filter(({ author }) => author === oneLine(name)).length;
    const text = [`The check ${name} failed.`, detail, ...lines].filter(Boolean).join("\n");
    comments.push({ key: digest(commit, name, twins), kind: "check", author: oneLine(name), source: "ci", url, text });
  }
  return comments;
}
export function mergeComments(known, current) {
  const byKey = new Map(current.map((comment) => [comment.key, comment]));
  const knownKeys = new Set(known.map(({ key }) => key));
  const kept = known.map((old) => ({ ...byKey.get(old.key) ?? { ...old, closed: true }, id: old.id }));
  const added = current.filter(({ key }) => !knownKeys.has(key)).map((comment, index) => ({ ...comment, id: `C${known.length + index + 1}` }));
  return [...kept, ...added];
}
