// Turns everything that was said on a pull request into one list of comments, each with its source.
import { restList, type GitHub } from '../../git/forge/gh.js';
import type { CiCheck } from '../../git/forge/checks.js';
import { oneLine } from '../../shared/markdown.js';
import { sha256 } from '../../shared/sha256.js';
import { readable, unfold } from './folded.js';
import type { Discussion, Post, Review, Thread } from './github.js';
import { isRingReply } from './marker.js';
import type { Comment } from './state.js';

type NewComment = Omit<Comment, 'id'>;

/** Words that ask for nothing. */
const PLEASANTRY =
  /^[\s\p{P}\p{S}\uFE0F]*((lgtm|looks good( to me)?|thanks?( you)?|ship it|approved?|nice|great|done|\+1)[\s\p{P}\p{S}\uFE0F]*)*$/iu;
const BOT_COMMAND = /^@[\w-]+(\[bot\])? (full )?(review|summary|rebase|recreate|pause|resume)$/i;
/** What bots post about themselves: walkthroughs, and counts of the comments that they left elsewhere. */
const BOT_CHATTER = /auto-generated (comment|reply)|^\**Actionable comments posted|^#+ (Pull request overview|Walkthrough)/im;

export function digest(...parts: unknown[]): string {
  return sha256(JSON.stringify(parts)).slice(0, 16);
}

function isBot({ author }: Post): boolean {
  return author?.__typename === 'Bot';
}

function loginOf({ author }: Post): string {
  return author?.login ?? 'ghost';
}

function originOf(post: Post): Pick<Comment, 'author' | 'source' | 'url'> {
  return { author: loginOf(post), source: isBot(post) ? 'bot' : 'human', url: post.url };
}

/** The last thing that a person said in a thread. Bots acknowledge every reply, so theirs do not count. */
export function lastHumanPost({ comments }: Thread): string | undefined {
  return comments.findLast((post) => !isBot(post) && !isRingReply(post))?.id;
}

function fromThread(thread: Thread): NewComment[] {
  const [first, ...replies] = thread.comments;
  if (!first || thread.isResolved) return [];
  return [
    {
      key: thread.id,
      kind: 'thread',
      ...originOf(first),
      file: thread.path,
      line: thread.line ?? thread.originalLine ?? undefined,
      outdated: thread.isOutdated,
      last_human_post: lastHumanPost(thread),
      text: [textOf(first), ...replies.map((post) => `[reply from ${loginOf(post)}] ${textOf(post)}`)].join('\n\n'),
    },
  ];
}

/** A person's comment is kept as they wrote it, quotations included. */
function textOf(post: Post): string {
  return isBot(post) || isRingReply(post) ? readable(post.body) : post.body.replace(/\r\n/g, '\n').trim();
}

function fromPost(post: Post | Review): NewComment[] {
  const state = 'state' in post ? post.state : undefined;
  if (post.isMinimized || isRingReply(post) || state === 'DISMISSED') return [];
  const { comments, complete } = isBot(post) ? unfold(post.body) : { comments: [], complete: true };
  // A bot repeats an unanswered comment in each review, at whatever line it has moved to.
  const folded = comments.map(({ section, file, line, text }): NewComment => ({
    key: digest(loginOf(post), file, text),
    kind: 'folded',
    ...originOf(post),
    file,
    line,
    label: section,
    text,
  }));
  const text = textOf(post);
  const saysNothing =
    (text.length < 200 && PLEASANTRY.test(text)) || BOT_COMMAND.test(text) || (isBot(post) && BOT_CHATTER.test(post.body));
  if (complete && saysNothing) return folded;
  const label = complete ? state?.toLowerCase().replace('_', ' ') : 'summary with folded comments that Ring could not separate';
  return [...folded, { key: post.id, kind: state ? 'review' : 'conversation', ...originOf(post), label, text }];
}

/** Everything that may still ask for something, each once. */
export function commentsOf({ comments, reviews, threads }: Discussion): NewComment[] {
  const all = [...threads.flatMap(fromThread), ...[...reviews, ...comments].flatMap(fromPost)];
  return [...new Map(all.map((comment) => [comment.key, comment])).values()];
}

export function idlePosts({ comments, reviews }: Discussion): number {
  return [...reviews, ...comments].filter((post) => post.body.trim() && !isRingReply(post) && fromPost(post).length === 0).length;
}

/** A failed check is a comment from CI, with the lines that it points at. Failing again on another commit makes a new one. */
export async function commentsOfChecks(github: GitHub, commit: string, checks: CiCheck[]): Promise<NewComment[]> {
  interface Annotation {
    path: string;
    start_line: number;
    annotation_level: string;
    message: string | null;
  }
  const comments: NewComment[] = [];
  for (const { name, url = '', detail = '', annotatedRun } of checks.filter(({ state }) => state === 'failed')) {
    const annotations = annotatedRun === undefined ? [] : await restList<Annotation>(github, `check-runs/${annotatedRun}/annotations`);
    const lines = annotations
      .filter((each) => each.annotation_level !== 'notice')
      .map((each) => `${each.path}:${each.start_line}: ${each.message ?? ''}`);
    // Jobs of different workflows may share a name.
    const twins = comments.filter(({ author }) => author === oneLine(name)).length;
    const text = [`The check ${name} failed.`, detail, ...lines].filter(Boolean).join('\n');
    comments.push({ key: digest(commit, name, twins), kind: 'check', author: oneLine(name), source: 'ci', url, text });
  }
  return comments;
}

/** A comment keeps its id for as long as the review lasts. One that is resolved or deleted since is kept as closed. */
export function mergeComments(known: Comment[], current: NewComment[]): Comment[] {
  const byKey = new Map(current.map((comment) => [comment.key, comment]));
  const knownKeys = new Set(known.map(({ key }) => key));
  const kept = known.map((old) => ({ ...(byKey.get(old.key) ?? { ...old, closed: true }), id: old.id }));
  const added = current
    .filter(({ key }) => !knownKeys.has(key))
    .map((comment, index) => ({ ...comment, id: `C${known.length + index + 1}` }));
  return [...kept, ...added];
}
