// Generated from scripts/workflows/pr/github.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { GitHubError, graphql } from "../../git/forge/gh.js";
const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
const POST = "id url body author { __typename login } viewerDidAuthor isMinimized";
const ISSUE = "number title body";
const REVIEW = `${POST} state`;
const THREAD_POST = `${REVIEW} fullDatabaseId`;
const THREAD = `id path line originalLine isResolved isOutdated viewerCanReply viewerCanResolve
  comments(first: 50) { ${PAGE_INFO} nodes { ${THREAD_POST} } }`;
const METADATA = `query($owner: String!, $name: String!, $number: Int!) { repository(owner: $owner, name: $name) { pullRequest(number: $number) {
  id number title body url additions deletions state isDraft isCrossRepository baseRefName headRefName headRefOid mergeable reviewDecision
  author { login } milestone { title } headRepository { nameWithOwner } } } }`;
async function readPages(target, { type, id }, lists, after = null) {
  const fields = Object.entries(lists).map(
    ([field, selection]) => `${field}(first: 100, after: $after) { ${PAGE_INFO} nodes { ${selection} } }`
  );
  const query = `query($id: ID!, $after: String) { node(id: $id) { ... on ${type} { ${fields.join(" ")} } } }`;
  return (await graphql(target.github, query, { id, after })).node;
}
async function readOn(target, owner, field, selection, page) {
  const nodes = (page?.nodes ?? []).filter((node) => node !== null);
  if (!page?.pageInfo.hasNextPage) return nodes;
  const next = await readPages(target, owner, { [field]: selection }, page.pageInfo.endCursor);
  return [...nodes, ...await readOn(target, owner, field, selection, next[field])];
}
export async function readPull({ github, number }) {
  const [owner, name] = github.path.split("/");
  const { repository } = await graphql(github, METADATA, { owner, name, number }).catch(
    (error) => {
      if (!(error instanceof GitHubError) || error.status !== 404) throw error;
      throw new Refusal(
        `${github.path} has no pull request #${number} that your gh login can see. Check the number, and \`gh auth status\`.`
      );
    }
  );
  const pull = repository.pullRequest;
  if (pull.state !== "OPEN")
    throw new Refusal(`Pull request #${number} is ${pull.state.toLowerCase()}. Only an open one is reviewed or answered.`);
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
  const first = await readPages(target, pull, { labels: "name", closingIssuesReferences: ISSUE });
  return {
    labels: (await readOn(target, pull, "labels", "name", first.labels)).map(({ name }) => name),
    issues: await readOn(target, pull, "closingIssuesReferences", ISSUE, first.closingIssuesReferences)
  };
}
export async function readDiscussion(target, { id }) {
  const pull = { type: "PullRequest", id };
  const isSubmitted = ({ state }) => state !== "PENDING";
  const first = await readPages(target, pull, { comments: POST, reviews: REVIEW, reviewThreads: THREAD });
  const threads = [];
  for (const thread of await readOn(target, pull, "reviewThreads", THREAD, first.reviewThreads)) {
    const posts = await readOn(target, { type: "PullRequestReviewThread", id: thread.id }, "comments", THREAD_POST, thread.comments);
    if (posts.some(isSubmitted)) threads.push({ ...thread, comments: posts.filter(isSubmitted) });
  }
  return {
    comments: await readOn(target, pull, "comments", POST, first.comments),
    reviews: (await readOn(target, pull, "reviews", REVIEW, first.reviews)).filter(isSubmitted),
    threads
  };
}
