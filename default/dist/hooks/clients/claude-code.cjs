// Generated from scripts/hooks/clients/claude-code.cts by `npm run compile`. Do not edit.
const fs = require("node:fs");
const path = require("node:path");
const ATTACHED = "ide_\\w+|browser_instruction|system-reminder";
const ATTACHMENTS = new RegExp(`<(?:${ATTACHED})[\\s>](?:[^]*</(?:${ATTACHED})>|[^]*)`);
const ENDED_CALL = /^<task-notification>\s*<task-id>[^<]*<\/task-id>\s*<tool-use-id>([^<]+)</gm;
const ringAgent = (type) => type?.startsWith("ring:") ? type.slice("ring:".length) : void 0;
function typedWords(prompt = "") {
  const text = prompt.replace(ATTACHMENTS, "\n").trim();
  return /^<[a-z][\w-]*[\s>]/.test(text) ? "" : text;
}
function promptSubmitted({ prompt = "", agent_id }) {
  const text = typedWords(prompt);
  if (text) return agent_id === void 0 ? { kind: "user-message", text } : void 0;
  const calls = [...prompt.matchAll(ENDED_CALL)].map(([, call = ""]) => call);
  return calls.length > 0 ? { kind: "agents-ended", calls } : void 0;
}
function agentPrompt({ agent_transcript_path: given, transcript_path: main, agent_id }) {
  const file = given ?? (main && path.join(main.replace(/\.jsonl$/, ""), "subagents", `agent-${agent_id}.jsonl`));
  if (!file || !fs.existsSync(file)) return void 0;
  const start = Buffer.alloc(8192);
  const descriptor = fs.openSync(file, "r");
  try {
    return start.toString("utf8", 0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}
function answer(input, via, message = "") {
  const agent = ringAgent(input.agent_type);
  return agent ? { kind: "answer", agent, message, via, prompt: agentPrompt(input), wasSentBack: input.stop_hook_active } : void 0;
}
function toolCalled(input) {
  const { command = "", prompt = "", file_path, notebook_path, subagent_type, message } = input.tool_input ?? {};
  const agent = ringAgent(subagent_type);
  switch (input.tool_name) {
    case "Bash":
      return { kind: "shell", command, shell: "posix" };
    case "PowerShell":
      return { kind: "shell", command, shell: "powershell" };
    case "Read":
      return { kind: "read", file: nativePath(file_path ?? "") };
    case "Edit":
    case "Write":
    case "NotebookEdit":
      return { kind: "edit", files: [nativePath(file_path ?? notebook_path ?? "")] };
    case "Agent":
      return agent ? { kind: "dispatch", agent, prompt, call: input.tool_use_id } : void 0;
    case "SubagentHandback":
      return answer(input, "tool", message);
    case "CronCreate":
    case "ScheduleWakeup":
      return prompt ? { kind: "scheduled", text: typedWords(prompt) } : void 0;
    default:
      return void 0;
  }
}
function happeningOf(input) {
  const { tool_input: tool, tool_response: response } = input;
  const agent = ringAgent(input.agent_type);
  switch (input.hook_event_name) {
    case "SessionStart":
      return { kind: "session-start" };
    case "UserPromptSubmit":
      return promptSubmitted(input);
    case "PreToolUse":
      return toolCalled(input);
    case "PostToolUse":
    case "PostToolUseFailure":
      if (!ringAgent(tool?.subagent_type)) return void 0;
      return { kind: "dispatch-returned", prompt: tool?.prompt ?? "", inBackground: response?.status === "async_launched" };
    case "SubagentStart":
      return agent ? { kind: "agent-started", agent } : void 0;
    case "SubagentStop":
      return answer(input, "stop", input.last_assistant_message ?? "");
    default:
      return void 0;
  }
}
function nativePath(file) {
  return process.platform === "win32" ? file.replace(/^\/([a-z])(?:\/|$)/i, "$1:/") : file;
}
function toEvent(input) {
  const happening = happeningOf(input);
  if (!happening) return void 0;
  const { CLAUDE_PROJECT_DIR: projectDir, CLAUDE_PLUGIN_DATA: dataDir, CLAUDE_PID: pid } = process.env;
  return {
    ...happening,
    session: input.session_id,
    cwd: nativePath(input.cwd),
    projectDir: projectDir && nativePath(projectDir),
    dataDir: dataDir && nativePath(dataDir),
    clientPid: Number(pid) || void 0,
    agentId: input.agent_id
  };
}
function toOutput(decision, { hook_event_name: hookEventName, tool_input: tool, tool_response: response }) {
  const output = (fields) => ({ hookSpecificOutput: { hookEventName, ...fields } });
  const changed = (fields) => ({ updatedInput: { ...tool, ...fields } });
  const permission = (permissionDecision, reason) => ({ permissionDecision, permissionDecisionReason: reason });
  switch (decision.kind) {
    case "allow":
      return output({ ...permission("allow", decision.reason), ...decision.command && changed({ command: decision.command }) });
    case "deny":
      return output(permission("deny", decision.reason));
    case "rewrite-command":
      return output(changed({ command: decision.command }));
    case "add-context":
      return output({ additionalContext: decision.text });
    case "give-brief": {
      const { prompt, model, effort } = decision;
      return output(changed({ prompt, ...model && { model }, ...effort && { effort }, run_in_background: false }));
    }
    case "send-back":
      return hookEventName === "SubagentStop" ? { decision: "block", reason: decision.reason } : output(permission("deny", decision.reason));
    case "hide-transcript":
      return output({ updatedToolOutput: { ...response, canReadOutputFile: false } });
    case "replace-answer":
      if (hookEventName === "PreToolUse") return output(changed({ message: decision.text }));
      if (!Array.isArray(response?.content)) return void 0;
      return output({ updatedToolOutput: { ...response, content: [{ type: "text", text: decision.text }] } });
  }
}
module.exports = { ...{ toEvent, toOutput }, agentPrompt };
