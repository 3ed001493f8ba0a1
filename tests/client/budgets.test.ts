// Needs: go.
import fs from 'node:fs';
import path from 'node:path';
import { countTokens } from '@anthropic-ai/tokenizer';
import glob from 'fast-glob';
import matter from 'gray-matter';
import { beforeAll, expect, test } from 'vitest';
import { installRing, type Client } from '../support/claude.js';
import { REPO_ROOT, readFile } from '../support/project.js';
import { CYCLE_PERMISSIONS, EXAMPLE_TASKS, replayOf } from '../support/replay.js';
import { textOf } from '../support/scripted-model.js';

const PLUGINS = ['ring-default', 'ring-dev-team', 'ring-pm-team'];
const skills = glob.sync('{default,dev-team,pm-team}/skills/*/SKILL.md', { cwd: REPO_ROOT });
const tokens = (figure = 'missing') => Number(figure.replace(/[,k]/g, '')) * (figure.endsWith('k') ? 1000 : 1);

let client: Client;
beforeAll(async () => {
  client = await installRing(PLUGINS.slice(1));
});

test('the three plugins add at most 1,800 always-on tokens, and dev-cycle at most 2,500 on invoke', async () => {
  const details = await Promise.all(PLUGINS.map(async (plugin) => (await client.cli(['plugin', 'details', `${plugin}@ring`])).stdout));
  const alwaysOn = details.reduce((sum, text) => sum + tokens(/Always-on:\s+~([\d,.k]+)/.exec(text)?.[1]), 0);
  const onInvoke = tokens(/^\s*dev-cycle\s+\S+\s+~([\d,.k]+)/m.exec(details[1])?.[1]);
  console.log(`always-on: ${alwaysOn} tokens; dev-cycle on invoke: ${onInvoke}`);
  expect(alwaysOn).toBeLessThanOrEqual(1800);
  expect(onInvoke).toBeLessThanOrEqual(2500);
});

test('no skill is over 8,000 bytes, and the descriptions total under 5,000 characters', () => {
  const described = skills.reduce((sum, file) => sum + matter(readFile(REPO_ROOT, file)).data.description.length, 0);
  console.log(`${skills.length} skills; descriptions: ${described} characters`);
  expect(skills.filter((file) => fs.statSync(path.join(REPO_ROOT, file)).size > 8000)).toEqual([]);
  expect(described).toBeLessThan(5000);
});

test('the client lists every skill and agent under its ring: name', async () => {
  const { init } = await client.converse(client.home, 'Hello', () => 'Hello');
  const ours = (names: string[]) => names.filter((name) => name.startsWith('ring:')).sort();
  const agents = glob.sync('{default,dev-team,pm-team}/agents/*.md', { cwd: REPO_ROOT });
  expect(ours(init.slash_commands)).toEqual(skills.map((file) => `ring:${file.split('/')[2]}`).sort());
  expect(ours(init.agents)).toEqual(agents.map((file) => `ring:${path.basename(file, '.md')}`).sort());
});

test("one clean unit puts at most 10,000 tokens of Ring's text in the orchestrator's context", { timeout: 600_000 }, async () => {
  const { root, script } = replayOf('go-service');
  const options = { allow: CYCLE_PERMISSIONS };
  const { sessionId } = await client.converse(
    root,
    `/ring:dev-cycle ${EXAMPLE_TASKS}`,
    script(`ring cycle start ${EXAMPLE_TASKS} --add-missing`),
    options,
  );
  const { requests, result } = await client.converse(root, 'approve', script('ring cycle approve'), { ...options, resume: sessionId });
  expect(result).toContain('The cycle is complete');

  // The skill, every tool call and every tool result of the whole conversation, as the last request holds them.
  const blocks = (requests.at(-1)?.messages ?? []).flatMap(({ content }) =>
    typeof content === 'string' ? [{ type: 'text', text: content }] : content,
  );
  const skill = blocks.filter((block) => block.text?.includes('through six gates')).map((block) => block.text);
  const traffic = blocks.flatMap((block) =>
    block.type === 'tool_result' ? [textOf(block.content)] : block.type === 'tool_use' ? [JSON.stringify(block.input)] : [],
  );
  const used = countTokens([...skill, ...traffic].join('\n'));
  console.log(`one clean unit: ${used} tokens`);
  expect([skill.length, traffic.length > 20]).toEqual([1, true]);
  expect(used).toBeLessThanOrEqual(10_000);
});
