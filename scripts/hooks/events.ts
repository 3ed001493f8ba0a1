// Ring's own events and decisions. An adapter in clients/ translates to and from them, and no handler knows a client.
import type { ModelChoice } from '../project/models.js';
import type { Shell } from '../shared/command-line.js';

export interface Origin {
  /** The conversation, as `currentSession` names it to a command that its model runs. */
  session: string;
  cwd: string;
  /** The folder in which the client was started. */
  projectDir?: string;
  /** A folder that the client keeps for the plugin, outside any project. */
  dataDir?: string;
  /** The client's process. Its agents end with it. */
  clientPid?: number;
  /** Set inside any agent, and absent in the main conversation. */
  agentId?: string;
}

/** `agent` is one of Ring's agents, with no prefix. `call` is the client's id for the tool call that dispatched it. */
export type Happening =
  /** `note` is what this client's model must be told to follow Ring's skills. */
  | { kind: 'session-start'; note?: string }
  /** Only what the user typed, with nothing that the client or an editor attached. */
  | { kind: 'user-message'; text: string }
  /** The model scheduled this text, which will come back looking like a user's message. */
  | { kind: 'scheduled'; text: string }
  /** With `needsPath`, the client puts no plugin on the PATH, and keeps all its permission prompts. */
  | { kind: 'shell'; command: string; shell: Shell; needsPath?: boolean }
  | { kind: 'read'; file: string }
  | { kind: 'edit'; files: string[] }
  | { kind: 'dispatch'; agent: string; prompt: string; call?: string }
  /** `prompt` is given where a dispatch cannot be changed, so that the brief it names is handed over now. */
  | { kind: 'agent-started'; agent: string; prompt?: string }
  /** The dispatching call is over. Its agent has ended, unless it was left to work in the background. */
  | { kind: 'dispatch-returned'; prompt: string; inBackground: boolean }
  /** Background agents have ended, with an answer or without. */
  | { kind: 'agents-ended'; calls: string[] }
  | {
      kind: 'answer';
      agent: string;
      message: string;
      /** Through a tool for reporting, whose text can be replaced, or as the agent's last message. */
      via: 'tool' | 'stop';
      /** The start of the agent's prompt, where the client gives it. */
      prompt?: string;
      wasSentBack?: boolean;
    };

export type RingEvent<Kind extends Happening['kind'] = Happening['kind']> = Origin & Extract<Happening, { kind: Kind }>;

export type Decision =
  /** Skip the permission prompt. */
  | { kind: 'allow'; reason: string; command?: string }
  | { kind: 'deny'; reason: string }
  /** Run this command line in place of the given one, with the usual prompt. */
  | { kind: 'rewrite-command'; command: string }
  | { kind: 'add-context'; text: string }
  | ({ kind: 'give-brief'; prompt: string } & ModelChoice)
  /** Give the agent another turn, with this instruction. */
  | { kind: 'send-back'; reason: string }
  /** Do not point the orchestrator to a background agent's transcript. */
  | { kind: 'hide-transcript' }
  /** Show the orchestrator this in place of the agent's answer. */
  | { kind: 'replace-answer'; text: string };

/** `root` is the project whose marker file made the event Ring's business, where one did. */
export type Handler<Kind extends Happening['kind'] = Happening['kind']> = (
  event: RingEvent<Kind>,
  root: string | undefined,
) => Decision | undefined | Promise<Decision | undefined>;

export interface Adapter<Input = never> {
  /** Undefined for what means nothing to Ring. It runs on most tool calls, so it must be quick. */
  toEvent(input: Input): RingEvent | undefined;
  toOutput(decision: Decision, input: Input): object | undefined;
}
