import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesWrittenBy } from '../../scripts/hooks/shell-writes.js';
import { createBrief, dispatchOf, readAnswer } from '../../scripts/agents/briefs/store.js';
import { s } from '../../scripts/shared/schema.js';
import { userMessageSince } from '../../scripts/agents/user-consent.js';
import { LIBRARY, Player, expectDone, feature } from '../support/cycle.js';
import { IN_CONVERSATION, REPO_ROOT, run, scratchDir, scratchRepo, writeFiles } from '../support/project.js';
import { reviewerMessage } from '../support/reviewers.js';

async function hook(cwd: string, event: object | string, env = {}) {
  const input = typeof event === 'string' ? event : JSON.stringify({ session_id: 'one', cwd, ...event });
  const { code, stdout, stderr } = await run(cwd, [process.execPath, path.join(REPO_ROOT, 'default/dist/hooks/entry.cjs')], { input, env });
  expect([code, stderr]).toEqual([0, '']);
  return stdout ? JSON.parse(stdout) : undefined;
}

const tool = (tool_name: string, tool_input: object, more = {}) => ({ hook_event_name: 'PreToolUse', tool_name, tool_input, ...more });
const decision = async (cwd: string, event: object) => (await hook(cwd, event))?.hookSpecificOutput.permissionDecision;

async function runningCycle() {
  const player = new Player(scratchRepo(LIBRARY), 'cycle', IN_CONVERSATION);
  expectDone(await player.run('start', 'tasks.md'));
  return player;
}

test('outside Ring, and on input that makes no sense, a hook prints and writes nothing', async () => {
  const root = scratchRepo({ 'skills/x.md': '' });
  const events = [
    '',
    'null',
    { hook_event_name: 'SessionStart' },
    { hook_event_name: 'UserPromptSubmit', prompt: 'approve' },
    { hook_event_name: 'SubagentStop', agent_type: 'ring:sre', last_assistant_message: 'Run alone.' },
    tool('Agent', { subagent_type: 'Explore', prompt: 'ring-brief: x' }),
    tool('Edit', { file_path: path.join(root, 'a.ts') }),
    tool('Read', { file_path: path.join(root, 'skills/x.md') }),
    tool('Bash', { command: 'ring cycle check' }),
  ];
  for (const event of events) expect(await hook(root, event)).toBeUndefined();
  expect(fs.readdirSync(root).sort()).toEqual(['.git', 'skills']);
});

test.each([
  ['ring cycle status --json', 'allow'],
  ["ring cycle reject --reason 'use $HOME; `not` this'", 'allow'],
  ['ring review --help', 'allow'],
  [`ring cycle reject --reason 'it'\\''s wrong'`, 'allow'],
  ['ring cycle reject --reason "say \\"no\\""', 'allow'],
  ["ring cycle status <<'TEXT'\n$(text)\nTEXT", 'allow'],
  ["ring cycle status <<'TEXT'\nTEXT\ntouch x\nTEXT", undefined],
  ['ring cycle status <<TEXT\n$(touch x)\nTEXT', undefined],
  ['ring cycle status && ring cycle next; ring doctor', 'allow'],
  ['ring cycle status && ring cycle check', undefined],
  ["ring tasks check 'a && ring doctor' && touch 'b && ring doctor'", undefined],
  ['ring cycle status; touch x', undefined],
  ['ring tasks check "$(touch x)"', undefined],
  ['ring cycle status > out', undefined],
  ['ring cycle resume --reload', undefined],
  ['ring cycle start tasks.md --prompt --help', undefined],
  ['ring cycle report --output x', undefined],
])('the prompt for %s: %s', async (command, expected) => {
  expect(await decision(scratchDir(), tool('Bash', { command }))).toBe(expected);
});

test("a release guide's draft is edited with no prompt, but not a link in its place or a folder of its name elsewhere", async () => {
  const root = scratchRepo({ '.ring/drafts/ring-guide-a1/guide.md': '', 'other/ring-guide-b/guide.md': '' });
  fs.symlinkSync(path.join(root, 'other/ring-guide-b/guide.md'), path.join(root, '.ring/drafts/ring-guide-a1/link.md'));
  const edit = (file: string) => decision(root, tool('Edit', { file_path: path.join(root, file) }));
  const files = ['.ring/drafts/ring-guide-a1/guide.md', '.ring/drafts/ring-guide-a1/link.md', 'other/ring-guide-b/guide.md'];
  expect(await Promise.all(files.map(edit))).toEqual(['allow', undefined, undefined]);
});

