// Generated from scripts/hooks/entry.cts by `npm run compile`. Do not edit.
const fs = require("node:fs");
const path = require("node:path");
const MAY_BE_OURS = /[\\/](\.ring|ring-[a-z-]+|default|dev-team|pm-team|skills|standards|shared-patterns)[\\/]/;
function folderWith(start, marker) {
  for (let dir = start; ; dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, marker))) return dir;
    if (dir === path.dirname(dir) || fs.existsSync(path.join(dir, ".git"))) return void 0;
  }
}
function projectWith(event, marker) {
  const file = event.tool_input?.file_path;
  const starts = [file && path.dirname(path.resolve(event.cwd, file)), event.cwd, process.env.CLAUDE_PROJECT_DIR];
  return starts.map((start) => start && folderWith(start, marker)).find(Boolean);
}
function routeIn(event, marker, handler) {
  const root = projectWith(event, marker);
  return root ? [[handler, root]] : [];
}
function routes(event) {
  const { hook_event_name: name, tool_name: tool, tool_input: input = {} } = event;
  if (name === "SessionStart") return routeIn(event, ".ring/cycles", "announce-cycle");
  if (name === "UserPromptSubmit") return routeIn(event, ".ring/open-question", "note-message");
  if (name === "SubagentStop") return event.agent_type?.startsWith("ring:") ? routeIn(event, ".ring/briefs", "take-answer") : [];
  if (tool === "Agent") {
    if (!input.subagent_type?.startsWith("ring:") || !input.prompt?.includes("ring-brief:")) return [];
    return [[name === "PreToolUse" ? "give-brief" : "shorten-result", projectWith(event, ".ring/briefs")]];
  }
  if (name !== "PreToolUse") return [];
  const file = input.file_path ?? "";
  const draft = file.includes("ring-guide-") ? [["allow-draft"]] : [];
  if (tool === "Read") return MAY_BE_OURS.test(file) ? [...draft, ["allow-read"]] : draft;
  const guard = routeIn(event, `.ring/runs-cycle/${event.session_id}`, "guard-cycle");
  return tool === "Bash" && /^\s*ring(\s|$)/.test(input.command ?? "") ? [...guard, ["allow-command"]] : [...guard, ...draft];
}
async function run() {
  const event = JSON.parse(fs.readFileSync(0, "utf8"));
  for (const [name, root] of routes(event)) {
    const { handle } = await import(`./${name}.js`);
    const output = await handle(event, root);
    if (output) return void process.stdout.write(JSON.stringify(output));
  }
}
run().catch((error) => process.env.RING_DEBUG && process.stderr.write(`${String(error)}
`));
