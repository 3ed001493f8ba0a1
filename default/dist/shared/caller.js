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
const CLIENTS = [claudeCode];
export function currentCaller(env = process.env) {
  return CLIENTS.map((recognise) => recognise(env)).find(Boolean);
}
