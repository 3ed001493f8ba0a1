// Needs: gh.
import { describe, expect, test } from 'vitest';
import { recordAnswer } from '../../../scripts/agents/briefs/record.js';
import { fenced } from '../../../scripts/shared/markdown.js';
import { checkRun, post, thread } from '../../support/github.js';
import { git, readFile, writeFiles } from '../../support/project.js';
import { answerReviews, reviewerMessage } from '../../support/reviewers.js';
import { AGREE, FIXED, HOSTILE, scene, verdictsFor } from './scene.js';

const NIL = { file: 'label.js', line: 1, quote: 'exports.label = (user) => user.name;', severity: 'critical', title: 'User may be null' };
const GONE = { verdict: 'fixed', why: 'Gone.' };
const CONTEST = { verdict: 'contest', why: 'Callers clamp it.' };

describe('reviewing', () => {
  test('gives each comment to one reviewer, as text, and takes no answer that skips it', async () => {
    const { github, root, pr, ok } = await scene();
    github.threads.push(thread('price.js', 1, [post('ana', HOSTILE)]), thread('label.js', 1, [post('bo', 'This allows injection.')]));
    await ok('open', '7');
    const briefs = (await ok('review', '--pool', 'final', '--prompt', 'Mind the cents', '--json')).json.pending;
    const owed = briefs.flatMap(({ id, agent }) => Object.keys(verdictsFor(root, id)).map((comment) => `${comment} ${agent}`));
    expect([briefs.length, owed]).toEqual([10, ['C1 code-reviewer', 'C2 security-reviewer']]);
    for (const { id } of briefs)
      expect(readFile(root, `.ring/briefs/${id}.md`)).toMatch(/Never below zero[^]*Mind the cents[^]*C2.*injection|C2 from bo/s);
    const [first, ...others] = briefs;
    expect(readFile(root, `.ring/briefs/${others.at(-1).id}.md`)).toMatch(
      /None is assigned to you[^]*"comments":\{"ID":\{"verdict":"agree\|/,
    );
    expect(readFile(root, `.ring/briefs/${first.id}.md`)).toContain(fenced(`C1 from ana (human), thread, price.js:1\n${HOSTILE}`));

    const skipping = recordAnswer(root, first.id, reviewerMessage(root, first.id, { comments: {} }), { relayed: false });
    expect(skipping).toMatchObject({ outcome: 'malformed', problems: [expect.stringContaining('C1')] });
    for (const brief of others) answerReviews(root, [brief], { [brief.agent]: { comments: verdictsFor(root, brief.id) } });
    expect((await pr(['decide', 'accept', '--all'])).stderr).toContain('Not every reviewer has answered');
    expect((await ok('review', '--json')).json.pending).toEqual([first]);
  });

  test('lists findings and comments with their sources, and keeps decisions across readings', async () => {
    const { github, pr, ok, reviewed } = await scene();
    github.threads.push(...['ana', 'rabbit[bot]', 'bo', 'cy', 'di'].map((login) => thread('price.js', 1, [post(login, `From ${login}`)])));
    await ok('open', '7');
    await reviewed(
      { C2: CONTEST, C3: GONE, C5: { verdict: 'no_request', why: 'Praise.' } },
      {
        'nil-safety-reviewer': { findings: [NIL, { ...NIL, quote: 'not in the file', title: 'Invented', severity: 'low' }] },
        'test-reviewer': {
          comments: { C1: AGREE, C4: CONTEST },
          verdict: 'NEEDS_DISCUSSION',
          questions: [{ file: 'price.js', line: 1, question: 'Round up?' }],
        },
      },
    );
    const { stdout } = await ok('status');
    expect(stdout.slice(stdout.indexOf('F1 critical')).trim().split('\n')).toEqual([
      'F1 critical label.js:1 "User may be null" [nil-safety]',
      'C1 high price.js:1 "From ana" [ana (human) + code + test]',
      'C4 high split price.js:1 "From cy" [cy (human) + code; contested by test]',
      'Q1 medium question price.js:1 "Round up?" [test]',
      'C2 contested price.js:1 "From rabbit[bot]" [rabbit (bot); contested by code]',
      'C3 fixed price.js:1 "From bo" [bo (human); fixed, says code]',
      'No decision needed, though one can be taken: C5',
      expect.stringMatching(/^Set aside.*F2/),
      expect.stringContaining('the verifier checks the findings'),
      expect.stringContaining('ring:finding-verifier'),
      'Then run `ring pr status` again.',
      expect.stringContaining('6 items to decide'),
    ]);
    expect((await ok('show')).stdout).toContain('User may be null');
    expect((await pr(['decide', 'skip', 'C1'])).stderr).toContain('--reason');
    expect((await pr(['decide', 'fix', 'C1', 'C99'])).stderr).toContain('no item "C99"');
    await ok('decide', 'defer', '--severity', 'critical', '--reason', 'issue 9');
    expect((await ok('decide', 'accept', '--all')).stdout).toContain(
      'fix: C1\ncontest: C2\ndone: C3\nThe reviewers have no agreed advice on C4, Q1',
    );
    expect((await pr(['fixes'])).stderr).toContain('Undecided: C4, Q1');

    // A new thread comes first on GitHub, and someone answers in a decided one.
    github.threads.unshift(thread('label.js', 1, [post('ed', 'Late')]));
    github.threads[3]?.posts.push(post('bo', 'It is not fixed.'));
    await ok('open', '7');
    const decisions = async () =>
      Object.fromEntries((await ok('status', '--json')).json.items.map((item) => [item.id, item.decision?.action ?? item.stance]));
    expect(await decisions()).toEqual({
      F1: 'defer',
      C1: 'fix',
      C2: 'contest',
      C3: 'unjudged',
      C4: 'split',
      C5: 'no request',
      C6: 'unjudged',
      Q1: 'question',
    });
    await reviewed({}, { 'nil-safety-reviewer': { remains: ['F1'] } });
    expect(await decisions()).toMatchObject({ F1: 'defer', C1: 'fix', C3: 'agreed', C4: 'split', C6: 'agreed' });
    expect((await ok('summary')).stdout).toMatch(/NEEDS CHANGES.*critical or high and not fixed: F1/);
  });

  test('verifies a fix only when it is made, holds for the reviewers, and passes the checks', async () => {
    const { github, root, pr, ok, reviewed, agreed } = await scene();
    github.threads.push(thread('price.js', 1, [post('ana', 'Negative prices')]));
    github.comments.push(post('bo', 'Please say so in the label.'));
    writeFiles(root, { 'my-notes/todo.txt': 'No part of any fix.' });
    await ok('open', '7');
    await reviewed();
    await ok('decide', 'fix', 'c1,C2');
    expect((await ok('fixes')).stdout).toContain('Fix: Clamp it.');
    writeFiles(root, { 'label.js': '// elsewhere\n' });
    expect((await pr(['verify'])).stderr).toContain('no change for C1, C2.');
    await ok('decide', 'fix', 'C2', '--file', './label.js');
    writeFiles(root, { 'price.js': 'exports.price = () => 0;\n' });
    expect(await pr(['verify'])).toMatchObject({ code: 1, stdout: expect.stringContaining('wrong price') });
    writeFiles(root, { 'price.js': 'exports.price = (total, off) => total - off; // clamp later\n' });
    await reviewed({ C1: AGREE, C2: GONE });
    expect((await pr(['verify'])).stderr).toContain('no change for C1');
    writeFiles(root, { ...FIXED, 'price.test.js': '' });
    await ok('open', '7');
    await reviewed({ C1: GONE, C2: GONE });
    expect((await ok('status')).stdout).toContain('2 fixed in this review. Decided: 2.');
    await ok('verify');

    git(root, 'commit', '-qam', 'Clamp the price');
    expect((await pr(['push'])).stderr).toContain('not what was verified, in price.test.js.');
    git(root, 'add', 'price.test.js');
    git(root, 'commit', '-qm', 'Test it');
    expect((await ok('summary')).stdout).toContain('the fixes are not pushed');
    expect((await agreed('push')).code).toBe(0);
    github.ci[github.head()] = { check_runs: [checkRun('unit', 'failure')] };
    await ok('open', '7');
    expect((await ok('summary')).stdout).toContain('NEEDS CHANGES (1 item undecided; CI failed)');
    github.ci[github.head()] = { check_runs: [checkRun('unit', 'success')] };
    await ok('open', '7');
    expect((await ok('summary')).stdout).toContain('READY FOR MERGE');
  });

  test('keeps the overview of many comments short, with the rest in a file', async () => {
    const { github, root, ok, reviewed } = await scene();
    github.threads.push(
      ...Array.from({ length: 150 }, (_, index) =>
        thread(`src/part${index % 9}.js`, index + 1, [post('ana', `Point ${index}. ${'Words. '.repeat(90)}`)]),
      ),
    );
    await ok('open', '7');
    const briefs = await reviewed();
    const owed = briefs.flatMap(({ id }) => Object.keys(verdictsFor(root, id)));
    expect([owed.length, new Set(owed).size]).toEqual([150, 150]);
    expect(readFile(root, `.ring/briefs/${briefs[0]?.id}.md`)).toMatch(/Read all \d+ in \.ring\/pr\/acme-shop-7\/code-reviewer-own\.md/);
    const { stdout } = await ok('status');
    expect(stdout.length).toBeLessThan(4500);
    expect(
      readFile(root, /more in (\S+)/.exec(stdout)?.[1] ?? '')
        .trim()
        .split('\n'),
    ).toHaveLength(150);
  });
});
