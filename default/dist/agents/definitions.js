// Generated from scripts/agents/definitions.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { installedPlugins } from "../shared/installed-plugins.js";
export function agentDefinitions() {
  return installedPlugins().flatMap(
    ({ dir }) => fs.readdirSync(path.join(dir, "agents")).filter((file) => file.endsWith(".md")).map((file) => parse(fs.readFileSync(path.join(dir, "agents", file), "utf8")))
  );
}
function parse(text) {
  const [, head = "", body = ""] = /^---\n([^]*?)\n---\n([^]*)/.exec(text.replaceAll("\r\n", "\n")) ?? [];
  const field = (key) => new RegExp(`^${key}: *(.*)`, "m").exec(head)?.[1];
  const lists = (key, tool) => field(key)?.split(/, */).includes(tool);
  return {
    name: field("name") ?? "",
    description: field("description") ?? "",
    instructions: body.trim(),
    mayUse: (tool) => lists("tools", tool) ?? !lists("disallowedTools", tool)
  };
}
