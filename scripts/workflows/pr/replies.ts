// What to answer to each comment, given the user's decisions and the pull request as it is now.
import { oneLine, plain } from '../../shared/markdown.js';
import { contains } from '../../git/work-tree.js';
import { digest, lastHumanPost } from './comments.js';
import { commitOfFix, verifiedCommit } from './fixes.js';
import type { Discussion } from './github.js';
import { placeOf, type Item } from './items.js';
import { hasReply } from './marker.js';
import type { Decision, Reply, State } from './state.js';

export interface DueReply extends Reply {
  /** The reply is on GitHub, and only resolving is left. */
  posted: boolean;
  /** A reply goes to the first comment of its thread. */
  replyTo?: string;
}

export interface Plan {
  due: DueReply[];
  held: { id: string; why: string }[];
  /** The keys of the replies that need nothing more. */
  settled: string[];
}

type Decided = Item & { decision: Decision };

/** A failed check has no one to answer, and a reviewer's finding is posted only where the user asks. */
export function wantsReply(item: Item): item is Decided {
  return item.decision !== undefined && (item.comment ? item.comment.kind !== 'check' : item.decision.action === 'comment');
}

/** Made of what GitHub knows and the action alone, so that another clone, or reworded text, cannot repeat a reply. */
export function replyKey({ comment, decision, file, title }: Decided): string {
  return digest(comment?.key ?? [file, title], decision.action, decision.last_human_post);
}

export function planReplies(root: string, state: State, items: Item[], head: string, discussion: Discussion): Plan {
  const plan: Plan = { due: [], held: [], settled: [] };
  const verified = verifiedCommit(root, state, head);
  for (const item of items.filter(wantsReply)) {
    const { id, comment, decision } = item;
    const key = replyKey(item);
    const thread = discussion.threads.find((candidate) => candidate.id === comment?.key);
    const posted = hasReply(thread?.comments ?? discussion.comments, key);
    // Only its author closes what a person raised and nobody changed.
    const isSettled =
      decision.action === 'fix' || decision.action === 'done' || (decision.action !== 'comment' && !decision.last_human_post);
    const isQuiet = thread && lastHumanPost(thread) === decision.last_human_post;
    const resolve = isSettled && isQuiet === true && thread.viewerCanResolve;
    const isGone = comment?.kind === 'thread' && (!thread || thread.isResolved);
    // A thread that Ring resolved and someone opened again stays open.
    if (isGone || (posted && (!resolve || state.answered.includes(key)))) {
      plan.settled.push(key);
      continue;
    }
    const hindrances: [boolean, string][] = [
      [thread !== undefined && !isQuiet, 'someone has written in the thread since the decision: run `ring pr open`'],
      [thread?.viewerCanReply === false, 'your GitHub account may not reply there'],
      [decision.action === 'fix' && !state.verified?.fixes.includes(id), 'the fix is not verified: run `ring pr verify`'],
      [decision.action === 'fix' && !verified, 'the verified fix is not on the pull request: commit it, then `ring pr push`'],
      [
        decision.action === 'done' && !contains(root, head, decision.commit),
        `the reviewed commit ${decision.commit.slice(0, 7)} is not on the pull request`,
      ],
    ];
    const why = hindrances.find(([holds]) => holds)?.[1];
    if (why) plan.held.push({ id, why });
    else {
      const text = replyText(item, decision.action === 'fix' && verified ? commitOfFix(root, item, verified) : decision.commit);
      const body = (thread ? text : `${referenceTo(item)}: ${text}`).replaceAll('<!--', '&lt;!--');
      plan.due.push({ id, key, body, thread: thread?.id, resolve, posted, replyTo: thread?.comments[0]?.fullDatabaseId });
    }
  }
  return plan;
}

/** Text that the user did not write must not notify anyone or command a bot. */
function inert(text: string): string {
  return oneLine(text).replace(/(`[^`]*`)|@(?=\w)/g, (_, code: string | undefined) => code ?? '@\u200B');
}

function replyText({ decision: { action, reason }, judgements, finding, title }: Decided, commit: string): string {
  const reviewersWord = (verdict: string): string =>
    inert(judgements.find(({ judgement }) => judgement.verdict === verdict)?.judgement.why ?? '');
  const texts = {
    fix: `Fixed in ${commit}. ${reason ?? ''}`,
    done: `Already addressed as of ${commit}. ${reason ?? reviewersWord('fixed')}`,
    skip: `Not changing this: ${reason}`,
    defer: `Deferred: ${reason}`,
    contest: reason ?? `I see this differently. ${reviewersWord('contest')}`,
    comment: reason ?? inert(finding ? `${title.replace(/\.$/, '')}. ${finding.failure} Suggested: ${finding.fix}` : title),
  };
  return texts[action].trim();
}

function referenceTo(item: Item): string {
  const { comment, title } = item;
  const place = inert(plain(placeOf(item)));
  return comment
    ? `On [${comment.author}'s comment](${comment.url}) (${place && `${place}, `}"${inert(plain(oneLine(title, 60)))}")`
    : `In ${place}`;
}
