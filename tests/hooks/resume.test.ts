// One cycle that moves between clients, played with each one's hook events and shell variables.
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUGGY_LIBRARY, Player, QUICK_FIX, expectDone, withStandardsTable } from '../support/cycle.js';
import { IN_CONVERSATION, REPO_ROOT, git, ring, run, scratchRepo, writeFiles } from '../support/project.js';
import { reviewerMessage } from '../support/reviewers.js';
import { answerBlock } from '../support/scripted-model.js';

function conversation(root: string, client: string, session_id: string, env: NodeJS.ProcessEnv) {
  const hook = async (hook_event_name: string, fields: object = {}) => {
    const input = JSON.stringify({ session_id, cwd: root, hook_event_name, ...fields });
    const entry = path.join(REPO_ROOT, 'default/dist/hooks/entry.cjs');
    const { stdout, stderr } = await run(root, [process.execPath, entry, client], { input, env: { RING_DEBUG: '1' } });
    expect(stderr).toBe('');
    return stdout;
  };
  const shell = (command: string) => hook('PreToolUse', { tool_name: 'Bash', tool_input: { command } });
  return {
    hook,
    isGuarded: async () => (await shell('echo x > src/half.js')).includes('agents make the edits'),
    async cycle(...args: string[]) {
      await shell(`ring cycle ${args[0]}`);
      return (await ring(root, ['cycle', ...args], { env })).output;
    },
    /** Each pending agent stops with this message. */
    async answer(message: (id: string) => string) {
      for (const { id, agent } of new Player(root).briefs)
        await hook('SubagentStop', { agent_id: 'a', agent_type: `ring:${agent}`, last_assistant_message: message(id) });
    },
  };
}

const callIn = (text: string) => JSON.parse(/^\{"\w*agent_type.*/m.exec(text)?.[0] ?? text);

test('a cycle goes from Claude Code to Codex and back, and the guard and the approval go with it', async () => {
  const root = scratchRepo(BUGGY_LIBRARY);
  const claude = conversation(root, 'claude-code', 'one', IN_CONVERSATION.env ?? {});
  const codex = conversation(root, 'codex', 'two', { CODEX_SESSION_ID: 'two' });
  const done = (brief: string) => answerBlock({ brief, ...withStandardsTable(root, brief, { summary: 'Done.', ...QUICK_FIX.claims }) });

  await claude.cycle('quick', '--prompt', QUICK_FIX.request);
  writeFiles(root, QUICK_FIX.red);
  await claude.answer(done);
  const call = { tool_name: 'Agent', tool_input: callIn(await claude.cycle('check')) };
  await claude.hook('PreToolUse', call);
  await claude.hook('PostToolUse', { ...call, tool_response: { status: 'async_launched' } });

  expect(await codex.hook('SessionStart')).toContain('A Ring cycle is open');
  expect(await codex.cycle('resume')).toMatch(/Still working.*Another conversation started this work/);
  expect([await claude.isGuarded(), await codex.isGuarded()]).toEqual([false, true]);
  const freed = await ring(root, ['brief', new Player(root).briefs[0].id, '--stopped'], { env: { CODEX_SESSION_ID: 'two' } });
  expect(await codex.hook('PreToolUse', { tool_name: 'spawn_agent', tool_input: callIn(freed.stdout) })).toContain('gate 0 green');
  writeFiles(root, QUICK_FIX.green);
  await codex.answer(done);
  expect(await codex.cycle('check')).toContain('Call spawn_agent');

  expect(await claude.cycle('resume')).toContain('Call Agent');
  await claude.answer((id) => reviewerMessage(root, id));
  expect(await claude.cycle('check')).toContain("Waiting for the user's approval");
  await codex.hook('UserPromptSubmit', { prompt: 'approve' });
  expect(await claude.cycle('approve')).toContain("This is the user's decision");
  await claude.hook('UserPromptSubmit', { prompt: 'approve' });
  expect(await claude.cycle('approve')).toContain('The cycle is complete');
  const { relayed, hooks_off, commit } = new Player(root).unit;
  expect([relayed, hooks_off, commit]).toEqual([[], undefined, git(root, 'rev-parse', 'HEAD')]);
});

test('the approval summary and the report say that hooks were off, though a terminal finished the unit', async () => {
  const root = scratchRepo(BUGGY_LIBRARY);
  const [model, user] = [new Player(root, 'cycle', { env: { GEMINI_CLI: '1' } }), new Player(root)];
  expectDone(await model.run('quick', '--prompt', QUICK_FIX.request));
  expectDone(await model.work(QUICK_FIX.red));
  expectDone(await user.work(QUICK_FIX.green, QUICK_FIX.claims));
  for (const { stdout } of [await user.review(), await user.run('report')]) expect(stdout).toMatch(/hooks were off.*edits/);
});
