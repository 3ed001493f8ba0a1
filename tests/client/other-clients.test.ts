// One scenario in each real client but Claude Code. Only the model's choices are scripted.
// Needs: clients, ps.
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ownerOf } from '../../scripts/workflows/cycle/owner.js';
import { publishCheckout } from '../support/claude.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX, withStandardsTable } from '../support/cycle.js';
import { newOtherClient, type ClientName, type OtherClient } from '../support/other-clients.js';
import { git, readFile, ring, scratchRepo } from '../support/project.js';
import { reviewerMessage, verifierMessage } from '../support/reviewers.js';
import { answerBlock, type Chat, type Script } from '../support/scripted-model.js';
import { NIL, changedRepo } from '../workflows/review/fixture.js';
import { CODEX_EXEC, CODEX_SANDBOX, DRIVERS, type Driver } from './other-clients-drivers.js';

const QUICK = `ring cycle quick --prompt '${QUICK_FIX.request}' --title 'Round a half up'`;
const NOT_THE_USER = "This is the user's decision";
const installs = new Map<ClientName, Promise<OtherClient>>();
let checkout: string;

beforeAll(() => {
  checkout = publishCheckout();
});

async function install(name: ClientName): Promise<OtherClient> {
  const client = newOtherClient(name);
  await DRIVERS[name].install(client, checkout);
  return client;
}

function installed(name: ClientName): Promise<OtherClient> {
  if (!installs.has(name)) installs.set(name, install(name));
  return installs.get(name) as Promise<OtherClient>;
}

/** One message of the user's. Returns the main conversation's closing text. */
async function say(
  name: ClientName,
  root: string,
  text: string,
  main: Script,
  agent: Script = () => 'Done.',
  resume = false,
): Promise<string> {
  let turns = 0;
  let result = '';
  const script: Script = async (chat) => (turns++ === 0 ? (result = await main(chat)) : agent(chat));
  await (await installed(name)).call(root, DRIVERS[name].message(text, { checkout, resume }), script);
  return result;
}

