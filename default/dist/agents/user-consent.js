// Generated from scripts/agents/user-consent.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic, writeJson } from "../shared/atomic-file.js";
import { currentCaller } from "../shared/caller.js";
import { Refusal } from "../shared/errors.js";
import { s } from "../shared/schema.js";
import { readJsonIfPresent } from "../shared/text-file.js";
import { matches } from "../shared/validate.js";
import { ringDir } from "../shared/workspace.js";
const messageSchema = s.object({ at: s.string(), text: s.string(), cut: s.optional(s.boolean()) });
const KEPT_CHARACTERS = 500;
const QUESTION_FILE = ".ring/open-question";
function messageFile(root, session, kind = "json") {
  return path.join(root, ".ring", "messages", `${session.replace(/[^\w-]/g, "")}.${kind}`);
}
export function currentSession() {
  return currentCaller()?.session;
}
export function askUser(root) {
  const at = (/* @__PURE__ */ new Date()).toISOString();
  ringDir(root);
  writeAtomic(path.join(root, QUESTION_FILE), at);
  return at;
}
export function noteUserMessage(root, session, text) {
  const asked = fs.statSync(path.join(root, QUESTION_FILE), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - asked > 7 * 24 * 3600 * 1e3) return;
  ringDir(root, "messages");
  fs.rmSync(messageFile(root, session, "scheduled.json"), { force: true });
  const cut = text.trim().length > KEPT_CHARACTERS || void 0;
  writeJson(messageFile(root, session), { at: (/* @__PURE__ */ new Date()).toISOString(), text: text.trim().slice(0, KEPT_CHARACTERS), cut });
}
export function noteScheduledMessage(root, session) {
  ringDir(root, "messages");
  writeJson(messageFile(root, session, "scheduled.json"), { at: (/* @__PURE__ */ new Date()).toISOString() });
}
export function userMessageSince(root, session, since) {
  const message = readJsonIfPresent(messageFile(root, session));
  return matches(messageSchema, message) && message.at > since ? message : void 0;
}
export function requireConsent(root, { since, command, saying }) {
  const session = currentSession();
  if (session === void 0) return { via: "terminal" };
  const message = userMessageSince(root, session, since);
  if (message && (!saying || !message.cut && saying.test(message.text))) return { via: "message", at: message.at, text: message.text };
  askUser(root);
  const fault = message?.cut ? `is over ${KEPT_CHARACTERS} characters, so Ring did not read it all` : "did not state it clearly";
  const scheduled = fs.existsSync(messageFile(root, session, "scheduled.json")) ? ' The last prompt matches one that was scheduled, so it does not count: if they typed it, they must add a word, such as "please".' : "";
  throw new Refusal(
    `This is the user's decision, and ${message ? `their last message ${fault}` : "they have not written since they were asked"}. Ask them${saying ? ` to reply "${saying.word}"` : ""} and end your turn. They can also run \`${command}\` in their own terminal.${scheduled}`
  );
}
