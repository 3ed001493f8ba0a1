// Generated from scripts/hooks/clients/opencode.ts by `npm run compile`. Do not edit.
import fs from "node:fs/promises";
import path from "node:path";
import { agentDefinitions } from "../../agents/definitions.js";
import { pluginRoot } from "../../shared/install.js";
import { installedPlugins } from "../../shared/installed-plugins.js";
import decide from "../decide.cjs";
import common from "./common.cjs";
const PERMISSIONS = { Edit: "edit", Agent: "task", Skill: "skill", WebFetch: "webfetch", WebSearch: "websearch" };
const ringAgent = ({ subagent_type: type }) => /^ring:(.*)/.exec(type ?? "")?.[1];
const textOf = (parts = []) => parts.filter(({ type, synthetic }) => type === "text" && !synthetic).map(({ text }) => text).join("\n");
function addSkillsAndAgents(config) {
  const paths = [...config.skills?.paths ?? [], ...installedPlugins().map(({ dir }) => path.join(dir, "skills"))];
  config.skills = { ...config.skills, paths };
  config.agent ??= {};
  for (const { name, description, instructions: prompt, mayUse } of agentDefinitions()) {
    const denied = Object.entries(PERMISSIONS).flatMap(([tool, permission]) => mayUse(tool) ? [] : [[permission, "deny"]]);
    const own = config.agent[`ring:${name}`];
    const agent = { description, prompt, mode: "subagent", ...own, permission: { ...Object.fromEntries(denied), ...own?.permission } };
    config.agent[`ring:${name}`] = agent;
  }
}
function happeningOf(tool, args) {
  const agent = ringAgent(args);
  if (tool === "bash") return { kind: "shell", command: args.command ?? "", shell: "posix" };
  if (tool === "task") return agent ? { kind: "dispatch", agent, prompt: args.prompt ?? "" } : void 0;
  if (tool === "apply_patch") return { kind: "edit", files: common.patchedFiles(args.patchText ?? "") };
  return ["edit", "multiedit", "write"].includes(tool) ? { kind: "edit", files: [args.filePath ?? ""] } : void 0;
}
const LOADED = /* @__PURE__ */ Symbol.for("ring.loaded");
export function RingPlugin({ client, directory }) {
  if (LOADED in client) return {};
  Object.assign(client, { [LOADED]: true });
  const conversations = /* @__PURE__ */ new Map();
  const startTexts = /* @__PURE__ */ new Map();
  const typedCommands = /* @__PURE__ */ new Map();
  async function conversationOf(id) {
    const known = conversations.get(id);
    if (known) return known;
    const { data } = await client.session.get({ path: { id } });
    if (!data) throw new Error(`OpenCode knows no session ${id}.`);
    const conversation = data.parentID ? await conversationOf(data.parentID) : id;
    conversations.set(id, conversation);
    return conversation;
  }
  function ignore(error) {
    if (process.env.RING_DEBUG) process.stderr.write(`${String(error)}
`);
  }
  const ask = (id, happening, workdir = ".") => conversationOf(id).then((session) => {
    const agentId = session === id ? void 0 : id;
    if (agentId && ["session-start", "user-message"].includes(happening.kind)) return void 0;
    return decide({ ...happening, session, agentId, cwd: path.resolve(directory, workdir), projectDir: directory });
  }).catch(ignore);
  return {
    config: addSkillsAndAgents,
    async "shell.env"({ sessionID }, { env }) {
      env.PATH = [path.join(pluginRoot, "bin"), env.PATH ?? process.env.PATH].join(path.delimiter);
      if (sessionID) env.RING_OPENCODE_SESSION = await conversationOf(sessionID).catch(ignore) ?? sessionID;
    },
    // The text is kept until compaction, since a system prompt that changes cannot be cached.
    async "experimental.chat.system.transform"({ sessionID }, { system }) {
      if (!sessionID) return;
      if (!startTexts.has(sessionID))
        startTexts.set(sessionID, ask(sessionID, { kind: "session-start", note: common.readingNote("task") }));
      const decision = await startTexts.get(sessionID);
      if (decision?.kind === "add-context") system.push(decision.text);
    },
    event({ event }) {
      if (event.type === "session.compacted") startTexts.delete(event.properties.sessionID);
    },
    "command.execute.before"(call) {
      typedCommands.set(call.sessionID, `/${call.command} ${call.arguments}`);
    },
    async "chat.message"({ sessionID }, { parts }) {
      const text = (typedCommands.get(sessionID) ?? textOf(parts)).trim();
      typedCommands.delete(sessionID);
      if (text) await ask(sessionID, { kind: "user-message", text });
    },
    async "tool.execute.before"({ tool, sessionID }, { args }) {
      const happening = happeningOf(tool, args);
      const decision = happening && await ask(sessionID, happening, args.workdir);
      if (decision?.kind === "deny") throw new Error(decision.reason);
      if (decision?.kind === "give-brief") Object.assign(args, { prompt: decision.prompt }, args.background && { background: false });
    },
    async "tool.execute.after"({ tool, sessionID, args }, result) {
      const agent = tool === "task" && ringAgent(args);
      const { sessionId: id, model, outputPath } = result.metadata ?? {};
      if (!agent || !id) return;
      const prompt = args.prompt ?? "";
      const answer = (message, wasSentBack) => ask(id, { kind: "answer", agent, message, via: "stop", prompt, wasSentBack });
      const first = await answer(outputPath ? await fs.readFile(outputPath, "utf8").catch(() => result.output) : result.output, false);
      if (first?.kind === "send-back") {
        const body = { agent: args.subagent_type, model, parts: [{ type: "text", text: first.reason }] };
        result.output = textOf((await client.session.prompt({ path: { id }, body }).catch(ignore))?.data?.parts) || result.output;
        await answer(result.output, true);
      }
      const shown = await ask(sessionID, { kind: "dispatch-returned", prompt, inBackground: false });
      if (shown?.kind === "replace-answer") result.output = shown.text;
    }
  };
}
