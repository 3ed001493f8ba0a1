// Claude Code's hook events as Ring's own, and Ring's decisions as its hook output.
import fs = require('node:fs');
import path = require('node:path');
import type { Adapter, Decision, Happening, RingEvent } from '../events.js';

/** What Claude Code sends a hook, as far as Ring reads it. */
interface Input {
  hook_event_name: string;
  session_id: string;
  cwd: string;
  transcript_path?: string;
  agent_id?: string;
  agent_type?: string;
  agent_transcript_path?: string;
  /** Codex sends null for an agent that said nothing. */
  last_assistant_message?: string | null;
  stop_hook_active?: boolean;
  prompt?: string;
  tool_name?: string;
  tool_use_id?: string;
  tool_input?: Partial<Record<'command' | 'file_path' | 'notebook_path' | 'prompt' | 'subagent_type' | 'message', string>>;
  tool_response?: { status?: string; content?: unknown };
}

const ATTACHED = 'ide_\\w+|browser_instruction|system-reminder';
/** To the last closing tag, or to the end, since a selection may itself hold such a tag. */
const ATTACHMENTS = new RegExp(`<(?:${ATTACHED})[\\s>](?:[^]*</(?:${ATTACHED})>|[^]*)`);
const ENDED_CALL = /^<task-notification>\s*<task-id>[^<]*<\/task-id>\s*<tool-use-id>([^<]+)</gm;

const ringAgent = (type: string | undefined): string | undefined => (type?.startsWith('ring:') ? type.slice('ring:'.length) : undefined);

/** The client also submits text of its own as a prompt, such as a background task's result. That opens with a tag. */
function typedWords(prompt = ''): string {
  const text = prompt.replace(ATTACHMENTS, '\n').trim();
  return /^<[a-z][\w-]*[\s>]/.test(text) ? '' : text;
}

function promptSubmitted({ prompt = '', agent_id }: Input): Happening | undefined {
  const text = typedWords(prompt);
  if (text) return agent_id === undefined ? { kind: 'user-message', text } : undefined;
  const calls = [...prompt.matchAll(ENDED_CALL)].map(([, call = '']) => call);
  return calls.length > 0 ? { kind: 'agents-ended', calls } : undefined;
}

/** An agent's prompt opens its transcript, which lies in a folder named after the conversation's. */
function agentPrompt({ agent_transcript_path: given, transcript_path: main, agent_id }: Input): string | undefined {
  const file = given ?? (main && path.join(main.replace(/\.jsonl$/, ''), 'subagents', `agent-${agent_id}.jsonl`));
  if (!file || !fs.existsSync(file)) return undefined;
  const start = Buffer.alloc(8192);
  const descriptor = fs.openSync(file, 'r');
  try {
    return start.toString('utf8', 0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}

function answer(input: Input, via: 'tool' | 'stop', message = ''): Happening | undefined {
  const agent = ringAgent(input.agent_type);
  return agent ? { kind: 'answer', agent, message, via, prompt: agentPrompt(input), wasSentBack: input.stop_hook_active } : undefined;
}

function toolCalled(input: Input): Happening | undefined {
  const { command = '', prompt = '', file_path, notebook_path, subagent_type, message } = input.tool_input ?? {};
  const agent = ringAgent(subagent_type);
  switch (input.tool_name) {
    case 'Bash':
      return { kind: 'shell', command, shell: 'posix' };
    case 'PowerShell':
      return { kind: 'shell', command, shell: 'powershell' };
    case 'Read':
      return { kind: 'read', file: nativePath(file_path ?? '') };
    case 'Edit':
    case 'Write':
    case 'NotebookEdit':
      return { kind: 'edit', files: [nativePath(file_path ?? notebook_path ?? '')] };
    case 'Agent':
      return agent ? { kind: 'dispatch', agent, prompt, call: input.tool_use_id } : undefined;
    case 'SubagentHandback':
      return answer(input, 'tool', message);
    case 'CronCreate':
    case 'ScheduleWakeup':
      return prompt ? { kind: 'scheduled', text: typedWords(prompt) } : undefined;
    default:
      return undefined;
  }
}

function happeningOf(input: Input): Happening | undefined {
  const { tool_input: tool, tool_response: response } = input;
  const agent = ringAgent(input.agent_type);
  switch (input.hook_event_name) {
    case 'SessionStart':
      return { kind: 'session-start' };
    case 'UserPromptSubmit':
      return promptSubmitted(input);
    case 'PreToolUse':
      return toolCalled(input);
    case 'PostToolUse':
    case 'PostToolUseFailure':
      if (!ringAgent(tool?.subagent_type)) return undefined;
      return { kind: 'dispatch-returned', prompt: tool?.prompt ?? '', inBackground: response?.status === 'async_launched' };
    case 'SubagentStart':
      return agent ? { kind: 'agent-started', agent } : undefined;
    case 'SubagentStop':
      return answer(input, 'stop', input.last_assistant_message ?? '');
    default:
      return undefined;
  }
}

/** Git Bash writes `C:\x` as `/c/x`. */
function nativePath(file: string): string {
  return process.platform === 'win32' ? file.replace(/^\/([a-z])(?:\/|$)/i, '$1:/') : file;
}

function toEvent(input: Input): RingEvent | undefined {
  const happening = happeningOf(input);
  if (!happening) return undefined;
  const { CLAUDE_PROJECT_DIR: projectDir, CLAUDE_PLUGIN_DATA: dataDir, CLAUDE_PID: pid } = process.env;
  return {
    ...happening,
    session: input.session_id,
    cwd: nativePath(input.cwd),
    projectDir: projectDir && nativePath(projectDir),
    dataDir: dataDir && nativePath(dataDir),
    clientPid: Number(pid) || undefined,
    agentId: input.agent_id,
  };
}

function toOutput(
  decision: Decision,
  { hook_event_name: hookEventName, tool_input: tool, tool_response: response }: Input,
): object | undefined {
  const output = (fields: object): object => ({ hookSpecificOutput: { hookEventName, ...fields } });
  const changed = (fields: object): object => ({ updatedInput: { ...tool, ...fields } });
  const permission = (permissionDecision: string, reason: string): object => ({ permissionDecision, permissionDecisionReason: reason });
  switch (decision.kind) {
    case 'allow':
      return output({ ...permission('allow', decision.reason), ...(decision.command && changed({ command: decision.command })) });
    case 'deny':
      return output(permission('deny', decision.reason));
    case 'rewrite-command':
      return output(changed({ command: decision.command }));
    case 'add-context':
      return output({ additionalContext: decision.text });
    case 'give-brief': {
      const { prompt, model, effort } = decision;
      return output(changed({ prompt, ...(model && { model }), ...(effort && { effort }), run_in_background: false }));
    }
    case 'send-back':
      return hookEventName === 'SubagentStop'
        ? { decision: 'block', reason: decision.reason }
        : output(permission('deny', decision.reason));
    case 'hide-transcript':
      return output({ updatedToolOutput: { ...response, canReadOutputFile: false } });
    case 'replace-answer':
      if (hookEventName === 'PreToolUse') return output(changed({ message: decision.text }));
      if (!Array.isArray(response?.content)) return undefined;
      return output({ updatedToolOutput: { ...response, content: [{ type: 'text', text: decision.text }] } });
  }
}

export = { ...({ toEvent, toOutput } satisfies Adapter<Input>), agentPrompt };
