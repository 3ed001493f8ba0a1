// GitHub on loopback, for the real `gh`. GraphQL runs against GitHub's published schema, so a field that GitHub
// lacks fails here too. Branches live in real bare repositories.
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { buildClientSchema, execute, parse, validate } from 'graphql';
import { expect, onTestFinished } from 'vitest';
import { REPO_ROOT, commitAll, git, scratchDir, scratchRepo, writeFiles, type Files } from './project.js';

export const VIEWER = 'me';
export const ORIGIN = 'http://github.localhost';
const TOKEN = 'test-token';
const published = JSON.parse(fs.readFileSync(path.join(REPO_ROOT, 'node_modules/@octokit/graphql-schema/schema.json'), 'utf8'));
const schema = buildClientSchema(published.data ?? published, { assumeValid: true });

let serial = 5_000_000_000;

/** A login that ends in `[bot]` is an app. Null is a deleted account. */
export function post(login: string | null, body: string, more = {}) {
  const id = ++serial;
  const author = login && { __typename: login.endsWith('[bot]') ? 'Bot' : 'User', login: login.replace('[bot]', '') };
  const url = `${ORIGIN}/acme/shop/pull/7#c${id}`;
  return {
    id: `N_${id}`,
    fullDatabaseId: String(id),
    url,
    body,
    author,
    viewerDidAuthor: login === VIEWER,
    isMinimized: false,
    state: 'SUBMITTED',
    ...more,
  };
}

export function review(login: string, body: string, state = 'COMMENTED') {
  return post(login, body, { state });
}

export function thread(file: string, line: number, posts: ReturnType<typeof post>[], more = {}) {
  const flags = { isResolved: false, isOutdated: false, viewerCanReply: true, viewerCanResolve: true };
  return { id: `PRRT_${++serial}`, path: file, line: line as number | null, originalLine: line, posts, ...flags, ...more };
}

export function checkRun(name: string, conclusion: string | null, more = {}) {
  const output = { title: null, summary: null, annotations_count: 0 };
  return {
    id: ++serial,
    name,
    status: conclusion ? 'completed' : 'in_progress',
    conclusion,
    html_url: `${ORIGIN}/runs/${serial}`,
    check_suite: { id: 1 },
    output,
    ...more,
  };
}

function connection(items: unknown[]) {
  return ({ first, after }: { first?: number; after?: string }) => {
    if (!first || first > 100) throw new Error('You must provide a `first` value of at most 100.');
    const from = after ? Number(atob(after)) : 0;
    return {
      nodes: items.slice(from, from + first),
      pageInfo: { hasNextPage: from + first < items.length, endCursor: btoa(String(from + first)) },
    };
  };
}

interface Call {
  method: string;
  path: string;
  body: { query?: string; variables?: Record<string, unknown>; body?: string; sha?: string; merge_method?: string };
  isWrite: boolean;
}
type Response = [status: number, body: unknown, headers?: Record<string, string>];

export interface Scene {
  base: Files;
  /** What the pull request changes. */
  change: Files;
  fork?: boolean;
}

