// Needs: gh, ps.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram } from '../../../scripts/shared/process.js';
import { ORIGIN, VIEWER, checkRun, post, review, thread } from '../../support/github.js';
import { commitAll, git, readFile, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { CHANGE, HOSTILE, scene } from './scene.js';

const times = <T>(amount: number, make: (index: number) => T) => Array.from({ length: amount }, (_, index) => make(index));

describe('ring pr open', () => {
  test('reads every page of every source, and prints a short summary', async () => {
    const { github, root, ok } = await scene();
    github.threads.push(
      ...times(230, (index) => thread('price.js', 1, [post('ana', `Point ${index}`)], { isResolved: index % 2 === 1 })),
      thread(
        'price.js',
        1,
        times(160, (index) => post(index % 2 ? null : 'bo', `Turn ${index}`)),
        { isOutdated: true, line: null },
      ),
      thread('price.js', 1, [post(VIEWER, 'My unsent draft', { state: 'PENDING' })]),
    );
    github.comments.push(...times(104, () => post('bo', 'LGTM 👍')), post('bo', HOSTILE), post('bo', 'Spam', { isMinimized: true }));
    const folded =
      '<details>\n<summary>♻️ Duplicate comments (1)</summary>\n<details>\n<summary>label.js (1)</summary>\n\n`1-2`: **Guard the user.**\n</details>\n</details>';
    github.reviews.push(
      ...times(101, () => review('ana', '')),
      ...times(2, () => review('rabbit[bot]', `**Actionable comments posted: 0**\n${folded}`)),
      review('ana', 'Needs a test.', 'CHANGES_REQUESTED'),
      review('bo', 'Withdrawn.', 'DISMISSED'),
    );
    const failing = checkRun('unit', 'failure', { output: { title: '1 failed', summary: null, annotations_count: 101 } });
    github.ci[github.head()] = {
      check_runs: [...times(110, (index) => checkRun(`job ${index}`, index ? 'success' : 'skipped')), failing],
      statuses: [{ context: 'coverage', state: 'error', description: 'Fell by 3%', target_url: null }],
    };
    github.annotations = times(101, (index) => ({
      path: 'price.js',
      start_line: index + 1,
      annotation_level: 'failure',
      message: 'Wrong',
    }));

    const { comments, resolved_threads } = (await ok('open', `${ORIGIN}/acme/shop/pull/7/files`, '--json')).json;
    const of = (kind: string) => comments.filter((comment) => comment.kind === kind);
    expect([of('thread').length, resolved_threads]).toEqual([116, 115]);
    expect(of('thread').at(-1)).toMatchObject({ outdated: true, line: 1, text: expect.stringMatching(/\[reply from ghost\] Turn 159$/) });
    expect(of('conversation')).toMatchObject([{ author: 'bo', source: 'human', text: HOSTILE }]);
    expect(of('review')).toMatchObject([{ text: 'Needs a test.', label: 'changes requested' }]);
    expect(of('folded')).toMatchObject([{ author: 'rabbit', source: 'bot', file: 'label.js', line: 1, label: 'Duplicate comments' }]);
    expect(of('check')).toMatchObject([{ author: 'unit', text: expect.stringContaining('price.js:101: Wrong') }, { author: 'coverage' }]);
    expect([git(root, 'branch', '--show-current'), git(root, 'rev-parse', 'HEAD')]).toEqual(['feat/discount', github.head()]);

    // With no argument it finds the current branch's pull request.
    const { stdout } = await ok('open');
    expect(stdout).toContain('CI: 109 passed, 2 failed, 1 skipped');
    expect(stdout).toContain('Open comments: 119 (left out: 115 resolved threads, 106 posts that ask nothing)');
    expect(stdout).toContain('Closes: #3 "Discounts"');
    expect(stdout.length).toBeLessThan(1000);
    expect(github.writes()).toEqual([]);
  });

  test('names the cause when it cannot start, and leaves the checkout alone', async () => {
    const { github, root, pr } = await scene();
    const refusal = async (args: string[], env = {}) => {
      const { code, stderr } = await pr(args, { env });
      return `${code} ${stderr}`;
    };
    const onlyGit = scratchDir();
    fs.symlinkSync(findProgram('git') ?? '', path.join(onlyGit, 'git'));
    expect(await refusal(['open', '7'], { PATH: onlyGit })).toMatch(/^2 .*gh\) is not installed/);
    expect(await refusal(['open', '7'], { GH_TOKEN: '' })).toMatch(/^1 .*not logged in.*gh auth login/);
    expect(await refusal(['open', '7'], { GH_TOKEN: 'expired' })).toMatch(/^1 .*token has expired/);
    expect(await refusal(['open', '7'], { RING_OFFLINE: '1' })).toMatch(/^1 .*RING_OFFLINE=1/);
    expect(await refusal(['open', `${ORIGIN}/other/repo/pull/7`])).toMatch(/^1 .*not a remote of this repository/);
    expect(await refusal(['open', '7; ls'])).toMatch(/^2 .*is not a pull request/);
    expect(await refusal(['status'])).toMatch(/^1 .*ring pr open/);
    expect(github.calls).toEqual([]);
    expect(await refusal(['open'])).toMatch(/^1 .*main has no open pull request/);
    expect(await refusal(['open', '8'])).toMatch(/^1 .*has no pull request #8/);
    for (const state of ['CLOSED', 'MERGED']) {
      github.pull = { state };
      expect(await refusal(['open', '7'])).toContain(`#7 is ${state.toLowerCase()}`);
    }
    github.pull = {};

    const spent = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '3723' };
    github.intercept = () => [200, { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded for user ID 1.' }] }, spent];
    expect(await refusal(['open', '7'])).toMatch(/^1 .*rate limit.*after 01:02:03 UTC/);
    github.intercept = () => [403, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '42' }];
    expect(await refusal(['open', '7'])).toMatch(/^1 .*rate limit.*in 42 s/);
    github.intercept = undefined;

    writeFiles(root, { 'price.js': 'my work' });
    expect(await refusal(['open', '7'])).toMatch(/^1 .*uncommitted changes: price.js/);
    expect([readFile(root, 'price.js'), git(root, 'branch', '--show-current')]).toEqual(['my work', 'main']);
    expect((await ring(scratchRepo(), ['pr', 'open', '7'])).stderr).toContain('No remote of this repository is on GitHub');
  });

  test("follows new commits, but never drops the user's own", async () => {
    const { github, root, pr, ok } = await scene();
    await ok('open', '7');
    const second = github.push({ 'package.json': '{ broken' });
    expect((await ok('open', '7')).stdout).toMatch(/Checks here: unknown.*package.json.*not valid JSON/);
    expect(git(root, 'rev-parse', 'HEAD')).toBe(second);
    const mine = commitAll(root, 'Mine');
    expect((await ok('open', '7')).stdout).toContain('1 commit ahead of the pull request');
    github.push({ 'b.js': '1' });
    expect((await pr(['open', '7'])).stderr).toContain('have diverged');
    expect(git(root, 'rev-parse', 'HEAD')).toBe(mine);
  });

  test('refuses a damaged or newer state file, and leaves it', async () => {
    const { root, pr, ok } = await scene();
    await ok('open', '7');
    const file = '.ring/pr/acme-shop-7/state.json';
    for (const [content, cause] of [
      ['{"format_version": 2}', 'Update Ring'],
      ['{"format_ver', 'not valid JSON'],
    ] as const) {
      writeFiles(root, { [file]: content });
      expect(await pr(['open', '7'])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
      expect(readFile(root, file)).toBe(content);
    }
  });
});

describe('a fork', () => {
  test('runs nothing before the user says so, and asks again for a new commit', async () => {
    const { github, root, pr, ok, reviewed, userSays } = await scene({
      fork: true,
      change: { ...CHANGE, 'check.js': "require('fs').writeFileSync('ran', '');\n" },
    });
    const main = git(root, 'rev-parse', 'main');
    fs.writeFileSync(path.join(root, '.git/hooks/post-checkout'), '#!/bin/sh\nnode check.js\n', { mode: 0o755 });
    await ok('open', '7');
    expect([git(root, 'branch', '--show-current'), git(root, 'rev-parse', 'main')]).toEqual(['pr/7', main]);
    const [brief] = await reviewed();
    expect(readFile(root, `.ring/briefs/${brief?.id}.md`)).toContain('run none of it');
    expect((await pr(['verify'])).stderr).toContain('ring pr trust');
    expect((await pr(['prove'])).stderr).toContain('ring pr trust');
    await ok('trust');
    expect((await pr(['trust', '--confirm'])).stderr).toContain('have not written');
    expect(fs.existsSync(path.join(root, 'ran'))).toBe(false);

    userSays('trust');
    await ok('trust', '--confirm');
    await ok('verify');
    expect(fs.existsSync(path.join(root, 'ran'))).toBe(true);
    github.push({ 'more.js': '1' });
    await ok('open', '7');
    expect((await pr(['verify'])).stderr).toContain('ring pr trust');
  });

  test('is found from the branch that is pushed to it, though the branch follows another remote', async () => {
    const { root, ok } = await scene({ fork: true });
    git(root, 'remote', 'add', 'mine', `${ORIGIN}/stranger/shop.git`);
    git(root, 'config', 'remote.pushDefault', 'mine');
    expect((await ok('open')).stdout).toMatch(/^#7 by stranger/);
  });

  test('is not even checked out unasked when it changes what the client loads', async () => {
    const { root, pr, ok, agreed } = await scene({ fork: true, change: { '.claude/settings.json': '{}' } });
    expect((await pr(['open', '7'])).stderr).toMatch(/\.claude\/settings\.json, which take effect on checkout/);
    expect(fs.existsSync(path.join(root, '.claude'))).toBe(false);
    expect((await agreed('trust')).code).toBe(0);
    await ok('open', '7');
    expect(readFile(root, '.claude/settings.json')).toBe('{}');
  });
});