test('a link in .ring/ skips no prompt for what it points to', async () => {
  const root = scratchRepo({ '.ring/log.txt': '' });
  fs.symlinkSync(path.join(scratchDir({ private: '' }), 'private'), path.join(root, '.ring', 'link'));
  expect(await decision(root, tool('Read', { file_path: path.join(root, '.ring/log.txt') }))).toBe('allow');
  expect(await decision(root, tool('Read', { file_path: path.join(root, '.ring/link') }))).toBeUndefined();
});

describe('during a cycle', () => {
  test('agents edit source but no record, and the orchestrator edits only plans until the user speaks in a pause', async () => {
    const player = await runningCycle();
    const edit = (file: string, more = {}) => decision(player.root, tool('Edit', { file_path: path.resolve(player.root, file) }, more));
    const agent = { agent_id: 'a1' };
    expect(
      await Promise.all([
        edit('src/half.js'),
        edit('src/half.js', agent),
        edit('.ring/briefs/x.answer.json', agent),
        edit('tasks.md'),
        edit('../elsewhere.js'),
      ]),
    ).toEqual(['deny', undefined, 'deny', undefined, undefined]);
    expect(await decision(player.root, tool('Bash', { command: 'ring cycle check' }, agent))).toBe('deny');
    expectDone(await player.run('pause'));
    expect(await edit('src/half.js')).toBe('deny');
    await hook(player.root, { hook_event_name: 'UserPromptSubmit', prompt: 'Yes, edit it yourself' });
    expect([await edit('src/half.js'), await edit('docs/dev-cycle/current-cycle.json')]).toEqual([undefined, 'deny']);
  });

  test('a compacted conversation is told where it stands, and a damaged state is named', async () => {
    const player = await runningCycle();
    const context = async () =>
      (await hook(path.join(player.root, 'src'), { hook_event_name: 'SessionStart', source: 'compact' }))?.hookSpecificOutput
        .additionalContext;
    expect(await context()).toMatch(/^A Ring cycle is open.*T-001.*gate 0 red\.\nThis conversation runs it. Run `ring cycle next`.*$/);
    expectDone(await player.run('cancel'));
    expect(await context()).toBeUndefined();
    writeFiles(player.root, { 'docs/dev-cycle/current-cycle.json': '{' });
    expect(await context()).toContain('ring cycle restore');
  });

  test("a background task's notice is not the user's message", async () => {
    const player = await runningCycle();
    expectDone(await player.run('pause'));
    await hook(player.root, { hook_event_name: 'UserPromptSubmit', prompt: '<task-notification>\napprove' });
    expect(userMessageSince(player.root, 'one', '')).toBeUndefined();
  });

  test('reviewers that stop at the same instant are all recorded', async () => {
    const player = await runningCycle();
    const { red, green, claims } = feature();
    await player.work(red);
    await player.work(green, claims);
    const stop = ({ id, agent }) =>
      hook(player.root, {
        hook_event_name: 'SubagentStop',
        agent_type: `ring:${agent}`,
        last_assistant_message: reviewerMessage(player.root, id),
      });
    await Promise.all(player.briefs.map(stop));
    expect((await player.check()).stdout).toContain('gate 4 review: passed');
  });
});

test('a brief goes only to its agent, by path when it is long, and only that agent answers it', async () => {
  const root = scratchRepo();
  const answerSchema = s.object({ ok: s.boolean() });
  const brief = createBrief(root, { agent: 'sre', label: 'x', body: 'word '.repeat(20_000), answerSchema, answerExample: { ok: true } });
  expect(await decision(root, tool('Agent', { ...dispatchOf(brief), subagent_type: 'ring:qa-analyst' }))).toBe('deny');
  const { prompt } = (await hook(root, tool('Agent', dispatchOf(brief)))).hookSpecificOutput.updatedInput;
  expect([prompt.length < 500, prompt]).toEqual([true, expect.stringContaining(`${brief.id}.md`)]);
  await hook(root, {
    hook_event_name: 'SubagentStop',
    agent_type: 'ring:qa-analyst',
    last_assistant_message: JSON.stringify({ brief: brief.id, ok: true }),
  });
  expect(readAnswer(root, brief.id, answerSchema)).toBeUndefined();
});

test.each([
  ['cat > "src/a b.ts" <<EOF\nif (a > b) {}\nEOF', ['src/a b.ts']],
  ["sed -i 's/a/b/' x.go && echo done | tee -a y.go", ['x.go', 'y.go']],
  ["git log --format='%h > %s' 2>&1 | grep -i x", []],
  ['ring brief x --record - <<\'JSON\'\n{"quote": "a > b"}\nJSON', []],
])('%j writes %j', (command, files) => {
  expect(filesWrittenBy(command)).toEqual(files);
});
