// Needs: gh.
import { describe, expect, test } from 'vitest';
import { ORIGIN, checkRun, gitHubForTest } from '../../support/github.js';
import { git, scratchRepo } from '../../support/project.js';
import { serve } from '../../support/serve.js';
import { CHECKED, commit, driver } from './scene.js';

async function onGitHub() {
  const github = await gitHubForTest({ base: CHECKED, change: { 'a.txt': '' } });
  git(github.clone, 'fetch', '-q');
  git(github.clone, 'switch', '-q', 'feat/discount');
  return { github, root: github.clone, ...driver(github.clone, github.env) };
}

const workflow = (id: number, conclusion: string | null, more = {}) => ({
  ...checkRun('CI', conclusion),
  id,
  check_suite_id: id,
  workflow_id: 1,
  event: 'pull_request',
  ...more,
});

describe('on GitHub', () => {
  test('CI is that of this commit alone', async () => {
    const { github, root, branch, refused } = await onGitHub();
    const passing = checkRun('unit', 'success');
    const stateWith = async (ci: object) => {
      github.ci[github.head()] = ci;
      const { json, code } = await branch('ci', '--json');
      return `${json.state} ${code}`;
    };
    github.ci[git(root, 'rev-parse', 'main')] = { check_runs: [passing] };
    expect(await stateWith({})).toBe('none 1');
    expect(await stateWith({ check_runs: [checkRun('deploy', 'skipped')] })).toBe('none 1');
    expect(await stateWith({ check_runs: [passing, checkRun('deploy', 'skipped'), checkRun('advice', 'neutral')] })).toBe('passed 0');
    expect(await stateWith({ check_runs: [...Array(100).fill(passing), checkRun('slow', 'timed_out')] })).toBe('failed 1');
    expect(await stateWith({ check_runs: [passing], statuses: [{ context: 'jenkins', state: 'pending' }] })).toBe('pending 1');
    expect(await stateWith({ check_runs: [passing], workflow_runs: [workflow(2, null)] })).toBe('pending 1');
    expect(await stateWith({ check_runs: [passing], workflow_runs: [workflow(2, 'startup_failure')] })).toBe('failed 1');
    const twice = { check_runs: [checkRun('unit', 'cancelled'), { ...passing, check_suite: { id: 2 } }] };
    expect(await stateWith({ ...twice, workflow_runs: [workflow(1, 'cancelled'), workflow(2, 'success')] })).toBe('passed 0');
    expect(await stateWith({ ...twice, workflow_runs: [workflow(1, 'cancelled', { event: 'push' }), workflow(2, 'success')] })).toBe(
      'failed 1',
    );
    commit(root, { 'b.txt': '' });
    expect(await refused('ci')).toContain('Push it first');
    expect((await branch('ci', '--wait', 'soon')).code).toBe(2);
  });

  test('--wait outlasts the gap before the first check', async () => {
    const { github, ok } = await onGitHub();
    const stages = [[], [checkRun('unit', null)], [checkRun('unit', 'success')]];
    github.intercept = ({ path }) => void (path.includes('check-runs') && (github.ci[github.head()] = { check_runs: stages.shift() }));
    expect((await ok('ci', '--wait', '60')).stdout).toContain('passed (1 passed)');
  });

  test("a merge needs green CI, no branch rule in its way and the user's word, and names the commit", async () => {
    const { github, root, ok, refused, agreed } = await onGitHub();
    const head = commit(root, { 'b.txt': '' });
    expect(await refused('merge')).toContain('Push or pull first');
    expect((await agreed('push', '--unchecked')).stdout).toContain(`${ORIGIN}/acme/shop/compare/main...feat/discount`);
    github.ci[head] = { check_runs: [checkRun('unit', 'failure')] };
    expect(await refused('merge', '--no-ci')).toContain('failed: unit');
    github.ci[head] = { check_runs: [checkRun('unit', 'success')] };
    github.mergeableState = 'blocked';
    expect(await refused('merge')).toContain('a branch rule blocks it');
    github.mergeableState = 'clean';
    await ok('merge', '--method', 'squash');
    await refused('merge', '--method', 'squash', '--confirm');
    expect(github.writes()).toEqual([]);
    expect((await agreed('merge', '--method', 'squash')).stdout).toContain(`Merged #7 into main as ${head}`);
    expect(github.writes().map(({ body }) => body)).toEqual([{ sha: head, merge_method: 'squash' }]);
  });
});

