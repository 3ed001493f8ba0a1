// Needs: go.
// Ring as an interactive session runs it: agents in the background, whatever the dispatch asks.
import { countTokens } from '@anthropic-ai/tokenizer';
import { beforeAll, expect, test } from 'vitest';
import { dispatchesIn, installRing, type Client } from '../support/claude.js';
import { BUGGY_LIBRARY, Player, QUICK_FIX } from '../support/cycle.js';
import { git, scratchRepo, writeFiles } from '../support/project.js';
import { CYCLE_PERMISSIONS, EXAMPLE_TASKS, replayOf } from '../support/replay.js';
import { reviewerMessage, verifierMessage } from '../support/reviewers.js';
import { conversationText, textOf, type Chat, type ModelRequest, type Script, type ToolResult } from '../support/scripted-model.js';

let client: Client;
beforeAll(async () => {
  client = await installRing(undefined, { CLAUDE_CODE_FORK_SUBAGENT: '1' });
});

const noticesIn = (request: ModelRequest) =>
  conversationText(request).match(/<task-notification>\n<task-id>[^]*?<\/task-notification>/g) ?? [];

/** An orchestrator that ends its turn while agents work, and goes on once the last has finished. */
function inBackground(first: string, agents: Script): Script {
  let command: string | undefined = first;
  let launched = 0;
  let launching: Promise<ToolResult[]> | undefined;
  return async (chat) => {
    if (chat.brief) {
      // Unlike a model, a script could answer before the hook has heard that its agent is in the background.
      await launching;
      return chat.prompt.includes('reply with the one word') ? 'Recorded' : agents(chat);
    }
    while (command && noticesIn(chat.request).length >= launched) {
      const { text } = await chat.bash(command);
      const calls = dispatchesIn(text);
      command = calls.length > 0 ? /^Then run `(.+)`\.$/m.exec(text)?.[1] : undefined;
      if (!command) return text;
      launching = chat.tools(calls);
      for (const result of await launching) expect(result.text).toContain('working in the background');
      launched += calls.length;
    }
    return 'Waiting.';
  };
}

/** The skill, the tool calls and results, and the completion notices, as the orchestrator's last request holds them. */
function tokensIn(request: ModelRequest, skillWords: string): number {
  const blocks = request.messages.flatMap(({ content }) => (typeof content === 'string' ? [{ type: 'text', text: content }] : content));
  const texts = blocks.map((block) => {
    if (block.type === 'tool_use') return JSON.stringify(block.input);
    const text = textOf([block]);
    return block.type === 'tool_result' || text.includes(skillWords) || text.includes('<task-notification>\n<task-id>') ? text : '';
  });
  return countTokens(texts.filter(Boolean).join('\n'));
}

test("a whole cycle runs to its commit, on an approval that comes with the editor's tags", { timeout: 600_000 }, async () => {
  const { root, script } = replayOf('go-service');
  const options = { allow: CYCLE_PERMISSIONS };
  const start = inBackground(`ring cycle start ${EXAMPLE_TASKS} --add-missing`, script(''));
  const first = await client.converse(root, `/ring:dev-cycle ${EXAMPLE_TASKS}`, start, options);
  expect([first.result, first.denials]).toEqual([expect.stringContaining("Waiting for the user's approval"), []]);

  const resume = { ...options, resume: first.sessionId };
  const approval = '<ide_opened_file>The user opened api/quote.go. Is it related?</ide_opened_file>\napprove';
  const { result, requests } = await client.converse(root, approval, script('ring cycle approve'), resume);
  expect(result).toContain('The cycle is complete');
  expect(new Player(root).unit).toMatchObject({ approval: { via: 'message' }, relayed: [], commit: git(root, 'rev-parse', 'HEAD') });

  const used = tokensIn(requests.at(-1), 'through six gates');
  console.log(`one clean unit, ${noticesIn(requests.at(-1)).length} agents in the background: ${used} tokens`);
  expect(used).toBeLessThanOrEqual(10_000);
});

