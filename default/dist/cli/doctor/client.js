// Generated from scripts/cli/doctor/client.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { spawnSync } from "node:child_process";
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { ROLES } from "../../agents/briefs/model.js";
import { readConfig } from "../../project/config.js";
import { currentCaller } from "../../shared/caller.js";
import { RingError } from "../../shared/errors.js";
import { pluginFolders } from "../../shared/install.js";
import { isFolder } from "../../shared/is-folder.js";
import { shortList } from "../../shared/markdown.js";
import { findProgram } from "../../shared/process.js";
const OLDEST_CLAUDE_CODE = "2.1.172";
export function clientChecks() {
  const caller = currentCaller();
  return caller && caller.client !== "claude-code" ? [] : [claudeCodeCheck(caller)];
}
function claudeCodeCheck(caller) {
  const version = caller ? caller.version : installedVersion();
  const needs = `Ring needs Claude Code ${OLDEST_CLAUDE_CODE} or later`;
  if (!version) return { name: "client", status: "note", detail: `version unknown; ${needs}. \`claude --version\` shows yours.` };
  const isOld = version.localeCompare(OLDEST_CLAUDE_CODE, "en", { numeric: true }) < 0;
  return {
    name: "client",
    status: isOld ? "fail" : "ok",
    detail: `Claude Code ${version}${isOld ? `; ${needs}. Run \`claude update\`.` : ""}`
  };
}
function installedVersion() {
  const program = findProgram("claude");
  return program && /^\d+\.\d+\.\d+/.exec(spawnSync(program, ["--version"], { encoding: "utf8", timeout: 1e4 }).stdout ?? "")?.[0];
}
export function modelChecks(root) {
  const agents = agentFolders().flatMap((dir) => fs.readdirSync(dir).map((file) => path.basename(file, ".md")));
  const known = ["default", ...Object.keys(ROLES), ...agents];
  const unknown = configuredNames(root).filter((name) => !known.includes(name.replace(/^ring:/, "")));
  const detail = `${shortList(unknown)}: no installed agent or role. The roles are ${Object.keys(ROLES).join(", ")} and default.`;
  return unknown.length > 0 ? [{ name: "models", status: "note", detail }] : [];
}
function agentFolders() {
  const plugins = pluginFolders().filter(isFolder);
  const versions = plugins.slice(1).flatMap((dir) => fs.readdirSync(dir).map((version) => path.join(dir, version)));
  return [...plugins, ...versions.filter(isFolder)].map((dir) => path.join(dir, "agents")).filter(isFolder);
}
function configuredNames(root) {
  try {
    return Object.keys(readConfig(root).models ?? {});
  } catch (error) {
    if (error instanceof RingError) return [];
    throw error;
  }
}
