// Generated from scripts/agents/briefs/running.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic, writeJson } from "../../shared/atomic-file.js";
import { currentCaller } from "../../shared/caller.js";
import { isRunning } from "../../shared/is-running.js";
import { s } from "../../shared/schema.js";
import { tryReadJson } from "../../shared/text-file.js";
import { matches } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
const sentSchema = s.object({
  agent: s.string(),
  session: s.string(),
  call: s.optional(s.string()),
  pid: s.optional(s.number()),
  at: s.number()
});
const LONGEST_MS = 3 * 3600 * 1e3;
const folderOf = (root, id = "") => path.join(root, ".ring", "running", id.replace(/[^\w-]/g, "_"));
function sentOf(root, id) {
  const sent = tryReadJson(path.join(folderOf(root, id), "sent.json"));
  return matches(sentSchema, sent) ? sent : void 0;
}
export function noteDispatch(root, id, sent) {
  forgetDispatch(root, id);
  writeJson(path.join(ringDir(root, "running", id), "sent.json"), { ...sent, at: Date.now() });
}
export function forgetDispatch(root, id) {
  ringDir(root, "running");
  fs.rmSync(folderOf(root, id), { recursive: true, force: true });
}
export function dispatches(root) {
  return (fs.existsSync(folderOf(root)) ? fs.readdirSync(folderOf(root)) : []).flatMap((id) => {
    const sent = sentOf(root, id);
    return sent ? [{ ...sent, id }] : [];
  });
}
export function mark(root, id, fact) {
  if (sentOf(root, id)) writeAtomic(path.join(ringDir(root, "running", id), fact), "");
}
export function noteSentBack(root, id) {
  writeAtomic(path.join(ringDir(root, "running", id), "sent-back"), "");
}
export function hasMark(root, id, fact) {
  return fs.existsSync(path.join(folderOf(root, id), fact));
}
export function wasSentElsewhere(root, id) {
  const session = currentCaller()?.session ?? "unknown";
  return session !== "unknown" && sentOf(root, id)?.session !== session;
}
export function agentState(root, id) {
  const sent = sentOf(root, id);
  if (!sent || !(hasMark(root, id, "started") || hasMark(root, id, "background"))) return void 0;
  const clientRuns = sent.pid === void 0 || sent.pid === currentCaller()?.pid || isRunning(sent.pid);
  return clientRuns && !hasMark(root, id, "stopped") && Date.now() - sent.at < LONGEST_MS ? "working" : "stopped";
}
