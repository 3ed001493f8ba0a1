// GitHub Copilot CLI. Its events are close to Claude Code's, so this reads the differences and leaves the rest to that adapter.
import claudeCode = require('./claude-code.cjs');
import common = require('./common.cjs');
import type { Adapter, Decision, RingEvent } from '../events.js';

interface Input {
  hook_event_name: string;
  session_id: string;
  cwd: string;
  agent_id?: string;
  agent_type?: string;
  /** Inside an agent, `session_id` is the agent's own, and this is the conversation. */
  parent_agent_id?: string;
  tool_name?: string;
  /** A patch comes as plain text. */
  tool_input?: string | Partial<Record<'command' | 'path' | 'prompt' | 'agent_type' | 'input' | 'patch', string>>;
}

const ringType = (type: string | undefined): string | undefined => type?.replace(/^ring-(default|dev-team|pm-team):/, 'ring:');
const argumentsOf = ({ tool_input: tool = {} }: Input): Exclude<Input['tool_input'], string | undefined> =>
  typeof tool === 'string' ? { patch: tool } : tool;

function toEvent(input: Input): RingEvent | undefined {
  const tool = argumentsOf(input);
  const event = claudeCode.toEvent({
    ...input,
    session_id: input.parent_agent_id ?? input.session_id,
    agent_type: ringType(input.agent_type),
    // It holds no agent's prompt.
    transcript_path: undefined,
    tool_name: input.tool_name === 'apply_patch' ? 'Edit' : input.tool_name,
    tool_input: { ...tool, file_path: tool.path, subagent_type: ringType(tool.agent_type) },
  });
  if (event?.kind === 'session-start') return { ...event, note: common.readingNote('task') };
  if (event?.kind === 'shell') return { ...event, shell: process.platform === 'win32' ? 'powershell' : 'posix', needsPath: true };
  if (event?.kind === 'edit' && !tool.path) return { ...event, files: common.patchedFiles(tool.patch ?? tool.input ?? '') };
  return event;
}

function toOutput(decision: Decision, input: Input): object | undefined {
  const { hook_event_name: hookEventName } = input;
  const changed = (fields: object): object => ({
    hookSpecificOutput: { hookEventName, updatedInput: { ...argumentsOf(input), ...fields } },
  });
  switch (decision.kind) {
    case 'add-context':
      return { additionalContext: decision.text };
    case 'rewrite-command':
      return changed({ command: decision.command });
    case 'give-brief':
      return changed({ prompt: decision.prompt, mode: 'sync' });
    case 'replace-answer':
      return { modifiedResult: { resultType: 'success', textResultForLlm: decision.text } };
    case 'deny':
    case 'send-back':
      return claudeCode.toOutput(decision, { ...input, tool_input: undefined });
    default:
      return undefined;
  }
}

export = { toEvent, toOutput } satisfies Adapter<Input>;
