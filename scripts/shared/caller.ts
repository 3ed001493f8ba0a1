// The one place that decides whether a model runs this process, or the user at a terminal.

export interface Caller {
  client: string;
  /** The conversation, as the client's hooks name it. */
  session: string;
  version?: string;
  pid?: number;
}

type Recogniser = (env: NodeJS.ProcessEnv) => Caller | undefined;

/** An editor's terminal has CLAUDECODE too, but none of the variables that the client gives only its own children. */
const claudeCode: Recogniser = (env) => {
  if (!env.CLAUDE_CODE_CHILD_SESSION && !(env.CLAUDECODE && (env.CLAUDE_CODE_SESSION_ID || env.CLAUDE_CODE_ENTRYPOINT))) return undefined;
  return {
    client: 'claude-code',
    session: env.CLAUDE_CODE_SESSION_ID || 'unknown',
    version: /^claude-code[_/](\d+[-.]\d+[-.]\d+)/.exec(env.AI_AGENT ?? '')?.[1]?.replaceAll('-', '.'),
    pid: Number(env.CLAUDE_PID) || undefined,
  };
};

const copilot: Recogniser = ({ COPILOT_CLI: isSet, COPILOT_AGENT_SESSION_ID: session, COPILOT_CLI_BINARY_VERSION: version }) =>
  isSet || session ? { client: 'copilot', session: session || 'unknown', version } : undefined;

/** OpenCode names no conversation to its shell, so Ring's plugin does. */
const opencode: Recogniser = ({ OPENCODE: isSet, RING_OPENCODE_SESSION: session }) =>
  isSet || session ? { client: 'opencode', session: session || 'unknown' } : undefined;

const codex: Recogniser = (env) => {
  const session = env.CODEX_SESSION_ID || env.CODEX_THREAD_ID;
  return session ? { client: 'codex', session, version: env.CODEX_VERSION } : undefined;
};

/** Ring has no hooks there, but its model is still not the user. */
const gemini: Recogniser = (env) => (env.GEMINI_CLI ? { client: 'gemini', session: 'unknown' } : undefined);

const CLIENTS: Recogniser[] = [claudeCode, copilot, opencode, codex, gemini];

/** The client whose model runs this command. Undefined in the user's own terminal. */
export function currentCaller(env: NodeJS.ProcessEnv = process.env): Caller | undefined {
  return CLIENTS.map((recognise) => recognise(env)).find(Boolean);
}
