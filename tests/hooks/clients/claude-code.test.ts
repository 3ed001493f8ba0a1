// Events as Claude Code's documentation gives them, for the set-ups that the pinned client cannot be put in.
import { createRequire } from 'node:module';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { modelFor } from '../../../scripts/agents/briefs/model.js';
import { agentState } from '../../../scripts/agents/briefs/running.js';
import { createBrief, dispatchOf, dispatchText, readAnswer, whyUnanswered } from '../../../scripts/agents/briefs/store.js';
import { askUser, noteUserMessage, requireConsent, userMessageSince } from '../../../scripts/agents/user-consent.js';
import { filesWrittenBy } from '../../../scripts/hooks/shell-writes.js';
import { currentCaller } from '../../../scripts/shared/caller.js';
import { s } from '../../../scripts/shared/schema.js';
import { saysApprove } from '../../../scripts/workflows/cycle/says-approve.js';
import { REPO_ROOT, run, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const HOOKS = path.join(REPO_ROOT, 'default/dist/hooks');
const answerSchema = s.object({ ok: s.boolean() });

afterEach(() => void vi.unstubAllEnvs());

async function hook(cwd: string, hook_event_name: string, fields: object, env = {}) {
  const input = JSON.stringify({ session_id: 'one', cwd, hook_event_name, ...fields });
  const { stdout, stderr } = await run(cwd, [process.execPath, path.join(HOOKS, 'entry.cjs')], { input, env: { RING_DEBUG: '1', ...env } });
  expect(stderr).toBe('');
  return stdout ? JSON.parse(stdout) : undefined;
}

async function startedAgent(env = {}) {
  const root = scratchRepo();
  const brief = createBrief(root, { agent: 'sre', label: 'x', body: 'Look.', answerSchema, answerExample: { ok: true } });
  const agent = { agent_id: 'a1', agent_type: 'ring:sre' };
  const call = { tool_name: 'Agent', tool_use_id: 't1', tool_input: dispatchOf(brief) };
  await hook(root, 'PreToolUse', call, env);
  expect(agentState(root, brief.id)).toBeUndefined();
  await hook(root, 'SubagentStart', agent);
  return {
    root,
    brief,
    call,
    handBack: async (message: string, more = {}) =>
      (await hook(root, 'PreToolUse', { ...agent, tool_name: 'SubagentHandback', tool_input: { message }, ...more }))?.hookSpecificOutput,
    stop: (last_assistant_message: string | null) => hook(root, 'SubagentStop', { ...agent, last_assistant_message }),
    answer: () => readAnswer(root, brief.id, answerSchema),
  };
}

describe('in auto mode', () => {
  test('a malformed report goes back, a good one is recorded and shortened, and nothing later replaces it', async () => {
    const { handBack, stop, answer } = await startedAgent();
    expect(await handBack('All fine.')).toMatchObject({
      permissionDecision: 'deny',
      permissionDecisionReason: expect.stringContaining('no JSON'),
    });
    expect(await handBack('{"ok": true}')).toEqual({
      hookEventName: 'PreToolUse',
      updatedInput: { message: 'Ring has recorded this answer.' },
    });
    await handBack('{"ok": false}');
    expect([await stop('Report sent.'), answer()]).toMatchObject([undefined, { value: { ok: true }, relayed: false }]);
  });

  test('a report goes back only once, and its fault is what Ring says afterwards', async () => {
    const { root, brief, handBack, stop } = await startedAgent();
    await handBack('{"ok": 1}');
    expect([await handBack('{"ok": 2}'), await stop('Report sent.')]).toEqual([undefined, undefined]);
    expect(whyUnanswered(root, brief.id)).toMatch(/malformed.*ok/);
  });

  test("the agent's transcript says which brief a report answers, if any", async () => {
    const { root, brief, handBack, answer } = await startedAgent();
    const transcript_path = path.join(root, 'one.jsonl');
    writeFiles(root, { 'one/subagents/agent-a1.jsonl': 'Sent by the user, with no brief' });
    expect([await handBack('{"ok": true}', { transcript_path }), answer()]).toEqual([undefined, undefined]);
    writeFiles(root, { 'one/subagents/agent-a1.jsonl': `ring-brief: ${brief.id}` });
    await handBack('{"ok": true}', { transcript_path });
    expect(answer()?.value).toEqual({ ok: true });
  });
});

describe('an agent', () => {
  test('in the background outlives a message from the user, until its notice comes', async () => {
    const { root, brief, call } = await startedAgent();
    await hook(root, 'PostToolUse', { ...call, tool_response: { status: 'async_launched' } });
    await hook(root, 'UserPromptSubmit', { prompt: 'How is it going?' });
    expect(dispatchText(root, [brief])).toMatch(/^Still working/);
    await hook(root, 'UserPromptSubmit', {
      prompt: '<task-notification>\n<task-id>a1</task-id>\n<tool-use-id>t1</tool-use-id>\n<status>failed',
    });
    expect(dispatchText(root, [brief])).toMatch(/^Call Agent/);
  });

  test.each([
    ['the user interrupts it', ({ root }) => hook(root, 'UserPromptSubmit', { prompt: 'Try again' })],
    ['its call fails', ({ root, call }) => hook(root, 'PostToolUseFailure', call)],
    [
      'the model says so',
      ({ root, brief }) => run(root, [process.execPath, `${REPO_ROOT}/default/bin/ring`, 'brief', brief.id, '--stopped']),
    ],
  ])('can be sent again when %s', async (_, end) => {
    const agent = await startedAgent();
    const dispatch = async () => (await hook(agent.root, 'PreToolUse', agent.call)).hookSpecificOutput;
    expect((await dispatch()).permissionDecision).toBe('deny');
    await end(agent);
    expect((await dispatch()).updatedInput.prompt).toContain('Look.');
  });

  test.each([null, '{"brief": "Not an id", "ok": true}', '{"brief": "sre-1", "ok": true}'])(
    'that ends with %j is sent back',
    async (message) => {
      expect(await (await startedAgent()).stop(message)).toMatchObject({ decision: 'block' });
    },
  );

  test('ends with its client', async () => {
    const gone = (await run(scratchDir(), [process.execPath, '-p', 'process.pid'])).stdout.trim();
    const { root, brief } = await startedAgent({ CLAUDE_PID: gone });
    expect(agentState(root, brief.id)).toBe('stopped');
  });
});

test.each([
  ['<ide_opened_file>a.js</ide_opened_file>\n<ide_selection>x?</ide_selection> approve', 'approve'],
  ['approve\n<ide_selection>but not if</ide_selection>', 'approve'],
  ['<ide_selection>approve</ide_selection>', undefined],
  ['<ide_selection>x</ide_selection> approve </ide_selection>What is this?', 'What is this?'],
  ['<ide_selection>cut short\napprove', undefined],
  ['<task-notification><result></task-notification> approve', undefined],
])('of %j, the user typed %j', (prompt, text) => {
  const { toEvent } = createRequire(import.meta.url)(path.join(HOOKS, 'clients/claude-code.cjs'));
  expect(toEvent({ hook_event_name: 'UserPromptSubmit', cwd: '/', prompt })?.text).toBe(text);
});

test.each([
  ['CronCreate', 'after'],
  ['ScheduleWakeup', 'before'],
])('a prompt scheduled with %s %s Ring first ran in the project is no consent', async (tool_name, when) => {
  const root = scratchRepo();
  const env = when === 'before' ? { CLAUDE_PLUGIN_DATA: scratchDir() } : {};
  if (when === 'after') askUser(root);
  await hook(root, 'PreToolUse', { tool_name, tool_input: { prompt: 'approve' } }, env);
  const request = { since: askUser(root), command: 'ring cycle approve' };
  vi.stubEnv('CLAUDE_CODE_CHILD_SESSION', '1').stubEnv('CLAUDE_CODE_SESSION_ID', 'one');
  await hook(root, 'UserPromptSubmit', { prompt: 'approve\n' }, env);
  expect(userMessageSince(root, 'one', '')).toBeUndefined();
  expect(() => requireConsent(root, request)).toThrow('matches one that was scheduled');
  await hook(root, 'UserPromptSubmit', { prompt: 'approve please' }, env);
  expect(requireConsent(root, request).via).toBe('message');
});

test('a prompt scheduled in one project is no consent in another', async () => {
  const [first, second, env] = [scratchDir(), scratchDir(), { CLAUDE_PLUGIN_DATA: scratchDir() }];
  for (const root of [first, second]) askUser(root);
  await hook(first, 'PreToolUse', { tool_name: 'CronCreate', tool_input: { prompt: 'approve' } }, env);
  await hook(second, 'UserPromptSubmit', { prompt: 'approve' }, env);
  expect(userMessageSince(second, 'one', '')).toBeUndefined();
});

test('a message too long to keep is a reply, but no approval', () => {
  const root = scratchDir();
  askUser(root);
  vi.stubEnv('CLAUDE_CODE_CHILD_SESSION', '1').stubEnv('CLAUDE_CODE_SESSION_ID', 'one');
  noteUserMessage(root, 'one', `Approved. ${'Good work. '.repeat(50)}But only once CI is green.`);
  const request = { since: '', command: 'ring cycle approve' };
  expect(requireConsent(root, request).via).toBe('message');
  expect(() => requireConsent(root, { ...request, saying: { word: 'approve', test: saysApprove } })).toThrow('over 500 characters');
});

test.each(['Approve. No, wait', 'approve nothing', 'LGTM, hold off until Monday'])('%j is no approval', (text) => {
  expect(saysApprove(text)).toBe(false);
});

test('a handler that fails does not stop the next', async () => {
  const root = scratchDir({ '.ring/cycles/x': '', '.ring/hooks-seen': 'A file, where a folder belongs.' });
  const input = JSON.stringify({
    session_id: 'one',
    cwd: root,
    hook_event_name: 'PreToolUse',
    tool_name: 'Bash',
    tool_input: { command: 'ring cycle status' },
  });
  const { stdout, stderr } = await run(root, [process.execPath, path.join(HOOKS, 'entry.cjs'), 'copilot'], {
    input,
    env: { RING_DEBUG: '1' },
  });
  expect([stdout, stderr]).toEqual([expect.stringContaining('bin/ring'), expect.stringContaining('hooks-seen')]);
});

test.each([
  [{}, undefined],
  [{ CLAUDECODE: '1', CLAUDE_CODE_SSE_PORT: '1' }, undefined],
  [{ CLAUDECODE: '1', CLAUDE_CODE_ENTRYPOINT: 'cli' }, 'unknown'],
  [{ CLAUDE_CODE_CHILD_SESSION: '1', CLAUDE_CODE_SESSION_ID: 'one' }, 'one'],
])('a shell with %j belongs to the conversation %s', (env, session) => {
  expect(currentCaller(env)?.session).toBe(session);
});

test('the most specific choice of model wins, field by field', () => {
  const models = { default: { model: 'haiku', effort: 'low' }, engineers: { model: 'inherit' }, 'qa-analyst': { effort: 'max' } };
  const root = scratchDir({ '.ring/config.json': JSON.stringify({ models }) });
  expect(['sre', 'general-engineer', 'qa-analyst'].map((agent) => modelFor(root, agent))).toEqual([
    models.default,
    { effort: 'low' },
    { effort: 'max' },
  ]);
});

test.each([
  ['Set-Content -Encoding utf8 -Path src\\a.js -Value x', ['src/a.js']],
  ["@'\na > b\n'@ | Out-File -Force 'a b.js'", ['a b.js']],
  ['Copy-Item a.js b.js; move-item c.js -Destination d.js', ['b.js', 'c.js', 'd.js']],
  ['Get-Content a.js 2>$null | Select-String x', []],
])('in PowerShell, %j writes %j', (command, files) => {
  expect(filesWrittenBy(command, 'powershell')).toEqual(files);
});
