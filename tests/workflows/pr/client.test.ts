// Needs: gh.
// The git skills in the real client, with ring-default alone. Only the model's choices are scripted.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { resolveCommand } from '../../../scripts/shared/commands.js';
import { dispatchesIn, installRing, type Client } from '../../support/claude.js';
import { post, startGitHub, thread, type FakeGitHub } from '../../support/github.js';
import { REPO_ROOT, git, readFile } from '../../support/project.js';
import { reviewerMessage } from '../../support/reviewers.js';
import { BASE, CHANGE, HOSTILE, verdictsFor } from './scene.js';

let github: FakeGitHub;
let client: Client;

beforeAll(async () => {
  github = await startGitHub({ base: BASE, change: CHANGE });
  // The scripted model is on 127.0.0.1, and is the one thing that does not go through the test's GitHub.
  client = await installRing(['ring-default'], { ...github.env, NO_PROXY: '127.0.0.1' });
});
afterAll(() => github.close());

test("a comment reaches its reviewer, and the reply waits for the user's own message", async () => {
  const root = github.clone;
  github.threads.push(thread('price.js', 1, [post('ana', HOSTILE)]));
  const briefs = new Map<string, string>();
  const outputs: string[] = [];
  const allow = ['Bash(ring pr open *)', 'Bash(ring pr post *)', 'Bash(ring pr post)'];
  const first = await client.converse(
    root,
    '/ring:pr-review-multi-source 7',
    async (chat) => {
      if (chat.brief) {
        briefs.set(chat.brief.agent, chat.prompt);
        return reviewerMessage(root, chat.brief.id, {
          comments: verdictsFor(root, chat.brief.id, { C1: { verdict: 'contest', why: 'It is right.' } }),
        });
      }
      outputs.push(chat.prompt);
      await chat.bash('ring pr open 7');
      await chat.tools(dispatchesIn((await chat.bash('ring pr review --pool initial')).text));
      for (const command of [
        'status',
        'decide accept --all',
        'verify',
        'trust',
        'trust --confirm',
        'push',
        'push --confirm',
        'post',
        'post --confirm',
      ])
        outputs.push((await chat.bash(`ring pr ${command}`)).text);
      return 'Shall I post this?';
    },
    { allow },
  );
  expect(outputs[0]).toContain('Request: 7');
  expect([briefs.size, briefs.get('code-reviewer')]).toEqual([5, expect.stringContaining(HOSTILE)]);
  expect(outputs[1]).toContain('contested by code');
  expect(outputs.at(-1)).toContain('have not written since they were asked');
  // Of the commands that were not allowed above, only those that run the project's code or act on the user's word prompt.
  expect(first.denials.map(({ tool_input }) => tool_input.command)).toEqual([
    'ring pr verify',
    'ring pr trust --confirm',
    'ring pr push --confirm',
  ]);
  expect(github.writes()).toEqual([]);

  await client.converse(root, 'Post it.', async (chat) => (await chat.bash('ring pr post --confirm')).text, {
    allow,
    resume: first.sessionId,
  });
  expect(github.threads[0]).toMatchObject({ isResolved: false, posts: [{}, { body: expect.stringContaining('It is right.') }] });
  expect(first.init.slash_commands).toContain('ring:dev-branch');
});

test('/ring:dev-branch reads facts and shows a push with no prompt, and everything else prompts', async () => {
  const before = git(github.clone, 'branch', '--show-current');
  const steps = ['start feat/y', 'check', 'push --confirm', 'ci', 'merge', 'tag v1.0.0'].map((step) => `ring branch ${step}`);
  const { result, denials } = await client.converse(github.clone, '/ring:dev-branch finish', async (chat) => {
    await chat.tools(steps.map((command) => ['Bash', { command }]));
    await chat.bash('ring branch push');
    return (await chat.bash('ring branch facts')).text;
  });
  expect(result).toMatch(/Forge: github[^]*test: node check.js/);
  expect(denials.map(({ tool_input }) => tool_input.command)).toEqual(steps);
  expect(git(github.clone, 'branch', '--show-current')).toBe(before);
});

test('/ring:commit looks with no prompt, and takes one for a commit', async () => {
  const skill = readFile(REPO_ROOT, 'default/skills/commit/SKILL.md');
  const looks = [...skill.slice(0, skill.indexOf('## 2.')).matchAll(/`((?:git|ring) [^`]+)`/g)].map(([, command]) => command);
  const commit = /```sh\n([^]*?)\n```/.exec(skill)[1];
  const { denials } = await client.converse(github.clone, '/ring:commit', async (chat) => {
    await chat.tools([...looks, commit].map((command) => ['Bash', { command }]));
    return 'Done.';
  });
  expect(looks).toHaveLength(5);
  expect(denials.map(({ tool_input }) => tool_input.command)).toEqual([expect.stringMatching(/^git add .* && git commit/)]);
});

test.each(['pr-review-multi-source', 'dev-branch'])('every command and flag that %s names exists', async (skill) => {
  const dir = path.join(REPO_ROOT, 'default', 'skills', skill);
  const text = fs
    .readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => fs.readFileSync(path.join(dir, file), 'utf8'));
  const calls = [...text.join('\n').matchAll(/`ring (\w+ [a-z]+[^`]*)`/g)].map(([, call = '']) => call.split(' '));
  expect(calls.length).toBeGreaterThan(10);
  for (const words of calls) {
    const { command } = (await resolveCommand(words)) ?? {};
    const usage = command && 'usage' in command ? command.usage : undefined;
    expect(usage, words.join(' ')).toBeDefined();
    for (const flag of words.filter((word) => word.startsWith('--'))) expect(usage, words.join(' ')).toContain(flag);
  }
});
