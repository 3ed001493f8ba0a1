import fs from 'node:fs';
import path from 'node:path';
import matter from 'gray-matter';
import { beforeAll, describe, expect, test } from 'vitest';
import { createBrief, dispatchOf } from '../../scripts/agents/briefs/store.js';
import { s } from '../../scripts/shared/schema.js';
import { AGENTS } from '../../scripts/standards/agents.js';
import { pinStandards, standardsFor } from '../../scripts/standards/api.js';
import { installRing } from '../support/claude.js';
import { REPO_ROOT, readFile, scratchRepo } from '../support/project.js';
import { answerBlock } from '../support/scripted-model.js';
import { GO_PROJECT, config } from './support.js';

const TIERS = readFile(REPO_ROOT, 'shared-patterns/standards-loading.md').trim();
const fileOf = (agent) =>
  ['dev-team', 'default'].map((plugin) => `${plugin}/agents/${agent}.md`).find((file) => fs.existsSync(path.join(REPO_ROOT, file)));

// The explorer only describes code, so it needs no standards when it runs alone.
test.each(AGENTS.filter((agent) => agent !== 'codebase-explorer'))(
  '%s exists, is told how to load standards, and can run ring',
  (agent) => {
    const { data, content } = matter(readFile(REPO_ROOT, fileOf(agent) ?? `${agent}.md`));
    expect(content).toContain(TIERS);
    expect(data.tools ?? data.disallowedTools).toMatch(/^Read, Bash, PowerShell|^Agent, Skill$/);
  },
);

test('sre has no tool that edits', () => {
  expect(matter(readFile(REPO_ROOT, fileOf('sre'))).data.tools).toBe('Read, Bash, PowerShell');
});

describe('in the real client', () => {
  let client;
  beforeAll(async () => {
    client = await installRing();
  });
  const files = {
    ...GO_PROJECT,
    ...config({ service_type: 'api', standards: ['house.md'] }),
    'house.md': 'Tables are named in the plural.\n',
  };

  test('an engineer receives its whole block, though the dispatch holds none of it', async () => {
    const root = scratchRepo(files);
    await pinStandards(root, '.ring/run');
    const { block } = standardsFor(root, '.ring/run', 'backend-engineer-golang', []);
    const brief = createBrief(root, {
      agent: 'backend-engineer-golang',
      label: 'Build',
      body: block,
      answerSchema: s.object({}),
      answerExample: {},
    });
    let received;
    await client.converse(root, 'Build it.', async (chat) => {
      if (chat.brief) {
        received = chat;
        return answerBlock({ brief: brief.id });
      }
      await chat.tool('Agent', { ...dispatchOf(brief), run_in_background: false });
      return 'Done.';
    });
    expect(block).toMatch(/GO-NIL[^]*in the plural/);
    expect(received.prompt).toContain(block);
    expect(received.system).toContain(TIERS);
  });

  test('run alone, an agent loads its own list and a rule with no permission prompt', async () => {
    let results;
    const { denials } = await client.converse(scratchRepo(files), 'Ask the SRE.', async (chat) => {
      if (chat.system.includes(TIERS))
        results = [await chat.bash('ring standards for sre app.go'), await chat.bash('ring standards show GO-SPAN')];
      else await chat.tool('Agent', { subagent_type: 'ring:sre', description: 'Judge', prompt: 'Judge app.go.', run_in_background: false });
      return 'Done.';
    });
    expect(denials).toEqual([]);
    expect(results.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^<standards>[^]*OBS-SPANS[^]*in the plural/),
      expect.stringContaining('```go'),
    ]);
  });
});
