// Generated from scripts/pr/github.ts by `npm run compile`. Do not edit.
import { Refusal } from "../shared/errors.js";
import { GitHubError, graphql } from "../shared/forge/gh.js";
const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
const POST = "id url body author { __typename login } viewerDidAuthor isMinimized";
const THREAD_POST = `${POST} state fullDatabaseId`;
const THREAD = `id path line originalLine isResolved isOutdated viewerCanReply viewerCanResolve
  comments(first: 50) { ${PAGE_INFO} nodes { ${THREAD_POST} } }`;
const METADATA = `query($owner: String!, $name: String!, $number: Int!) { repository(owner: $owner, name: $name) { pullRequest(number: $number) {
  id number title body url additions deletions state isDraft isCrossRepository baseRefName headRefName headRefOid mergeable reviewDecision
  author { login } milestone { title } headRepository { nameWithOwner } } } }`;
async function readList(target, owner, field, selection, after = null) {
  const query = `query($id: ID!, $after: String) { node(id: $id) { ... on ${owner.type} {
    list: ${field}(first: 100, after: $after) { ${PAGE_INFO} nodes { ${selection} } } } } }`;
  const { node } = await graphql(target.github, query, { id: owner.id, after });
  const nodes = (node.list?.nodes ?? []).filter((each) => each !== null);
  return node.list?.pageInfo.hasNextPage ? [...nodes, ...await readList(target, owner, field, selection, node.list.pageInfo.endCursor)] : nodes;
}
export async function readPull({ github, number }) {
  const [owner, name] = github.path.split("/");
  const { repository } = await graphql(github, METADATA, { owner, name, number }).catch((error) => {
    if (!(error instanceof GitHubError) || error.status !== 404) throw error;
    throw new Refusal(`${github.path} has no pull request #${number} that your gh login can see. Check the number, and \`gh auth status\`.`);
  });
  const pull = repository.pullRequest;
  if (pull.state !== "OPEN") throw new Refusal(`Pull request #${number} is ${pull.state.toLowerCase()}. Only an open one is reviewed or answered.`);
  return {
    id: pull.id,
    number,
    title: pull.title,
    body: pull.body,
    url: pull.url,
    author: pull.author?.login ?? "ghost",
    draft: pull.isDraft,
    base: pull.baseRefName,
    branch: pull.headRefName,
    commit: pull.headRefOid,
    fork: pull.isCrossRepository ? pull.headRepository?.nameWithOwner ?? "" : void 0,
    conflicts: pull.mergeable === "CONFLICTING",
    review_decision: pull.reviewDecision ?? void 0,
    milestone: pull.milestone?.title,
    additions: pull.additions,
    deletions: pull.deletions
  };
}
export async function readLinks(target, { id }) {
  const pull = { type: "PullRequest", id };
  const labels = await readList(target, pull, "labels", "name");
  return { labels: labels.map(({ name }) => name), issues: await readList(target, pull, "closingIssuesReferences", "number title body") };
}
export async function readDiscussion(target, { id }) {
  const pull = { type: "PullRequest", id };
  const isSubmitted = ({ state }) => state !== "PENDING";
  const comments = await readList(target, pull, "comments", POST);
  const reviews = await readList(target, pull, "reviews", `${POST} state`);
  const threads = [];
  for (const thread of await readList(target, pull, "reviewThreads", THREAD)) {
    const { nodes, pageInfo } = thread.comments;
    const owner = { type: "PullRequestReviewThread", id: thread.id };
    const later = pageInfo.hasNextPage ? await readList(target, owner, "comments", THREAD_POST, pageInfo.endCursor) : [];
    const posts = [...nodes, ...later].filter((post) => post !== null).filter(isSubmitted);
    if (posts.length > 0) threads.push({ ...thread, comments: posts });
  }
  return { comments, reviews: reviews.filter(isSubmitted), threads };
}
