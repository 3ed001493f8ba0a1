// Generated from scripts/shared/caller.ts by `npm run compile`. Do not edit.
const claudeCode = (env) => {
  if (!env.CLAUDE_CODE_CHILD_SESSION && !(env.CLAUDECODE && (env.CLAUDE_CODE_SESSION_ID || env.CLAUDE_CODE_ENTRYPOINT))) return void 0;
  return {
    client: "claude-code",
    session: env.CLAUDE_CODE_SESSION_ID || "unknown",
    version: /^claude-code[_/](\d+[-.]\d+[-.]\d+)/.exec(env.AI_AGENT ?? "")?.[1]?.replaceAll("-", "."),
    pid: Number(env.CLAUDE_PID) || void 0
  };
};
const copilot = ({ COPILOT_CLI: isSet, COPILOT_AGENT_SESSION_ID: session, COPILOT_CLI_BINARY_VERSION: version }) => isSet || session ? { client: "copilot", session: session || "unknown", version } : void 0;
const opencode = ({ OPENCODE: isSet, RING_OPENCODE_SESSION: session }) => isSet || session ? { client: "opencode", session: session || "unknown" } : void 0;
const codex = (env) => {
  const session = env.CODEX_SESSION_ID || env.CODEX_THREAD_ID;
  return session ? { client: "codex", session, version: env.CODEX_VERSION } : void 0;
};
const gemini = (env) => env.GEMINI_CLI ? { client: "gemini", session: "unknown" } : void 0;
const CLIENTS = [claudeCode, copilot, opencode, codex, gemini];
export function currentCaller(env = process.env) {
  return CLIENTS.map((recognise) => recognise(env)).find(Boolean);
}
