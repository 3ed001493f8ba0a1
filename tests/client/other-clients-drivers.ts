// How a user installs Ring in each other client and talks to it, and how its model calls tools.
import fs from 'node:fs';
import path from 'node:path';
import { offlineNpmEnv } from '../support/claude.js';
import { expectDone } from '../support/cycle.js';
import type { ClientName, OtherClient } from '../support/other-clients.js';
import { run } from '../support/project.js';
import { conversationText, type Chat } from '../support/scripted-model.js';

export interface Driver {
  install(client: OtherClient, checkout: string): Promise<void>;
  /** The arguments for one message of the user's, in a new conversation or in the latest. */
  message(text: string, options: { checkout: string; resume: boolean }): string[];
  /** What the user types to call a skill. */
  skill(plugin: string, name: string, request: string): string;
  shell(chat: Chat, command: string): Promise<string>;
  write(chat: Chat, file: string, content: string): Promise<string>;
  /** Makes the calls, waits for the agents, and returns what the orchestrator then sees of them. */
  dispatch(chat: Chat, calls: object[]): Promise<string>;
  /** A call for one of the client's own agents. */
  plainAgent(prompt: string): object;
}

const ENTRIES = ['ring-default', 'ring-dev-team'];
const textOf = async (result: Promise<{ text: string }>) => (await result).text;
const tasks = async (chat: Chat, calls: object[]) =>
  (await chat.tools(calls.map((call) => ['task', call]))).map(({ text }) => text).join('\n');

async function ringAt(plugin: string, home: string, ...args: string[]): Promise<void> {
  expectDone(await run(home, [process.execPath, path.join(plugin, 'bin/ring'), ...args], { env: { HOME: home, ...offlineNpmEnv() } }));
}

async function codexScript(chat: Chat, call: string): Promise<string> {
  const { text } = await chat.tool('exec', { text: `// @exec: {"yield_time_ms": 200000}\n${call}` });
  return text;
}

/** What `ring setup codex` asks the user to allow. */
export const CODEX_SANDBOX = ['-c', 'sandbox_workspace_write.network_access=true', '--add-dir', '.git'];
export const CODEX_EXEC = ['exec', '-s', 'workspace-write', '--dangerously-bypass-hook-trust'];

export const DRIVERS: Record<ClientName, Driver> = {
  copilot: {
    async install({ call, home }, checkout) {
      await call(home, ['plugin', 'marketplace', 'add', checkout]);
      for (const entry of ENTRIES) await call(home, ['plugin', 'install', `${entry}@ring`]);
      await ringAt(path.join(checkout, 'default'), home, 'doctor', '--install');
    },
    message: (text, { checkout, resume }) => [
      ...['--allow-all-tools', '--add-dir', path.join(checkout, 'default')],
      ...(resume ? ['--continue'] : []),
      ...['-p', text],
    ],
    skill: (plugin, name, request) => `/${plugin}:${name} ${request}`,
    shell: (chat, command) => textOf(chat.tool('bash', { command, description: 'Run', initial_wait: 200 })),
    write: (chat, file, content) =>
      textOf(
        fs.existsSync(file)
          ? chat.tool('edit', { path: file, old_str: fs.readFileSync(file, 'utf8'), new_str: content })
          : chat.tool('create', { path: file, file_text: content }),
      ),
    dispatch: tasks,
    plainAgent: (prompt) => ({ agent_type: 'general-purpose', name: 'plain', description: 'Plain', prompt, mode: 'sync' }),
  },
  opencode: {
    async install({ home }, checkout) {
      await ringAt(path.join(checkout, 'default'), home, 'setup', 'opencode');
      await ringAt(path.join(checkout, 'default'), home, 'doctor', '--install');
    },
    message(text, { resume }) {
      const [, command, request = ''] = /^\/(\S+) (.*)/.exec(text) ?? [];
      return ['run', ...(resume ? ['--continue'] : []), ...(command ? ['--command', command, request] : [text])];
    },
    skill: (_, name, request) => `/${name} ${request}`,
    shell: (chat, command) => textOf(chat.tool('bash', { command, description: 'Run', timeout: 200_000 })),
    write: (chat, filePath, content) => textOf(chat.tool('write', { filePath, content })),
    dispatch: tasks,
    plainAgent: (prompt) => ({ subagent_type: 'general', description: 'Plain', prompt }),
  },
  codex: {
    async install({ call, home }, checkout) {
      await call(home, ['plugin', 'marketplace', 'add', checkout]);
      let plugin = '';
      for (const entry of ENTRIES) {
        const { stdout } = await call(home, ['plugin', 'add', `${entry}@ring`]);
        plugin ||= /plugin root: (.*)/.exec(stdout)?.[1] ?? '';
      }
      await ringAt(plugin, home, 'setup', 'codex');
      await ringAt(plugin, home, 'doctor', '--install');
    },
    message: (text, { resume }) => [...CODEX_EXEC, '-m', 'gpt-6.2-sol', ...CODEX_SANDBOX, ...(resume ? ['resume', '--last'] : []), text],
    skill: (plugin, name, request) => `$${plugin}:${name} ${request}`,
    shell: (chat, cmd) =>
      codexScript(
        chat,
        `let run = await tools.exec_command(${JSON.stringify({ cmd, yield_time_ms: 30_000 })}); let output = run.output;
         while (run.session_id) output += (run = await tools.write_stdin({ session_id: run.session_id, chars: '' })).output;
         text(output);`,
      ),
    write(chat, file, content) {
      const patch = `*** Begin Patch\n*** Add File: ${file}\n${content.trimEnd().replace(/^/gm, '+')}\n*** End Patch`;
      return codexScript(chat, `text(await tools.apply_patch(${JSON.stringify(patch)}));`);
    },
    async dispatch(chat, calls) {
      const before = conversationText(chat.request).length;
      const seen = () => conversationText(chat.request).slice(before);
      const results = await chat.tools(calls.map((call) => ['collaboration.spawn_agent', call]));
      const started = results.filter(({ text }) => text.includes('"task_name"')).length;
      while (seen().split('FINAL_ANSWER').length <= started) {
        const { text } = await chat.tool('collaboration.wait_agent', { timeout_ms: 200_000 });
        if (text.includes('"timed_out":true')) throw new Error(`An agent did not finish:\n${seen()}`);
      }
      return seen();
    },
    plainAgent: (message) => ({ task_name: 'plain', message, fork_turns: 'none' }),
  },
};
