// Generated from scripts/hooks/clients/codex.cts by `npm run compile`. Do not edit.
const path = require("node:path");
const claudeCode = require("./claude-code.cjs");
const common = require("./common.cjs");
const RING = path.join(__dirname, "..", "..", "..", "bin", "ring");
const SET_UP = ` If a ring: agent type is unknown, ask the user to run \`node "${RING}" setup codex\` and restart.`;
const isEncrypted = ({ tool_name }) => tool_name === "collaborationspawn_agent";
function markerOf(taskName = "") {
  const id = /(?:^|\/)([a-z0-9_]+_[0-9a-f]{8})(?:__\w*)?$/.exec(taskName)?.[1];
  return id && `ring-brief: ${id.replaceAll("_", "-")}`;
}
const markerIn = (start = "") => markerOf(/"agent_path":"([^"]*)"/.exec(start)?.[1]);
function toEvent(input) {
  const { tool_name: name = "", tool_input: { command = "", agent_type, message, task_name } = {} } = input;
  const isPatch = name === "apply_patch" || /\bapply_?patch\b[^]*\*\*\* Begin Patch/.test(command);
  const event = claudeCode.toEvent({
    ...input,
    tool_name: isPatch ? "Edit" : name.endsWith("spawn_agent") ? "Agent" : name,
    tool_input: { command, subagent_type: agent_type, prompt: isEncrypted(input) ? markerOf(task_name) : message },
    tool_response: { status: "async_launched" }
  });
  switch (event?.kind) {
    case "session-start":
      return { ...event, note: common.readingNote("spawn_agent", SET_UP) };
    case "shell":
      return { ...event, shell: process.platform === "win32" ? "powershell" : "posix", needsPath: true };
    case "edit":
      return { ...event, files: common.patchedFiles(command) };
    case "agent-started":
      return { ...event, prompt: markerIn(claudeCode.agentPrompt({ ...input, agent_transcript_path: input.transcript_path })) };
    case "answer":
      return { ...event, prompt: markerIn(event.prompt) };
    default:
      return event;
  }
}
function toOutput(decision, input) {
  const changed = (fields) => ({
    hookSpecificOutput: { hookEventName: "PreToolUse", permissionDecision: "allow", updatedInput: { ...input.tool_input, ...fields } }
  });
  switch (decision.kind) {
    case "rewrite-command":
      return changed({ command: decision.command });
    case "give-brief":
      if (!isEncrypted(input)) return changed({ message: decision.prompt });
      if (input.tool_input?.fork_turns === "none") return void 0;
      return toOutput({ kind: "deny", reason: `Give fork_turns "none": Ring's agents must not see this conversation.` }, input);
    case "add-context":
    case "deny":
    case "send-back":
      return claudeCode.toOutput(decision, input);
    default:
      return void 0;
  }
}
module.exports = { toEvent, toOutput };
