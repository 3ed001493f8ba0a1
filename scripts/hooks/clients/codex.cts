// OpenAI's Codex. Its events are close to Claude Code's, so this reads the differences and leaves the rest to that adapter.
import path = require('node:path');
import claudeCode = require('./claude-code.cjs');
import common = require('./common.cjs');
import type { Adapter, Decision, RingEvent } from '../events.js';

interface Input {
  hook_event_name: string;
  session_id: string;
  cwd: string;
  /** As an agent starts, this is the agent's own. */
  transcript_path?: string;
  tool_name?: string;
  tool_input?: Partial<Record<'command' | 'agent_type' | 'message' | 'task_name' | 'fork_turns', string>>;
}

const RING = path.join(__dirname, '..', '..', '..', 'bin', 'ring');
const SET_UP = ` If a ring: agent type is unknown, ask the user to run \`node "${RING}" setup codex\` and restart.`;

/** Most models have the tool whose message is encrypted. There the task's name says which brief it is. */
const isEncrypted = ({ tool_name }: Input): boolean => tool_name === 'collaborationspawn_agent';

function markerOf(taskName = ''): string | undefined {
  const id = /(?:^|\/)([a-z0-9_]+_[0-9a-f]{8})(?:__\w*)?$/.exec(taskName)?.[1];
  return id && `ring-brief: ${id.replaceAll('_', '-')}`;
}

/** An agent's transcript opens with its task's name. */
const markerIn = (start = ''): string | undefined => markerOf(/"agent_path":"([^"]*)"/.exec(start)?.[1]);

function toEvent(input: Input): RingEvent | undefined {
  const { tool_name: name = '', tool_input: { command = '', agent_type, message, task_name } = {} } = input;
  const isPatch = name === 'apply_patch' || /\bapply_?patch\b[^]*\*\*\* Begin Patch/.test(command);
  const event = claudeCode.toEvent({
    ...input,
    tool_name: isPatch ? 'Edit' : name.endsWith('spawn_agent') ? 'Agent' : name,
    tool_input: { command, subagent_type: agent_type, prompt: isEncrypted(input) ? markerOf(task_name) : message },
    tool_response: { status: 'async_launched' },
  });
  switch (event?.kind) {
    case 'session-start':
      return { ...event, note: common.readingNote('spawn_agent', SET_UP) };
    case 'shell':
      return { ...event, shell: process.platform === 'win32' ? 'powershell' : 'posix', needsPath: true };
    case 'edit':
      return { ...event, files: common.patchedFiles(command) };
    case 'agent-started':
      return { ...event, prompt: markerIn(claudeCode.agentPrompt({ ...input, agent_transcript_path: input.transcript_path })) };
    case 'answer':
      return { ...event, prompt: markerIn(event.prompt) };
    default:
      return event;
  }
}

function toOutput(decision: Decision, input: Input): object | undefined {
  // Codex takes a changed call only together with `allow`. The call still runs in its sandbox.
  const changed = (fields: object): object => ({
    hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision: 'allow', updatedInput: { ...input.tool_input, ...fields } },
  });
  switch (decision.kind) {
    case 'rewrite-command':
      return changed({ command: decision.command });
    case 'give-brief':
      if (!isEncrypted(input)) return changed({ message: decision.prompt });
      if (input.tool_input?.fork_turns === 'none') return undefined;
      return toOutput({ kind: 'deny', reason: 'Give fork_turns "none": Ring\'s agents must not see this conversation.' }, input);
    case 'add-context':
    case 'deny':
    case 'send-back':
      return claudeCode.toOutput(decision, input);
    default:
      return undefined;
  }
}

export = { toEvent, toOutput } satisfies Adapter<Input>;
