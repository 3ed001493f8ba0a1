// Generated from scripts/cli/doctor/other-clients.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { spawnSync } from "node:child_process";
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { currentCaller } from "../../shared/caller.js";
import { codeOf } from "../../shared/errors.js";
import { findProgram } from "../../shared/process.js";
import { CLIENTS, changesFor } from "../setup/api.js";
export function otherClientChecks(root) {
  const caller = currentCaller();
  if (caller?.client === "gemini")
    return [
      { name: "gemini", status: "note", detail: "Ring has no hooks here, so answers are relayed and approvals need your own terminal" }
    ];
  return Object.entries(CLIENTS).flatMap(([name, client]) => {
    if (caller && caller.client !== name) return [];
    if (caller) return [inConversation(name, client, caller), ...name === "codex" ? sandboxChecks(root) : []];
    const state = stateOf(client, root);
    if (state === "not set up" && !findProgram(name)) return [];
    const status = state === "set up" ? "ok" : "note";
    if (!client.files) return [{ name, status, detail: `found. \`ring setup ${name}\` says what it needs.` }];
    return [{ name, status, detail: status === "ok" ? state : `${state}. Run \`ring setup ${name}\`.` }];
  });
}
function stateOf({ files }, root) {
  if (!files) return "not set up";
  const folders = [files.userFolder(), ...root ? [path.join(root, files.projectFolder)] : []];
  const used = folders.filter((folder) => changesFor(folder, {}).length > 0);
  if (used.length === 0) return "not set up";
  return used.every((folder) => changesFor(folder, files.contents()).every(({ action }) => action === "keep")) ? "set up" : "out of date";
}
function inConversation(name, { title, tested }, { version, session }) {
  if (name === "opencode" && session === "unknown")
    return { name, status: "fail", detail: "Ring's plugin is not loaded. Run `ring setup opencode`, and restart OpenCode." };
  const isOlder = version !== void 0 && version.localeCompare(tested, "en", { numeric: true }) < 0;
  return { name, status: isOlder ? "note" : "ok", detail: `${[title, version].filter(Boolean).join(" ")}; Ring is tested with ${tested}` };
}
function sandboxChecks(root) {
  const advice = "`ring setup codex --dry-run` says what allows it.";
  if (codeOf(spawnSync("git", ["--version"]).error) === "EPERM")
    return [{ name: "sandbox", status: "fail", detail: `Codex stops Node from starting git. ${advice}` }];
  try {
    if (root) fs.accessSync(path.join(root, ".git"), fs.constants.W_OK);
  } catch (error) {
    if (codeOf(error) !== "ENOENT")
      return [{ name: "sandbox", status: "note", detail: `.git is read-only, so Ring cannot commit. ${advice}` }];
  }
  return [];
}
