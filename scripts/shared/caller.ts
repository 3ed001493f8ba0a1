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

const CLIENTS: Recogniser[] = [claudeCode];

/** The client whose model runs this command. Undefined in the user's own terminal. */
export function currentCaller(env: NodeJS.ProcessEnv = process.env): Caller | undefined {
  return CLIENTS.map((recognise) => recognise(env)).find(Boolean);
}
