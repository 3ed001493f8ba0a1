// `claude plugin eval` itself, with a scripted model. It loads every case and plays a few, so it shows that the
// cases are wired up, and nothing about how a real model would score.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { newClient, publishCheckout } from '../support/claude.js';
import { REPO_ROOT, scratchDir, writeFiles } from '../support/project.js';
import { conversationText, startModel, type Script } from '../support/scripted-model.js';
import { casesIn } from './cases.js';

let checkout: string;
beforeAll(() => {
  checkout = publishCheckout();
  for (const dir of ['evals', 'tests/evals/fixtures']) fs.cpSync(path.join(REPO_ROOT, dir), path.join(checkout, dir), { recursive: true });
});

async function evaluate(args: string[], script: Script = () => 'ok') {
  const model = await startModel(script);
  const client = newClient({ TMPDIR: scratchDir() });
  // `cli` has a model that only says "ok". The scratch user's settings point the client at this one.
  writeFiles(client.home, { '.claude/settings.json': JSON.stringify({ env: { ANTHROPIC_BASE_URL: model.url } }) });
  try {
    const flags = ['--trust-plugin', '--no-publish', '--ablation', 'none', '--runs', '1', '--json'];
    const result = await client.cli(['plugin', 'eval', '.', ...args, ...flags], checkout);
    const passed = result.json.cases.map(({ name, arms }) => [name, arms.with[0].graders.filter((grader) => grader.passed).map((grader) => grader.name)]);
    return { stderr: result.stderr, passed: Object.fromEntries(passed), requests: model.requests };
  } finally {
    await model.close();
  }
}

test('the client loads every case: with a broken one added, that is the only one that it refuses', async () => {
  writeFiles(checkout, { 'evals/reviewers/a/b/broken/case.yaml': 'schema_version: "1.1"\nname: broken\nexecution:\n  prompt: Hello\n' });
  // With no money to spend, it reads the cases and runs none.
  const { stderr } = await evaluate(['--max-cost-usd', '0']);
  fs.rmSync(path.join(checkout, 'evals/reviewers/a'), { recursive: true });
  expect(stderr.match(/^✗.*/gm)).toEqual([expect.stringMatching(/broken.case\.yaml: invalid/)]);
  expect(stderr).toContain("Couldn't load 1 case file");
});

test('a pair reaches the real reviewer, and one that fails everything loses the clean twin', async () => {
  const seen = [];
  const { passed } = await evaluate(['--case', 'security-reviewer.short-signature.*'], async (chat) => {
    if (chat.system.includes('Keep looking after the first bug')) {
      seen.push(chat.prompt);
      return 'FAIL';
    }
    const prompt = /<change>([^]*)<\/change>/.exec(chat.prompt)[1];
    const { text } = await chat.tool('Agent', { subagent_type: 'ring:security-reviewer', description: 'Review', prompt, run_in_background: false });
    return `VERDICT: ${/FAIL/.exec(text)}`;
  });
  expect(seen).toEqual(Array(2).fill(expect.stringContaining('hmac.Equal')));
  // The scripted judge agrees with nothing, so `names-the-fault` is not among them.
  expect(passed).toEqual({
    'security-reviewer.short-signature.clean': ['dispatched'],
    'security-reviewer.short-signature.fault': ['dispatched', 'verdict'],
  });
});

test('the model is offered every skill that has cases, and one that always takes the skill loses where it should not', async () => {
  const { passed, requests } = await evaluate(['--case', 'dev-status.*-1'], async (chat) => {
    expect((await chat.tool('Skill', { skill: 'ring:dev-status' })).isError).toBe(false);
    return 'Done.';
  });
  expect(passed).toEqual({ 'dev-status.should-1': ['triggered'], 'dev-status.should-not-1': [] });
  const offered = conversationText(requests.find(({ tools }) => tools?.length));
  for (const { dir } of casesIn('skills')) expect(offered).toContain(`- ring:${path.basename(path.dirname(dir))}: Use`);
});