/** `acme/shop` with pull request 7, and a clone of it on `main`. */
export async function startGitHub({ base, change, fork = false }: Scene) {
  const author = scratchRepo(base);
  const [bare, clone] = [scratchDir(), scratchDir()];
  const headRepo = fork ? scratchDir() : bare;
  for (const dir of new Set([bare, headRepo])) git(author, 'clone', '-q', '--bare', '.', dir);
  git(author, 'clone', '-q', bare, clone);
  git(clone, 'remote', 'set-url', 'origin', `${ORIGIN}/acme/shop.git`);
  git(clone, 'config', '--add', `url.${bare}.insteadOf`, `${ORIGIN}/acme/shop.git`);
  git(clone, 'config', '--add', `url.${headRepo}.insteadOf`, `${ORIGIN}/stranger/shop.git`);
  const branch = fork ? 'main' : 'feat/discount';

  const github = {
    clone,
    bare,
    headRepo,
    /** Fields of the pull request to override. */
    pull: {} as Record<string, unknown>,
    mergeableState: 'clean',
    comments: [] as ReturnType<typeof post>[],
    reviews: [] as ReturnType<typeof post>[],
    threads: [] as ReturnType<typeof thread>[],
    /** By commit. */
    ci: {} as Record<string, { check_runs?: object[]; statuses?: object[]; workflow_runs?: object[] }>,
    annotations: [] as object[],
    calls: [] as Call[],
    /** Requests for any other host. They are refused. */
    strays: [] as string[],
    /** May answer in GitHub's place. With `carryOut`, the request takes effect and only its answer is lost. */
    intercept: undefined as
      ((call: Call, carryOut: () => Promise<Response>) => Response | undefined | Promise<Response | undefined>) | undefined,
    head: () => git(headRepo, 'rev-parse', branch),
    /** The pull request's author pushes a commit. */
    push(files: Files) {
      writeFiles(author, files);
      const commit = commitAll(author, 'Add a discount');
      git(author, 'push', '-q', headRepo, `HEAD:refs/heads/${branch}`);
      return commit;
    },
  };
  github.push(change);

  const threadNode = (each: ReturnType<typeof thread>) => ({
    __typename: 'PullRequestReviewThread',
    ...each,
    comments: connection(each.posts),
  });
  const pullNode = () => ({
    __typename: 'PullRequest',
    ...{ id: 'PR_7', number: 7, title: 'Add a discount', body: 'Closes #3', url: `${ORIGIN}/acme/shop/pull/7`, additions: 3, deletions: 1 },
    ...{ state: 'OPEN', isDraft: false, mergeable: 'MERGEABLE', baseRefName: 'main', headRefName: branch, headRefOid: github.head },
    isCrossRepository: fork,
    headRepository: { nameWithOwner: fork ? 'stranger/shop' : 'acme/shop' },
    author: { __typename: 'User', login: fork ? 'stranger' : VIEWER },
    labels: connection([{ name: 'pricing' }]),
    closingIssuesReferences: connection([{ number: 3, title: 'Discounts', body: 'Never below zero.' }]),
    comments: connection(github.comments),
    reviews: connection(github.reviews),
    reviewThreads: connection(github.threads.map(threadNode)),
    ...github.pull,
  });
  const rootValue = {
    repository: ({ owner, name }: { owner: string; name: string }) => ({
      pullRequest({ number }: { number: number }) {
        if (`${owner}/${name}#${number}` !== 'acme/shop#7')
          throw new Error(`Could not resolve to a PullRequest with the number of ${number}.`);
        git(bare, 'fetch', '-q', headRepo, `+refs/heads/${branch}:refs/pull/7/head`);
        return pullNode();
      },
    }),
    node: ({ id }: { id: string }) => (id === 'PR_7' ? pullNode() : github.threads.filter((each) => each.id === id).map(threadNode)[0]),
    resolveReviewThread: ({ input }: { input: { threadId: string } }) => ({
      thread: Object.assign(github.threads.find(({ id }) => id === input.threadId) ?? {}, { isResolved: true }),
    }),
  };

  async function answerGraphql({ query = '', variables }: Call['body']): Promise<Response> {
    const document = parse(query);
    const invalid = validate(schema, document);
    const { data, errors } =
      invalid.length > 0 ? { data: undefined, errors: invalid } : await execute({ schema, document, rootValue, variableValues: variables });
    return [
      200,
      { data, errors: errors?.map(({ message }) => ({ message, ...(message.startsWith('Could not resolve') && { type: 'NOT_FOUND' }) })) },
    ];
  }

  function answerRest({ method, path: requested, body }: Call): Response {
    const url = new URL(requested, ORIGIN);
    const route = `${method} ${url.pathname.replace('/repos/acme/shop/', '')}`;
    const paged = (items: object[], key?: string): Response => {
      const [size, page] = [Math.min(100, Number(url.searchParams.get('per_page') ?? 30)), Number(url.searchParams.get('page') ?? 1)];
      const part = items.slice((page - 1) * size, page * size);
      url.searchParams.set('page', String(page + 1));
      return [
        200,
        key ? { total_count: items.length, [key]: part } : part,
        page * size < items.length ? { link: `<${url}>; rel="next"` } : {},
      ];
    };
    const sha = /commits\/(\w+)/.exec(route)?.[1] ?? url.searchParams.get('head_sha') ?? '';
    const ofCommit = (key: 'check_runs' | 'statuses' | 'workflow_runs') =>
      paged(
        (github.ci[sha]?.[key] ?? []).map((run) => ({ head_sha: sha, ...run })),
        key,
      );
    if (/^GET commits\/\w+\/check-runs$/.test(route)) {
      const isKnown = [bare, headRepo].some((dir) => git(dir, 'rev-list', '--all').includes(sha));
      return isKnown ? ofCommit('check_runs') : [422, { message: `No commit found for SHA: ${sha}` }];
    }
    if (/^GET commits\/\w+\/status$/.test(route)) return ofCommit('statuses');
    if (route === 'GET actions/runs') return ofCommit('workflow_runs');
    if (/^GET check-runs\/\d+\/annotations$/.test(route)) return paged(github.annotations);
    if (route === 'GET pulls')
      return paged(url.searchParams.get('head') === `${fork ? 'stranger' : 'acme'}:${branch}` ? [{ number: 7 }] : []);
    if (route === 'GET pulls/7')
      return [
        200,
        { number: 7, title: 'Add a discount', draft: false, mergeable_state: github.mergeableState, head: { sha: github.head() } },
      ];
    if (route === 'PUT pulls/7/merge') {
      if (body.sha !== github.head()) return [409, { message: 'Head branch was modified. Review and try the merge again.' }];
      git(bare, 'update-ref', 'refs/heads/main', body.sha);
      return [200, { sha: body.sha, merged: true, message: 'Pull Request successfully merged' }];
    }
    const repliedTo = /^POST pulls\/7\/comments\/(\d+)\/replies$/.exec(route)?.[1];
    const list =
      route === 'POST issues/7/comments'
        ? github.comments
        : github.threads.find(({ posts }) => posts[0]?.fullDatabaseId === repliedTo)?.posts;
    if (!list) return [404, { message: 'Not Found' }];
    if (!body.body || body.body.length > 65_536) return [422, { message: 'Validation Failed', errors: [{ message: 'Body is too long' }] }];
    list.push(post(VIEWER, body.body));
    return [201, { id: serial, body: body.body }];
  }

  async function answer(request: http.IncomingMessage, text: string): Promise<Response> {
    const url = new URL(request.url ?? '', ORIGIN);
    if (url.host !== 'api.github.localhost') {
      github.strays.push(url.host);
      return [403, { message: 'This test reaches no other host.' }];
    }
    if (request.headers.authorization !== `token ${TOKEN}`) return [401, { message: 'Bad credentials' }];
    const [method, body] = [request.method ?? '', JSON.parse(text || '{}')];
    const isGraphql = url.pathname === '/graphql';
    const call = {
      method,
      path: url.pathname + url.search,
      body,
      isWrite: isGraphql ? body.query.startsWith('mutation') : method !== 'GET',
    };
    github.calls.push(call);
    const carryOut = async () => (isGraphql ? answerGraphql(body) : answerRest(call));
    return (await github.intercept?.(call, carryOut)) ?? carryOut();
  }

  const server = http.createServer(async (request, response) => {
    const [status, body, headers] = await answer(request, Buffer.concat(await request.toArray()).toString());
    response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers }).end(JSON.stringify(body));
  });
  server.on('connect', (request, socket) => {
    github.strays.push(request.url ?? '');
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const proxy = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return Object.assign(github, {
    /** The server is gh's proxy for every scheme and forwards nothing, and git may use only local paths. */
    env: {
      ...{ HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NO_PROXY: '', GIT_ALLOW_PROTOCOL: 'file' },
      ...{ GH_HOST: 'github.localhost', GH_TOKEN: TOKEN, GH_CONFIG_DIR: scratchDir(), GH_NO_UPDATE_NOTIFIER: '1' },
      ...{ RING_OFFLINE: '', RING_POST_PAUSE_MS: '0' },
    },
    writes: () => github.calls.filter(({ isWrite }) => isWrite),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  });
}

export type FakeGitHub = Awaited<ReturnType<typeof startGitHub>>;

/** Ends with the running test, which fails if anything asked for another host. */
export async function gitHubForTest(scene: Scene): Promise<FakeGitHub> {
  const github = await startGitHub(scene);
  onTestFinished(async () => {
    await github.close();
    expect(github.strays).toEqual([]);
  });
  return github;
}
