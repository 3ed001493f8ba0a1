// Generated from scripts/hooks/clients/copilot.cts by `npm run compile`. Do not edit.
const claudeCode = require("./claude-code.cjs");
const common = require("./common.cjs");
const ringType = (type) => type?.replace(/^ring-(default|dev-team|pm-team):/, "ring:");
const argumentsOf = ({ tool_input: tool = {} }) => typeof tool === "string" ? { patch: tool } : tool;
function toEvent(input) {
  const tool = argumentsOf(input);
  const event = claudeCode.toEvent({
    ...input,
    session_id: input.parent_agent_id ?? input.session_id,
    agent_type: ringType(input.agent_type),
    // It holds no agent's prompt.
    transcript_path: void 0,
    tool_name: input.tool_name === "apply_patch" ? "Edit" : input.tool_name,
    tool_input: { ...tool, file_path: tool.path, subagent_type: ringType(tool.agent_type) }
  });
  if (event?.kind === "session-start") return { ...event, note: common.readingNote("task") };
  if (event?.kind === "shell") return { ...event, shell: process.platform === "win32" ? "powershell" : "posix", needsPath: true };
  if (event?.kind === "edit" && !tool.path) return { ...event, files: common.patchedFiles(tool.patch ?? tool.input ?? "") };
  return event;
}
function toOutput(decision, input) {
  const { hook_event_name: hookEventName } = input;
  const changed = (fields) => ({
    hookSpecificOutput: { hookEventName, updatedInput: { ...argumentsOf(input), ...fields } }
  });
  switch (decision.kind) {
    case "add-context":
      return { additionalContext: decision.text };
    case "rewrite-command":
      return changed({ command: decision.command });
    case "give-brief":
      return changed({ prompt: decision.prompt, mode: "sync" });
    case "replace-answer":
      return { modifiedResult: { resultType: "success", textResultForLlm: decision.text } };
    case "deny":
    case "send-back":
      return claudeCode.toOutput(decision, { ...input, tool_input: void 0 });
    default:
      return void 0;
  }
}
module.exports = { toEvent, toOutput };
