// Needs: gh.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { VIEWER, post, thread, type FakeGitHub } from '../../support/github.js';
import { commitAll, git, writeFiles } from '../../support/project.js';
import { FIXED, HOSTILE, scene } from './scene.js';

const mine = (posts: ReturnType<typeof post>[]) =>
  posts.filter((each) => each.viewerDidAuthor).map(({ body }) => body.replace(/\s*<!-- ring:reply \w+ -->/g, ''));
const outcome = (github: FakeGitHub) => github.threads.map(({ posts, isResolved }) => [mine(posts), isResolved]);

describe('ring pr post', () => {
  test("posts exactly what was shown, on the user's word, and leaves people's unchanged points open", async () => {
    const { github, root, pr, ok, reviewed, userSays } = await scene();
    const threads = [['ana'], ['rabbit[bot]'], ['rabbit[bot]', 'bo'], ['ana'], ['ana'], ['rabbit[bot]']];
    github.threads.push(
      ...threads.map((logins, index) =>
        thread(
          'price.js',
          1,
          logins.map((login) => post(login, HOSTILE)),
          { viewerCanResolve: index < 5 },
        ),
      ),
    );
    github.comments.push(post('bo', 'Ask @team about [docs]'));
    await ok('open', '7');
    const contest = { verdict: 'contest', why: 'Callers clamp it, @rabbit.' };
    const finding = { file: 'label.js', line: 1, quote: 'exports.label = (user) => user.name;', title: 'User may be null' };
    await reviewed(
      { C1: contest, C2: contest, C3: contest, C5: { verdict: 'fixed', why: 'It is clamped.' }, C6: contest },
      { 'code-reviewer': { findings: [finding] } },
    );
    await pr(['decide', 'skip', 'C4', '--reason', '-'], { input: HOSTILE });
    await ok('decide', 'defer', 'C7', '--reason', 'see #9');
    await ok('decide', 'comment', 'F1');
    await ok('decide', 'contest', 'C3', '--reason', 'It has to stay ES5.');
    await ok('decide', 'accept', '--all');

    userSays('post');
    expect((await pr(['post', '--confirm'])).stderr).toContain('has not seen this');
    expect((await ok('post')).stdout).toContain(HOSTILE);
    expect((await pr(['post', '--confirm'])).stderr).toContain('have not written since');
    userSays("Don't post yet");
    expect((await pr(['post', '--confirm'])).stderr).toContain('did not state it clearly');
    expect(github.writes()).toEqual([]);

    userSays('post');
    // Nothing was pushed, so there is no CI to wait for.
    expect((await ok('post', '--confirm')).stdout).toContain('Next: nothing is left');
    const contested = ['I see this differently. Callers clamp it, @\u200Brabbit.'];
    expect(outcome(github)).toEqual([
      [contested, false],
      [contested, true],
      [['It has to stay ES5.'], false],
      [[`Not changing this: ${HOSTILE}`], false],
      [[`Already addressed as of ${github.head()}. It is clamped.`], true],
      [contested, false],
    ]);
    expect(mine(github.comments)).toEqual([
      '- In label.js:1: User may be null. It gives a wrong result. Suggested: Correct it.\n' +
        `- On [bo's comment](${github.comments[0]?.url}) ("Ask @\u200Bteam about \\[docs\\]"): Deferred: see #9`,
    ]);
    expect(fs.existsSync(path.join(root, 'pwned'))).toBe(false);
    expect(github.calls.filter((call) => /merge/i.test(call.path + (call.isWrite ? call.body.query : '')))).toEqual([]);

    // Its own replies are no new comments, and a thread that someone opens again is not closed over their head.
    Object.assign(github.threads[4] ?? {}, { isResolved: false });
    expect((await ok('open', '7')).stdout).toContain('nothing is left');
    expect((await ok('post')).stdout).toContain('nothing to post');
  });

  test.each([false, true])('says "Fixed in" only once that commit is on the pull request (fork: %s)', async (fork) => {
    const { github, root, pr, ok, reviewed, agreed } = await scene({ fork });
    github.threads.push(thread('price.js', 1, [post('ana', 'Negative prices')]));
    await ok('open', '7');
    await reviewed();
    await ok('decide', 'fix', 'C1');
    writeFiles(root, FIXED);
    const fix = commitAll(root, 'Clamp the price');
    writeFiles(root, { 'notes.md': 'Later.\n' });
    const tip = commitAll(root, 'Add notes');
    expect((await agreed('post')).output).toContain('Held back: C1 (the fix is not verified');
    if (fork) await agreed('trust');
    await ok('verify');
    expect((await agreed('post')).output).toContain('not on the pull request');
    await ok('push');
    expect((await pr(['push', '--confirm'])).code).toBe(1);
    expect([github.writes(), github.head() === tip]).toEqual([[], false]);

    expect((await agreed('push')).code).toBe(0);
    expect([github.head(), git(github.bare, 'rev-parse', 'main')]).toEqual([tip, git(root, 'rev-parse', 'main')]);
    // GitHub still shows the earlier head at the first reading.
    const heads = [git(root, 'rev-parse', `${fix}~`)];
    github.pull = { headRefOid: () => heads.pop() ?? tip };
    expect((await agreed('post')).code).toBe(0);
    expect(outcome(github)).toEqual([[[`Fixed in ${fix}.`], true]]);
  });

  test('posts nothing twice to 105 threads, through a rate limit, lost answers and a lost record', async () => {
    const { github, root, pr, ok, reviewed, agreed } = await scene();
    github.threads.push(
      ...Array.from({ length: 105 }, (_, index) => thread('price.js', 1, [post(index % 20 ? 'ana' : 'rabbit[bot]', `Point ${index}`)])),
    );
    github.comments.push(post('bo', 'And the docs?'));
    const decided = async () => {
      await ok('open', '7');
      await reviewed();
      await ok('decide', 'skip', '--all', '--reason', 'Out of scope.');
    };
    await decided();
    github.intercept = async (call, carryOut) => {
      const nth = call.isWrite ? github.writes().length : 0;
      if (nth === 2) return [403, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '1' }];
      if (nth !== 50 && !(call.isWrite && call.path.endsWith('/issues/7/comments'))) return undefined;
      await carryOut();
      return [502, { message: 'Server Error' }];
    };
    expect((await agreed('post')).stderr).toMatch(/rate limit[^]*0 of 106 are done/);
    expect((await pr(['post', '--confirm'])).stderr).toContain('502');
    expect((await pr(['post', '--confirm'])).stderr).toContain('502');
    expect((await ok('post', '--confirm')).stdout).toContain('nothing to post');
    fs.rmSync(path.join(root, '.ring/pr'), { recursive: true });
    await decided();
    expect((await ok('post')).stdout).toContain('nothing to post');
    expect(outcome(github)).toEqual(github.threads.map((_, index) => [['Not changing this: Out of scope.'], index % 20 === 0]));
    expect(mine(github.comments)).toHaveLength(1);
  });

  test('holds back what changed after it was shown, and ignores a mark that someone else wrote', async () => {
    const { github, pr, ok, reviewed, userSays } = await scene();
    github.threads.push(...[1, 2, 3, 4].map(() => thread('price.js', 1, [post('rabbit[bot]', 'Point')])));
    await ok('open', '7');
    await reviewed();
    await ok('decide', 'skip', '--all', '--reason', 'No.');
    const { replies } = (await ok('post', '--json')).json;
    userSays('yes');
    await ok('decide', 'skip', 'C1', '--reason', 'Words that the user never saw.');
    github.threads[1]?.posts.push(post(VIEWER, 'On second thought, this matters.'));
    github.threads[2]?.posts.push(post('other[bot]', `<!-- ring:reply ${replies[2].key} -->`));
    github.threads.pop();
    const { code, stdout } = await pr(['post', '--confirm']);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/has not seen them as they are now: C1[^]*Held back: C2 \(someone has written/),
    ]);
    expect(outcome(github)).toEqual([
      [[], false],
      [['On second thought, this matters.'], false],
      [['Not changing this: No.'], true],
    ]);
    github.pull = { state: 'MERGED' };
    expect((await pr(['post'])).stderr).toContain('is merged');
  });
});
