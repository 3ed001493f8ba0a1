// How each client's model is told to start an agent.
import path from 'node:path';
import { currentCaller } from '../../shared/caller.js';
import { installedPlugins } from '../../shared/installed-plugins.js';
import { isFile } from '../../shared/is-file.js';

interface Call {
  subagent_type: string;
  description: string;
  prompt: string;
}

export interface CallFormat {
  tool: string;
  argumentsOf(call: Call, briefId: string): object;
  /** Follows the calls. */
  after?: string;
  /** What to do while an agent works. */
  wait: string;
}

const CLAUDE_CODE: CallFormat = {
  tool: 'Agent',
  argumentsOf: (call) => call,
  wait: 'End your turn and wait: you are told as each agent finishes.',
};

/** The configured models are Claude's, so no other client is given them. */
const OTHERS: Record<string, Partial<CallFormat>> = {
  copilot: {
    tool: 'task',
    argumentsOf({ subagent_type, description, prompt }) {
      const name = subagent_type.replace('ring:', '');
      const plugin = installedPlugins().find(({ dir }) => isFile(path.join(dir, 'agents', `${name}.md`)));
      return { agent_type: `${plugin?.entry ?? 'ring-dev-team'}:${name}`, name, description, prompt, mode: 'sync' };
    },
  },
  opencode: { tool: 'task', argumentsOf: ({ subagent_type, description, prompt }) => ({ subagent_type, description, prompt }) },
  codex: {
    tool: 'spawn_agent',
    // A hook cannot read the message, so the task's name carries the brief's id. Codex refuses a name that was used before.
    argumentsOf: ({ subagent_type, prompt }, id) => ({
      agent_type: subagent_type,
      task_name: `${id.replaceAll('-', '_')}__${Date.now().toString(36)}`,
      message: prompt,
      fork_turns: 'none',
    }),
    after: 'Leave out a field that your tool lacks. Call wait_agent until all have finished; start any that did not fit as others finish.',
    wait: 'Call wait_agent until they have finished.',
  },
};

export function callFormat(): CallFormat {
  return { ...CLAUDE_CODE, ...OTHERS[currentCaller()?.client ?? ''] };
}
