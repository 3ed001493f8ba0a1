/** What Claude Code sends a hook, as far as Ring reads it. */
export interface HookEvent {
  hook_event_name: string;
  session_id: string;
  cwd: string;
  /** Set inside an agent, and absent in the main conversation. */
  agent_id?: string;
  agent_type?: string;
  agent_transcript_path?: string;
  last_assistant_message?: string;
  stop_hook_active?: boolean;
  prompt?: string;
  tool_name?: string;
  tool_input?: { command?: string; file_path?: string; notebook_path?: string; prompt?: string; subagent_type?: string };
  tool_response?: unknown;
}

/** `root` is the project whose marker file made the event Ring's business, where one did. */
export type Handler = (event: HookEvent, root: string | undefined) => object | undefined | Promise<object | undefined>;

export function permission(decision: 'allow' | 'deny', reason: string): object {
  return { hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision: decision, permissionDecisionReason: reason } };
}
