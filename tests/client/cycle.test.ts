// Needs: go.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installRing, type Client } from '../support/claude.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, withStandardsTable } from '../support/cycle.js';
import { git, scratchRepo, writeFiles } from '../support/project.js';
import { CYCLE_PERMISSIONS, EXAMPLE_TASKS, orchestrate, replayOf } from '../support/replay.js';
import { reviewerMessage } from '../support/reviewers.js';
import { answerBlock, conversationText, textOf, type Chat } from '../support/scripted-model.js';

let client: Client;
beforeAll(async () => {
  client = await installRing();
});

const options = { allow: CYCLE_PERMISSIONS };
const START = `ring cycle start ${EXAMPLE_TASKS} --add-missing`;

describe('a whole cycle, from a copied git install in manual permission mode', { timeout: 600_000 }, () => {
  test('takes a TypeScript service through all six gates to a commit', async () => {
    const { root, script } = replayOf('typescript-service');
    const first = await client.converse(root, `/ring:dev-cycle ${EXAMPLE_TASKS}`, script(`${START} --prompt 'Money is in cents'`), options);
    expect(first.init.plugins.filter(({ name }) => name === 'ring').map((plugin) => plugin.path.startsWith(client.home))).toEqual([
      true,
      true,
    ]);
    expect(conversationText(first.requests.find(({ tools }) => tools?.length) as never)).toContain(
      'You take each unit of work through six gates',
    );
    expect(first.result).toContain("Waiting for the user's approval");
    expect(first.denials).toEqual([]);

    const agents = first.requests.filter((request) => /^ring-brief: \S+$/m.test(conversationText(request)));
    expect(agents.length).toBeGreaterThan(10);
    expect(agents.every((request) => conversationText(request).includes('Money is in cents'))).toBe(true);
    expect(textOf(agents[0]?.system)).toContain('TypeScript');
    expect(conversationText(agents[0] as never)).toContain('<standards>');
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1');

    const second = await client.converse(root, 'Approve.', script('ring cycle approve'), { ...options, resume: first.sessionId });
    expect(second.result).toContain('The cycle is complete');
    const { unit } = new Player(root);
    expect(Object.entries(unit.steps).map(([step, { status, failures }]) => `${step} ${status} ${failures.length}`)).toEqual([
      'red passed 1',
      'green passed 0',
      'devops passed 0',
      'sre passed 0',
      'testing passed 0',
      'review passed 0',
      'validation passed 0',
    ]);
    expect(unit).toMatchObject({ approval: { via: 'message' }, relayed: [], commit: git(root, 'rev-parse', 'HEAD') });
    expect(unit.criteria.map(({ requirements, tests }) => [requirements, tests])).toEqual([
      [['FR-001'], ['src/quote.test.ts > prices each started kilogram']],
      [['FR-002'], ['src/quote-route.test.ts > refuses a weight out of range']],
    ]);
    expect(git(root, 'show', '--name-only', '--format=%s').split('\n')).toEqual([
      'feat(T-001): quote the cost of a parcel',
      '',
      ...['.env.example', 'Dockerfile', 'compose.yaml', 'src/quote-route.test.ts', 'src/quote.test.ts', 'src/quote.ts', 'src/routes.ts'],
    ]);
    expect(git(root, 'status', '--short')).toBe('?? docs/dev-cycle/');
  });

  test('takes a Go service there too, resumed in a second conversation', async () => {
    const { root, script } = replayOf('go-service');
    await client.converse(root, `/ring:dev-cycle ${EXAMPLE_TASKS}`, script(START, /gate 1 devops/), options);

    const second = await client.converse(root, '/ring:dev-cycle --resume', script('ring cycle resume'), options);
    expect(conversationText(second.requests.find(({ tools }) => tools?.length) as never)).toMatch(
      /A Ring cycle is open.*T-001.*gate 1 devops/,
    );
    expect(second.result).toContain("Waiting for the user's approval");
    expect(second.denials).toEqual([]);

    const resume = { ...options, resume: second.sessionId };
    const praised = await client.converse(root, 'Looks good so far', script('ring cycle approve'), resume);
    expect(praised.result).toContain("This is the user's decision");
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1');

    await client.converse(root, 'approved', script('ring cycle approve'), resume);
    expect(git(root, 'log', '-1', '--format=%s')).toBe('feat(T-001): quote the cost of a parcel');
    expect(new Player(root).unit.coverage).toMatchObject({
      files: [
        { file: 'api/quote.go', uncovered: '' },
        { file: 'api/routes.go', uncovered: '' },
      ],
    });
  });
});

