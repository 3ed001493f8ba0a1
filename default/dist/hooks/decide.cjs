// Generated from scripts/hooks/decide.cts by `npm run compile`. Do not edit.
const fs = require("node:fs");
const path = require("node:path");
const MAY_BE_OURS = /[\\/](\.ring|ring-[a-z-]+|default|dev-team|pm-team|skills|standards|shared-patterns)[\\/]/i;
const CYCLE_COMMAND = /\bring["']?\s+cycle\s/i;
function folderWith(start, marker) {
  for (let dir = path.resolve(start); ; dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, marker))) return dir;
    if (dir === path.dirname(dir) || fs.existsSync(path.join(dir, ".git"))) return void 0;
  }
}
function projectWith(event, marker) {
  const folders = event.kind === "edit" ? event.files.map((file) => path.dirname(path.resolve(event.cwd, file))) : [];
  return [...folders, event.cwd, event.projectDir].map((start) => start && folderWith(start, marker)).find(Boolean);
}
function routes(event) {
  const inProject = (marker, handler) => {
    const root = projectWith(event, marker);
    return root ? [[handler, root]] : [];
  };
  const guard = () => inProject(`.ring/runs-cycle/${event.session}`, "guard-cycle");
  const draft = (files) => files.some((file) => file.includes("ring-guide-")) ? [["allow-draft"]] : [];
  switch (event.kind) {
    case "session-start":
      return [...inProject(".ring/cycles", "announce-cycle"), ...inProject(".ring/debug/session.json", "announce-debug")];
    case "user-message":
      return [...inProject(".ring/open-question", "note-message"), ...inProject(".ring/running", "track-agents")];
    case "scheduled":
      return [["note-message", projectWith(event, ".ring")]];
    case "shell": {
      const inCycle = [...guard(), ...CYCLE_COMMAND.test(event.command) ? inProject(".ring/cycles", "note-hooks") : []];
      return (event.shell === "posix" && !event.needsPath ? /^\s*ring(\s|$)/ : /\bring\s/i).test(event.command) ? [...inCycle, [event.needsPath ? "locate-ring" : "allow-command"]] : inCycle;
    }
    case "read":
      return MAY_BE_OURS.test(event.file) ? [...draft([event.file]), ["allow-read"]] : draft([event.file]);
    case "edit":
      return [...guard(), ...draft(event.files)];
    case "dispatch":
      return event.prompt.includes("ring-brief:") ? [["give-brief", projectWith(event, ".ring/briefs")]] : [];
    case "agent-started":
      return event.prompt ? inProject(".ring/briefs", "give-brief") : inProject(".ring/running", "track-agents");
    case "agents-ended":
      return inProject(".ring/running", "track-agents");
    case "dispatch-returned":
      return inProject(".ring/briefs", "track-agents");
    case "answer":
      return inProject(".ring/briefs", "take-answer");
  }
}
async function firstDecision(event) {
  for (const [name, root] of routes(event)) {
    try {
      const { handle } = await import(`./handlers/${name}.js`);
      const decision = await handle(event, root);
      if (decision) return decision;
    } catch (error) {
      if (process.env.RING_DEBUG) process.stderr.write(`${String(error)}
`);
    }
  }
  return void 0;
}
async function decide(event) {
  const decision = await firstDecision(event);
  if (event.kind !== "session-start" || !event.note) return decision;
  return { kind: "add-context", text: decision?.kind === "add-context" ? `${event.note}
${decision.text}` : event.note };
}
module.exports = decide;
