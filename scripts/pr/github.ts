// Reads a pull request. GraphQL is the only API that knows whether a thread is resolved.
import { Refusal } from '../shared/errors.js';
import { GitHubError, graphql } from '../shared/forge/gh.js';
import type { Pull } from './state.js';
import type { Target } from './target.js';

export interface Post {
  id: string;
  url: string;
  body: string;
  /** Null for a deleted account. */
  author: { __typename: string; login: string } | null;
  viewerDidAuthor: boolean;
  isMinimized: boolean;
}

export interface Review extends Post {
  state: string;
}

export interface Thread {
  id: string;
  path: string;
  line: number | null;
  originalLine: number | null;
  isResolved: boolean;
  isOutdated: boolean;
  viewerCanReply: boolean;
  viewerCanResolve: boolean;
  comments: (Review & { fullDatabaseId: string })[];
}

export interface Discussion {
  comments: Post[];
  reviews: Review[];
  threads: Thread[];
}

interface Page<T> {
  nodes: (T | null)[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

interface Metadata extends Pick<Pull, 'number' | 'title' | 'body' | 'url' | 'additions' | 'deletions'> {
  id: string;
  state: string;
  isDraft: boolean;
  isCrossRepository: boolean;
  baseRefName: string;
  headRefName: string;
  headRefOid: string;
  mergeable: string;
  reviewDecision: string | null;
  author: { login: string } | null;
  milestone: { title: string } | null;
  headRepository: { nameWithOwner: string } | null;
}

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const POST = 'id url body author { __typename login } viewerDidAuthor isMinimized';
const THREAD_POST = `${POST} state fullDatabaseId`;
const THREAD = `id path line originalLine isResolved isOutdated viewerCanReply viewerCanResolve
  comments(first: 50) { ${PAGE_INFO} nodes { ${THREAD_POST} } }`;
const METADATA = `query($owner: String!, $name: String!, $number: Int!) { repository(owner: $owner, name: $name) { pullRequest(number: $number) {
  id number title body url additions deletions state isDraft isCrossRepository baseRefName headRefName headRefOid mergeable reviewDecision
  author { login } milestone { title } headRepository { nameWithOwner } } } }`;

/** All of one list of a pull request or a thread, from `after` on. */
async function readList<T>(target: Target, owner: { type: string; id: string }, field: string, selection: string, after: string | null = null): Promise<T[]> {
  const query = `query($id: ID!, $after: String) { node(id: $id) { ... on ${owner.type} {
    list: ${field}(first: 100, after: $after) { ${PAGE_INFO} nodes { ${selection} } } } } }`;
  const { node } = await graphql<{ node: { list: Page<T> | null } }>(target.github, query, { id: owner.id, after });
  const nodes = (node.list?.nodes ?? []).filter((each) => each !== null);
  return node.list?.pageInfo.hasNextPage ? [...nodes, ...(await readList<T>(target, owner, field, selection, node.list.pageInfo.endCursor))] : nodes;
}

/** Refuses a pull request that is not open. */
export async function readPull({ github, number }: Target): Promise<Pull> {
  const [owner, name] = github.path.split('/');
  const { repository } = await graphql<{ repository: { pullRequest: Metadata } }>(github, METADATA, { owner, name, number }).catch((error: unknown) => {
    if (!(error instanceof GitHubError) || error.status !== 404) throw error;
    throw new Refusal(`${github.path} has no pull request #${number} that your gh login can see. Check the number, and \`gh auth status\`.`);
  });
  const pull = repository.pullRequest;
  if (pull.state !== 'OPEN') throw new Refusal(`Pull request #${number} is ${pull.state.toLowerCase()}. Only an open one is reviewed or answered.`);
  return {
    id: pull.id,
    number,
    title: pull.title,
    body: pull.body,
    url: pull.url,
    author: pull.author?.login ?? 'ghost',
    draft: pull.isDraft,
    base: pull.baseRefName,
    branch: pull.headRefName,
    commit: pull.headRefOid,
    fork: pull.isCrossRepository ? (pull.headRepository?.nameWithOwner ?? '') : undefined,
    conflicts: pull.mergeable === 'CONFLICTING',
    review_decision: pull.reviewDecision ?? undefined,
    milestone: pull.milestone?.title,
    additions: pull.additions,
    deletions: pull.deletions,
  };
}

export async function readLinks(target: Target, { id }: Pull): Promise<{ labels: string[]; issues: { number: number; title: string; body: string }[] }> {
  const pull = { type: 'PullRequest', id };
  const labels = await readList<{ name: string }>(target, pull, 'labels', 'name');
  return { labels: labels.map(({ name }) => name), issues: await readList(target, pull, 'closingIssuesReferences', 'number title body') };
}

/** Leaves out the user's own pending review, which only they can see. */
export async function readDiscussion(target: Target, { id }: Pull): Promise<Discussion> {
  type ThreadPost = Thread['comments'][number];
  const pull = { type: 'PullRequest', id };
  const isSubmitted = ({ state }: Review): boolean => state !== 'PENDING';
  const comments = await readList<Post>(target, pull, 'comments', POST);
  const reviews = await readList<Review>(target, pull, 'reviews', `${POST} state`);
  const threads: Thread[] = [];
  for (const thread of await readList<Omit<Thread, 'comments'> & { comments: Page<ThreadPost> }>(target, pull, 'reviewThreads', THREAD)) {
    const { nodes, pageInfo } = thread.comments;
    const owner = { type: 'PullRequestReviewThread', id: thread.id };
    const later = pageInfo.hasNextPage ? await readList<ThreadPost>(target, owner, 'comments', THREAD_POST, pageInfo.endCursor) : [];
    const posts = [...nodes, ...later].filter((post) => post !== null).filter(isSubmitted);
    if (posts.length > 0) threads.push({ ...thread, comments: posts });
  }
  return { comments, reviews: reviews.filter(isSubmitted), threads };
}