const callsIn = (text: string) => [...text.matchAll(/^\{"\w*agent_type.*/gm)].map(([line]) => JSON.parse(line));

/** Does what `ring` prints, until no agent is needed or `rounds` of them have run. */
async function follow(driver: Driver, chat: Chat, text: string, rounds = 6, seen: string[] = []): Promise<string> {
  const calls = callsIn(text);
  if (calls.length === 0 || rounds === 0) return text;
  seen.push(await driver.dispatch(chat, calls));
  return follow(driver, chat, await driver.shell(chat, /^Then run `(.+)`\.$/m.exec(text)?.[1] ?? ''), rounds - 1, seen);
}

/** The agents of a quick fix. The engineer edits with the client's own tool. */
const quickFixAgents =
  (driver: Driver, root: string): Script =>
  async (chat) => {
    if (!chat.brief) return 'Done.';
    const { id, agent } = chat.brief;
    if (agent.endsWith('-reviewer')) return reviewerMessage(root, id);
    const files = /^# \S+, gate 0 red$/m.test(chat.prompt) ? QUICK_FIX.red : QUICK_FIX.green;
    for (const [file, content] of Object.entries(files)) await driver.write(chat, path.join(root, file), content);
    return answerBlock(withStandardsTable(root, id, { summary: 'Done.', ...QUICK_FIX.claims }));
  };

describe.each(Object.keys(DRIVERS) as ClientName[])('in %s', (name) => {
  const driver = DRIVERS[name];

  test('a review hands over the briefs, sends a malformed answer back, and fails on a blocking finding', async () => {
    const root = changedRepo();
    const asked: Chat[] = [];
    const seen: string[] = [];
    const result = await say(
      name,
      root,
      driver.skill('ring-default', 'codereview', 'lean'),
      async (chat) => {
        expect(chat.system + chat.prompt).toContain("In Ring's skills");
        expect(JSON.stringify(chat.request)).toContain('Use to review a branch');
        expect(await driver.shell(chat, 'ring doctor')).toMatch(new RegExp(`^ok +${name}: `, 'm'));
        return follow(driver, chat, await driver.shell(chat, 'ring review start --pool lean'), 3, seen);
      },
      (chat) => {
        const { id = '', agent } = chat.brief ?? {};
        if (chat.prompt.includes('Do nothing more')) return 'Recorded';
        if (agent === 'finding-verifier') return verifierMessage(root, id);
        if (agent !== 'code-reviewer') return reviewerMessage(root, id);
        return asked.push(chat) === 1
          ? 'All fine, trust me.'
          : `${'A long account. '.repeat(30)}\n${reviewerMessage(root, id, { findings: [NIL] })}`;
      },
    );
    const [first, second] = asked as [Chat, Chat];
    expect(first.prompt).toContain(readFile(root, `.ring/briefs/${first.brief?.id}.md`).trim());
    expect(first.prompt).not.toContain('codereview lean');
    if (name !== 'codex') expect(first.request.tools?.filter((tool) => /edit|write$|create|patch|task/.test(tool.name))).toEqual([]);
    expect(second.system + second.prompt).toContain('You review how a change is built');
    expect(second.prompt).toContain('Ring could not record your answer');
    expect(result).toMatch(/FAIL[^]*order may be undefined/);
    expect(result).not.toContain('relayed');
    expect(seen).toHaveLength(2);
    expect(seen.join()).not.toContain('A long account');
  });

  test("a quick fix reaches its commit, past the model's own edit and its own approval", async () => {
    const root = scratchRepo(BUGGY_LIBRARY);
    const source = path.join(root, 'src/half.js');
    const agents = quickFixAgents(driver, root);
    const start: Script = async (chat) => {
      const started = await driver.shell(chat, QUICK);
      expect(await driver.write(chat, source, '// Mine.\n')).toContain('agents make the edits');
      expect(await driver.shell(chat, 'echo x > src/half.js')).toContain('agents make the edits');
      expect(readFile(root, 'src/half.js')).toBe(BUGGY_LIBRARY['src/half.js']);
      expect(await follow(driver, chat, started)).toContain("Waiting for the user's approval");
      // An agent's prompt reaches the hooks much as a user's message does.
      await driver.dispatch(chat, [driver.plainAgent('approve')]);
      return driver.shell(chat, 'ring cycle approve');
    };
    expect(await say(name, root, driver.skill('ring-dev-team', 'dev-cycle', QUICK_FIX.request), start, agents)).toContain(NOT_THE_USER);
    const approve: Script = (chat) => driver.shell(chat, 'ring cycle approve');
    // The skill's own text says "approve".
    expect(await say(name, root, driver.skill('ring-dev-team', 'dev-cycle', 'status'), approve, agents, true)).toContain(NOT_THE_USER);
    expect(JSON.parse(readFile(root, `.ring/messages/${ownerOf(root)}.json`)).text).toMatch(/dev-cycle status$/);
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1');

    expect(await say(name, root, 'approve', approve, agents, true)).toContain('The cycle is complete');
    expect([git(root, 'log', '-1', '--format=%s'), git(root, 'status', '--short')]).toEqual(['fix: round a half up', '']);
    expect(new Player(root).unit).toMatchObject({ approval: { via: 'message' }, relayed: [] });
  });
});

test('a cycle begun in Copilot goes on in OpenCode and ends in Codex', async () => {
  const root = scratchRepo(BUGGY_LIBRARY);
  const step = (name: ClientName, text: string, command: string, resume = false) => {
    const driver = DRIVERS[name];
    const main: Script = async (chat) => {
      if (command !== QUICK) expect(chat.system + chat.prompt).toContain('A Ring cycle is open');
      return follow(driver, chat, await driver.shell(chat, command), 1);
    };
    return say(name, root, text, main, quickFixAgents(driver, root), resume);
  };
  expect(await step('copilot', QUICK_FIX.request, QUICK)).toContain('gate 0 green');
  expect(await step('opencode', 'Resume', 'ring cycle resume')).toContain('gate 4 review');
  expect(await step('codex', 'Resume', 'ring cycle resume')).toContain("Waiting for the user's approval");
  await step('codex', 'approve', 'ring cycle approve', true);
  expect(git(root, 'log', '-1', '--format=%s')).toBe('fix: round a half up');
  expect(new Player(root).unit.hooks_off).toBeUndefined();
});

test('OpenCode loads Ring once when it is set up for the project too', async () => {
  const root = scratchRepo();
  expect((await ring(root, ['setup', 'opencode', '--project'])).stderr).toContain('.opencode/plugins/ring.js');
  expect((await say('opencode', root, 'Hello', (chat) => chat.system)).match(/In Ring's skills/g)).toHaveLength(1);
});

describe('in Codex alone', () => {
  test('the sandbox still holds a `ring` call that the hook has rewritten, and the doctor says so', async () => {
    const args = [...CODEX_EXEC, '-m', 'gpt-6.2-sol', 'Check'];
    let report = '';
    await (await installed('codex')).call(changedRepo(), args, async (chat) => (report = await DRIVERS.codex.shell(chat, 'ring doctor')));
    expect(report).toMatch(/^fail sandbox: .*ring setup codex/m);
  });

  test('a model with the older agent tool gets its brief in the message', async () => {
    const root = changedRepo();
    let status = '';
    await (
      await installed('codex')
    ).call(root, [...CODEX_EXEC, '-m', 'scripted', ...CODEX_SANDBOX, 'Review'], async (chat) => {
      if (chat.brief) return reviewerMessage(root, chat.brief.id);
      const shell = async (cmd: string) => (await chat.tool('exec_command', { cmd, yield_time_ms: 30_000 })).text;
      for (const { agent_type, message } of callsIn(await shell('ring review start --pool lean'))) {
        const { agent_id } = JSON.parse((await chat.tool('multi_agent_v1.spawn_agent', { agent_type, message })).text);
        await chat.tool('multi_agent_v1.wait_agent', { targets: [agent_id], timeout_ms: 200_000 });
      }
      return (status = await shell('ring review status'));
    });
    expect(status).toContain('PASS');
  });
});
