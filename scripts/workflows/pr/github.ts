// Reads a pull request. GraphQL is the only API that knows whether a thread is resolved.
import { Refusal } from '../../shared/errors.js';
import { GitHubError, graphql } from '../../git/forge/gh.js';
import type { Pull, State } from './state.js';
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
const ISSUE = 'number title body';
const REVIEW = `${POST} state`;
const THREAD_POST = `${REVIEW} fullDatabaseId`;
const THREAD = `id path line originalLine isResolved isOutdated viewerCanReply viewerCanResolve
  comments(first: 50) { ${PAGE_INFO} nodes { ${THREAD_POST} } }`;
const METADATA = `query($owner: String!, $name: String!, $number: Int!) { repository(owner: $owner, name: $name) { pullRequest(number: $number) {
  id number title body url additions deletions state isDraft isCrossRepository baseRefName headRefName headRefOid mergeable reviewDecision
  author { login } milestone { title } headRepository { nameWithOwner } } } }`;

interface Owner {
  type: string;
  id: string;
}

async function readPages<Pages>(
  target: Target,
  { type, id }: Owner,
  lists: Record<string, string>,
  after: string | null = null,
): Promise<Pages> {
  const fields = Object.entries(lists).map(
    ([field, selection]) => `${field}(first: 100, after: $after) { ${PAGE_INFO} nodes { ${selection} } }`,
  );
  const query = `query($id: ID!, $after: String) { node(id: $id) { ... on ${type} { ${fields.join(' ')} } } }`;
  return (await graphql<{ node: Pages }>(target.github, query, { id, after })).node;
}

/** The whole of a list, given its first page. */
async function readOn<T>(target: Target, owner: Owner, field: string, selection: string, page: Page<T> | null | undefined): Promise<T[]> {
  const nodes = (page?.nodes ?? []).filter((node) => node !== null);
  if (!page?.pageInfo.hasNextPage) return nodes;
  const next = await readPages<Record<string, Page<T> | null>>(target, owner, { [field]: selection }, page.pageInfo.endCursor);
  return [...nodes, ...(await readOn(target, owner, field, selection, next[field]))];
}

/** Refuses a pull request that is not open. */
export async function readPull({ github, number }: Target): Promise<Pull> {
  const [owner, name] = github.path.split('/');
  const { repository } = await graphql<{ repository: { pullRequest: Metadata } }>(github, METADATA, { owner, name, number }).catch(
    (error: unknown) => {
      if (!(error instanceof GitHubError) || error.status !== 404) throw error;
      throw new Refusal(
        `${github.path} has no pull request #${number} that your gh login can see. Check the number, and \`gh auth status\`.`,
      );
    },
  );
  const pull = repository.pullRequest;
  if (pull.state !== 'OPEN')
    throw new Refusal(`Pull request #${number} is ${pull.state.toLowerCase()}. Only an open one is reviewed or answered.`);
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

export async function readLinks(target: Target, { id }: Pull): Promise<Pick<State, 'labels' | 'issues'>> {
  type Pages = { labels: Page<{ name: string }> | null; closingIssuesReferences: Page<State['issues'][number]> | null };
  const pull = { type: 'PullRequest', id };
  const first = await readPages<Pages>(target, pull, { labels: 'name', closingIssuesReferences: ISSUE });
  return {
    labels: (await readOn(target, pull, 'labels', 'name', first.labels)).map(({ name }) => name),
    issues: await readOn(target, pull, 'closingIssuesReferences', ISSUE, first.closingIssuesReferences),
  };
}

/** Leaves out the user's own pending review, which only they can see. */
export async function readDiscussion(target: Target, { id }: Pull): Promise<Discussion> {
  type PagedThread = Omit<Thread, 'comments'> & { comments: Page<Thread['comments'][number]> };
  type Pages = { comments: Page<Post>; reviews: Page<Review> | null; reviewThreads: Page<PagedThread> };
  const pull = { type: 'PullRequest', id };
  const isSubmitted = ({ state }: Review): boolean => state !== 'PENDING';
  const first = await readPages<Pages>(target, pull, { comments: POST, reviews: REVIEW, reviewThreads: THREAD });
  const threads: Thread[] = [];
  for (const thread of await readOn(target, pull, 'reviewThreads', THREAD, first.reviewThreads)) {
    const posts = await readOn(target, { type: 'PullRequestReviewThread', id: thread.id }, 'comments', THREAD_POST, thread.comments);
    if (posts.some(isSubmitted)) threads.push({ ...thread, comments: posts.filter(isSubmitted) });
  }
  return {
    comments: await readOn(target, pull, 'comments', POST, first.comments),
    reviews: (await readOn(target, pull, 'reviews', REVIEW, first.reviews)).filter(isSubmitted),
    threads,
  };
}