test("a review's answers stay out of the orchestrator's context, and its agents get the configured models", async () => {
  const models = { reviewers: { model: 'haiku', effort: 'low' }, 'code-reviewer': { model: 'sonnet' } };
  const root = scratchRepo({ ...BUGGY_LIBRARY, '.ring/config.json': JSON.stringify({ models }) });
  writeFiles(root, QUICK_FIX.green);
  const finding = { file: 'src/half.js', line: 2, quote: 'return (n + 1) >> 1;', title: 'Overflows', fix: 'At length. '.repeat(50) };
  const used: Record<string, string> = {};
  const agents = ({ brief, request }: Chat) => {
    used[brief.agent] = `${/haiku|sonnet|opus/.exec(request.model)} ${request.output_config?.effort}`;
    if (brief.agent === 'finding-verifier') return verifierMessage(root, brief.id);
    return `A long account.\n${reviewerMessage(root, brief.id, { findings: [finding] })}`;
  };
  const { result, requests, denials } = await client.converse(
    root,
    '/ring:codereview',
    inBackground('ring review start --unstaged', agents),
  );
  expect([result, denials]).toEqual([expect.stringMatching(/FAIL[^]*Overflows/), []]);
  expect(used).toMatchObject({ 'code-reviewer': 'sonnet low', 'business-logic-reviewer': 'haiku low' });
  const notices = noticesIn(requests.at(-1));
  console.log(`a review, ${notices.length} agents in the background: ${tokensIn(requests.at(-1), 'ring review start')} tokens`);
  expect([notices.length, notices.filter((notice) => notice.includes('A long account'))]).toEqual([Object.keys(used).length, []]);
});

test("early checks cost no attempt, a stopped agent can be sent again, and an engineer has the user's MCP tools", async () => {
  const server = `require('readline').createInterface(process.stdin).on('line', (line) => {
    const { id, method, params } = JSON.parse(line);
    const tools = [{ name: 'lookup', inputSchema: { type: 'object' } }];
    const info = { protocolVersion: params?.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'docs', version: '1' } };
    const result = method === 'initialize' ? info : { tools, content: [{ type: 'text', text: 'From the server' }] };
    if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, result }));
  });`;
  const mcp = JSON.stringify({ mcpServers: { docs: { command: process.execPath, args: ['-e', server] } } });
  const root = scratchRepo(BUGGY_LIBRARY);
  const seen: string[] = [];
  let calls: ReturnType<typeof dispatchesIn>;
  let agentIsBusy: (text: string) => void;
  const lookedUp = new Promise<string>((resolve) => (agentIsBusy = resolve));
  const script = async (chat: Chat) => {
    if (chat.brief) {
      agentIsBusy((await chat.tool('mcp__docs__lookup', {})).text);
      return new Promise<string>(() => undefined);
    }
    if (seen.length === 0) {
      calls = dispatchesIn((await chat.bash(`ring cycle quick --prompt '${QUICK_FIX.request}'`)).text);
      const [launch] = await chat.tools(calls);
      seen.push(await lookedUp);
      for (let early = 0; early < 3; early++) seen.push((await chat.bash('ring cycle check')).text);
      seen.push((await chat.tools(calls))[0].text);
      await chat.tool('TaskStop', { task_id: /agentId: (\w+)/.exec(launch.text)?.[1] });
    }
    if (noticesIn(chat.request).length === 0) return 'Waiting.';
    const again = (await chat.bash('ring cycle check')).text;
    expect(dispatchesIn(again)).toEqual(calls);
    seen.push(again);
    return 'Done.';
  };
  await client.converse(root, 'Fix it', script, { allow: ['Bash(ring cycle *)', 'mcp__docs'], args: ['--mcp-config', mcp] });
  const phrases = ['From the server', ...Array(3).fill('Still working'), 'An agent is still working', 'stopped before it answered'];
  expect(seen).toEqual(phrases.map((phrase) => expect.stringContaining(phrase)));
  expect(new Player(root).unit.steps.red).toMatchObject({ strikes: 0, failures: [] });
});
