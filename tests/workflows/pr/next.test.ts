// Needs: gh.
import { describe, expect, test } from 'vitest';
import { checkRun, post, thread } from '../../support/github.js';
import { commitAll, readFile, ring, git, writeFiles } from '../../support/project.js';
import { AGREE, BASE, FIXED, scene } from './scene.js';

const GONE = { verdict: 'fixed', why: 'Gone.' };
const nextOf = ({ stdout }: { stdout: string }) => stdout.slice(stdout.lastIndexOf('Next: ') + 6).trim();

describe('the next step and the verdict', () => {
  test('lead from the batch through the second review and CI to READY FOR MERGE', async () => {
    const { github, root, ok, reviewed, agreed } = await scene();
    github.threads.push(...['Use `max("0")`', 'Old point'].map((body) => thread('price.js', 1, [post('ana', body)])));
    github.comments.push(post('bo', 'LGTM'));
    github.ci[github.head()] = { check_runs: [checkRun('unit', 'failure')] };
    expect((await ok('open', '7')).stdout).toContain(
      'Open comments: 2 (left out: 0 resolved threads, 1 post that asks nothing)\n  ana (human): 2 threads\n',
    );
    await reviewed({ C3: GONE });
    expect((await ok('status')).stdout).toContain('C2 high price.js:1 “Use `max("0")`” [ana');
    await ok('decide', 'accept', '--all');
    // C1, the check, is high too, but no reviewer can confirm it.
    expect(nextOf(await ok('fixes'))).toMatch(/^make them all, then `ring pr review`.*\(C2\), and after that `ring pr verify`/);

    writeFiles(root, { 'price.js': 'exports.price = (total, off) => total - off; // later\n' });
    expect(nextOf(await ok('status'))).toMatch(/^`ring pr review`/);
    await reviewed({ C2: AGREE });
    expect(nextOf(await ok('status'))).toMatch(/^fix C2 /);
    writeFiles(root, FIXED);
    await reviewed({ C2: GONE });
    expect(nextOf(await ok('status'))).toBe('`ring pr verify`.');
    expect(nextOf(await ok('verify'))).toContain('ask whether to commit');
    commitAll(root, 'Clamp the price');
    expect((await ok('push')).stdout).toMatch(/the branch of #7 \(author: \w+\):/);
    expect(nextOf(await agreed('push'))).toMatch(/^`ring pr post`/);
    const posted = await agreed('post');

    const waiting = await ok('summary');
    expect(waiting.stdout).toContain(
      '#7: WAITING FOR CI (CI has not been read since the push)\nFrom human: 1 fixed in this review, 1 already fixed\nFrom ci: 1 fixed in this review\n',
    );
    expect(nextOf(posted)).toBe(nextOf(waiting));
    const [watch = [], reopen = []] = [...nextOf(waiting).matchAll(/`ring ([^`]+)`/g)].map((match) => match[1]?.split(' '));
    await ok('open', '7');
    expect((await ok('summary')).stdout).toContain('WAITING FOR CI (CI has checks still to start)');
    github.ci[github.head()] = { check_runs: [checkRun('unit', 'success', { status: 'in_progress', conclusion: null })] };
    await ok('open', '7');
    expect((await ok('summary', '--json')).json).toMatchObject({
      ready: false,
      verdict: 'waiting_for_ci',
      obstacles: ['CI is still running'],
    });
    github.ci[github.head()] = { check_runs: [checkRun('unit', 'success')] };
    expect(await ring(root, watch, { env: github.env })).toMatchObject({ code: 0, stdout: expect.stringContaining('1 passed') });
    await ok(...reopen.slice(1));
    expect((await ok('summary')).stdout).toMatch(/^#7: READY FOR MERGE\n[^]*Next: nothing is left\. Merging/);

    github.pull = { isDraft: true };
    await ok('open', '7');
    expect((await ok('summary')).stdout).toMatch(/NEEDS CHANGES \(it is a draft\)[^]*Next: tell the user what blocks the merge/);
  });

  test('wait for the checks that a new head is likely to get, but not for ever', async () => {
    const { github, root, ok, reviewed } = await scene({ base: { ...BASE, '.github/workflows/ci.yml': 'on: pull_request\n' } });
    const verdict = async (...checks: string[]) => {
      github.ci[github.head()] = { check_runs: checks.map((name) => checkRun(name, 'success')) };
      await ok('open', '7');
      await reviewed();
      return (await ok('summary', '--json')).json.verdict;
    };
    expect([await verdict(), await verdict('label', 'unit')]).toEqual(['waiting_for_ci', 'ready']);
    github.push({ 'notes.md': 'More.\n' });
    expect(await verdict('label')).toBe('waiting_for_ci');
    const file = '.ring/pr/acme-shop-7/state.json';
    writeFiles(root, { [file]: readFile(root, file).replace(/"until": "\d+/, '"until": "2000') });
    expect(await verdict('label')).toBe('ready');
  });

  test('report a failed verify as it went, and offer a way round a missing tool but not round a fault', async () => {
    const scripts = { lint: 'no-such-linter .', test: 'node check.js' };
    const { github, root, pr, ok, reviewed } = await scene({
      base: { 'check.js': BASE['check.js'], 'price.js': BASE['price.js'], 'package.json': JSON.stringify({ scripts }) },
    });
    github.threads.push(thread('price.js', 1, [post('ana', 'Negative prices')]));
    await ok('open', '7');
    await reviewed({ C1: { ...AGREE, severity: 'low' } });
    await ok('decide', 'fix', 'C1');
    expect(nextOf(await ok('fixes'))).toBe('make them all, then `ring pr verify`.');

    writeFiles(root, { 'price.js': "console.log('Error: not found');\nprocess.exit(1);\n" });
    expect(nextOf(await pr(['verify', '--command', 'npm run test']))).toMatch(/^fix npm run test \(failed\), then/);
    writeFiles(root, FIXED);
    expect((await ok('summary')).stdout).toMatch(/changed since those checks[^]*Next: `ring pr verify`/);

    const failed = await pr(['verify']);
    expect(failed.code).toBe(1);
    expect(nextOf(failed)).toMatch(/^npm run lint cannot run here.*`ring pr verify --command "npm run test"`/);
    const summary = await ok('summary');
    expect(summary.stdout).toContain('Checks passed here: npm run test\nChecks not passed here: npm run lint (');
    expect(nextOf(summary)).toMatch(/^fix npm run lint.*--command/);

    const leftOut = /Checks that did not pass here and were then left out: npm run lint \([a-z ]+\)\n(?!Checks not run)/;
    await ok('verify', '--command', 'npm run test');
    await ok('verify', '--command', 'npm test');
    expect((await ok('summary')).stdout).toMatch(new RegExp(`Checks passed here: npm test\n${leftOut.source}`));
    git(root, 'commit', '-qam', 'Clamp the price');
    expect((await ok('push')).stdout).toMatch(leftOut);
  });
});