const pipeline = (id: number, sha: string, status: string) => ({
  id,
  sha,
  ref: 'main',
  source: 'push',
  status,
  web_url: 'https://ci.invalid',
});
const FORGES = {
  gitlab: {
    token: 'GITLAB_TOKEN',
    merge: ' --auto-merge=false --yes',
    endpoint: (sha: string) => `/api/v4/projects/acme%2Fshop/pipelines?sha=${sha}&`,
    words: { passed: 'success', failed: 'failed', pending: 'manual' },
    pages: (sha: string, word: string) => [[pipeline(9, 'other', 'success'), pipeline(1, sha, 'canceled')], [pipeline(2, sha, word)], []],
  },
  forgejo: {
    token: 'GITEA_TOKEN',
    merge: 'tea pulls merge NUMBER --style rebase',
    endpoint: (sha: string) => `/api/v1/repos/acme/shop/commits/${sha}/status?`,
    words: { passed: 'success', failed: 'error', pending: 'pending' },
    pages: (_: string, word: string) => [
      { statuses: [{ context: 'a', status: 'success' }] },
      { statuses: [{ context: 'b', status: word }] },
      { statuses: null },
    ],
  },
  bitbucket: {
    token: 'BITBUCKET_TOKEN',
    merge: '',
    endpoint: (sha: string) => `/2.0/repositories/acme/shop/commit/${sha}/statuses?`,
    words: { passed: 'SUCCESSFUL', failed: 'STOPPED', pending: 'INPROGRESS' },
    pages: (_: string, word: string) => [
      { values: [{ key: 'a', state: 'SUCCESSFUL' }], next: 'more' },
      { values: [{ key: 'b', state: word }] },
    ],
  },
};

test.each(Object.entries(FORGES))('CI on %s, from the address in the setting', async (kind, { token, endpoint, words, pages, merge }) => {
  const root = scratchRepo();
  git(root, 'switch', '-qc', 'feat/x');
  const sha = commit(root, { 'a.txt': '' });
  let word = '';
  const server = await serve(({ url = '', headers }, response) => {
    const page =
      url.startsWith(endpoint(sha)) && headers.authorization === 'Bearer t' && pages(sha, word)[Number(/&page=(\d+)/.exec(url)?.[1]) - 1];
    response.writeHead(page ? 200 : 404).end(JSON.stringify(page || {}));
  });
  git(root, 'remote', 'add', 'origin', 'git@git.invalid:acme/shop.git');
  git(root, 'update-ref', 'refs/remotes/origin/main', 'main');
  git(root, 'config', 'ring.forge', kind);
  git(root, 'config', 'ring.forgeUrl', server.url);

  expect([await driver(root).refused('ci'), server.requests]).toEqual([expect.stringContaining('RING_OFFLINE=1'), []]);
  const online = { RING_OFFLINE: '', GIT_ALLOW_PROTOCOL: 'file' };
  expect(await driver(root, online).refused('ci')).toMatch(/needs a token in \w+_TOKEN/);
  const { branch, agreed } = driver(root, { ...online, [token]: 't' });
  for (const [state, said] of Object.entries(words)) {
    word = said;
    expect((await branch('ci', '--json')).json).toMatchObject({ commit: sha, state });
  }
  word = words.passed;
  expect((await agreed('merge', '--method', 'rebase')).stdout).toMatch(new RegExp(`not merged yet.*${sha.slice(0, 7)}.*${merge}\n`));
});

test("GitLab's merged-results pipeline counts for the commit that it tested, and for no later one", async () => {
  const root = scratchRepo();
  const tested = commit(root, { 'a.txt': '' });
  const later = commit(root, { 'b.txt': '' });
  const server = await serve(({ url = '' }, response) => {
    const merged = (id: number, status: string) => ({ id, sha: `merge${id}`, ref: 'refs/merge-requests/7/merge', status });
    const replies: [RegExp, unknown][] = [
      [/commits\/\w+\/merge_requests$/, [{ iid: 7, state: 'opened' }]],
      [/merge_requests\/7\/pipelines.*&page=1$/, [merged(2, 'failed'), merged(1, 'success')]],
      [/commits\/merge2$/, { parent_ids: ['target', tested] }],
    ];
    response.end(JSON.stringify(replies.find(([pattern]) => pattern.test(url))?.[1] ?? []));
  });
  git(root, 'remote', 'add', 'origin', 'git@git.invalid:acme/shop.git');
  git(root, 'update-ref', 'refs/remotes/origin/main', 'main');
  git(root, 'config', 'ring.forge', 'gitlab');
  git(root, 'config', 'ring.forgeUrl', server.url);
  const { branch } = driver(root, { RING_OFFLINE: '', GIT_ALLOW_PROTOCOL: 'file' });
  expect((await branch('ci', '--commit', tested, '--json')).json).toMatchObject({ state: 'failed' });
  expect((await branch('ci', '--json')).json).toMatchObject({ commit: later, state: 'none' });
});