test('a quick fix takes two messages and four agents, prompts only to run the tests, and leaves only its commit', async () => {
  const root = scratchRepo(BUGGY_LIBRARY);
  const agents: string[] = [];
  const commands: string[] = [];
  const script = (first: string) => async (chat: Chat) => {
    if (!chat.brief) return orchestrate(chat, first, undefined, (command) => commands.push(command));
    agents.push(chat.brief.agent);
    if (chat.brief.agent.endsWith('-reviewer')) return reviewerMessage(root, chat.brief.id);
    writeFiles(root, agents.length === 1 ? QUICK_FIX.red : QUICK_FIX.green);
    return answerBlock(withStandardsTable(root, chat.brief.id, { summary: 'Done.', ...QUICK_FIX.claims }));
  };
  const allow = ['Bash(ring cycle quick *)', 'Bash(ring cycle check)'];
  const start = `ring cycle quick --prompt '${QUICK_FIX.request}' --title 'Round a half up'`;
  const first = await client.converse(root, `/ring:dev-cycle ${QUICK_FIX.request}`, script(start), { allow });
  const second = await client.converse(root, 'approve', script('ring cycle approve'), { resume: first.sessionId });
  expect([...first.denials, ...second.denials]).toEqual([]);
  expect(commands).toEqual([start, 'ring cycle check', 'ring cycle check', 'ring cycle check --no-run', 'ring cycle approve']);
  expect(agents.sort()).toEqual(['backend-engineer-typescript', 'backend-engineer-typescript', 'business-logic-reviewer', 'code-reviewer']);
  expect([git(root, 'log', '-1', '--format=%s'), git(root, 'status', '--short')]).toEqual(['fix: round a half up', '']);
});

describe('the hooks, in the real client', () => {
  test('refuse the orchestrator its edits, and leave another conversation alone', async () => {
    const { root } = replayOf('go-service');
    const state = path.join(root, 'docs/dev-cycle/current-cycle.json');
    const write = (file: string) => ['Write', { file_path: path.join(root, file), content: 'package api\n' }] as [string, object];
    const allow = [...CYCLE_PERMISSIONS, 'Bash'];
    await client.converse(
      root,
      `/ring:dev-cycle ${EXAMPLE_TASKS}`,
      async (chat) => {
        await chat.bash(START);
        await chat.tool('Read', { file_path: state });
        const results = await chat.tools([
          write('api/mine.go'),
          write('docs/dev-cycle/current-cycle.json'),
          ['Bash', { command: 'echo x > api/mine.go' }],
        ]);
        expect(results.map(({ text }) => /agents make the edits|Only `ring` writes/.exec(text)?.[0])).toEqual([
          'agents make the edits',
          'Only `ring` writes',
          'agents make the edits',
        ]);
        return 'Refused.';
      },
      { allow },
    );
    expect(fs.existsSync(path.join(root, 'api/mine.go'))).toBe(false);

    await client.converse(
      root,
      'Add a file',
      async (chat) => {
        expect((await chat.tool(...write('api/other.go'))).isError).toBe(false);
        expect((await chat.bash('ring cycle check')).text).toContain('Another conversation runs this cycle');
        return 'Written.';
      },
      { allow },
    );
    expect(fs.existsSync(path.join(root, 'api/other.go'))).toBe(true);
  });

  test("skip the prompt for Ring's own files and read-only commands in a later turn, and for nothing else", async () => {
    const { root } = replayOf('go-service');
    const first = await client.converse(root, '/ring:dev-status', () => 'No cycle.');
    expect(JSON.stringify(first.requests)).not.toContain('A Ring cycle is open');
    const devTeam = first.init.plugins.find((plugin) => plugin.path.includes('ring-dev-team'))?.path ?? '';
    const outside = path.join(client.home, '.gitconfig');
    const { denials } = await client.converse(
      root,
      'And now?',
      async (chat) => {
        expect((await chat.tool('Read', { file_path: path.join(devTeam, 'skills/dev-cycle/references/recovery.md') })).text).toContain(
          'When something goes wrong',
        );
        for (const command of ['ring cycle status', 'ring cycle next --json', `ring tasks check ${EXAMPLE_TASKS}`, 'ring doctor']) {
          expect((await chat.bash(command)).isError, command).toBe(false);
        }
        await chat.tool('Read', { file_path: outside });
        for (const command of [START, 'ring cycle check', 'ring doctor --install', 'ring cycle status && touch x'])
          await chat.bash(command);
        return 'Done.';
      },
      { resume: first.sessionId },
    );
    expect(denials.map(({ tool_input }) => tool_input.command ?? tool_input.file_path)).toEqual([
      outside,
      START,
      'ring cycle check',
      'ring doctor --install',
      'ring cycle status && touch x',
    ]);
  });

  test("send a malformed answer back once, and keep a recorded one out of the orchestrator's context", async () => {
    const { root } = replayOf('go-service');
    let turns = 0;
    const { result } = await client.converse(
      root,
      `/ring:dev-cycle ${EXAMPLE_TASKS}`,
      async (chat) => {
        if (chat.brief) {
          turns++;
          expect(chat.prompt.includes('Ring could not record your answer: the message has no JSON block')).toBe(turns === 2);
          return turns === 3 ? '```json\n{"summary": "A long account."}\n```' : 'All done, trust me.';
        }
        const dispatch = JSON.parse(/^\{"subagent_type.*/m.exec((await chat.bash(START)).text)?.[0] ?? '');
        await chat.tool('Agent', dispatch);
        expect(turns).toBe(2);
        const { text } = await chat.tool('Agent', dispatch);
        expect((await chat.tool('Agent', dispatch)).text).toContain('only the first answer counts');
        return text;
      },
      options,
    );
    expect(result).toContain('Ring has recorded this answer');
    expect(result).not.toContain('A long account');
  });
});
