import { expect } from 'vitest';
import { noteUserMessage } from '../../scripts/agents/user-consent.js';
import { ring, type RunOptions } from './project.js';

/** `ring GROUP …` as a model runs it inside a conversation. */
export function inConversation(root: string, group: string, env: NodeJS.ProcessEnv = {}) {
  const call = (args: string[], options: RunOptions = {}) =>
    ring(root, [group, ...args], { ...options, env: { CLAUDECODE: '1', CLAUDE_CODE_SESSION_ID: 's', ...env, ...options.env } });
  const exiting = async (code: number, args: string[]) => {
    const run = await call(args);
    expect(run.code, run.output).toBe(code);
    return run;
  };
  return {
    call,
    ok: (...args: string[]) => exiting(0, args),
    refused: async (...args: string[]) => (await exiting(1, args)).output,
    userSays: (text: string) => noteUserMessage(root, 's', text),
  };
}
