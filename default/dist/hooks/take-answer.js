// Generated from scripts/hooks/take-answer.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { extractAnswer, recordAnswer } from "../agents/briefs/record.js";
import { briefExists, readBrief } from "../agents/briefs/store.js";
import { briefNamedIn } from "./brief-marker.js";
export const handle = (event, root) => {
  const message = event.last_assistant_message ?? "";
  const id = briefInTranscript(event.agent_transcript_path) ?? briefInAnswer(message);
  if (!root || !id || !briefExists(root, id) || event.agent_type !== `ring:${readBrief(root, id).agent}`) return void 0;
  const recording = recordAnswer(root, id, message, { relayed: false });
  if (recording.outcome !== "malformed" || event.stop_hook_active) return void 0;
  const reason = `Ring could not record your answer: ${recording.problems.join("; ")}. Give the whole JSON block again, in the shape that your brief shows.`;
  return { decision: "block", reason };
};
function briefInTranscript(file) {
  if (!file || !fs.existsSync(file)) return void 0;
  const start = Buffer.alloc(8192);
  const descriptor = fs.openSync(file, "r");
  try {
    return briefNamedIn(start.toString("utf8", 0, fs.readSync(descriptor, start)))?.id;
  } finally {
    fs.closeSync(descriptor);
  }
}
function briefInAnswer(message) {
  const answer = extractAnswer(message);
  return typeof answer !== "string" && typeof answer.brief === "string" ? answer.brief : void 0;
}
