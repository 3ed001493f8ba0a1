// Generated from scripts/agents/briefs/store.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic, writeJson } from "../../shared/atomic-file.js";
import { InputError } from "../../shared/errors.js";
import { fenced, paragraphs } from "../../shared/markdown.js";
import { readJson, readJsonIfPresent } from "../../shared/text-file.js";
import { isRecord, matches } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
import { callFormat } from "./call-format.js";
import { modelFor } from "./model.js";
import { agentState, wasSentElsewhere } from "./running.js";
export const MAX_INLINE_BYTES = 6e4;
const BRIEF_ID = /^[a-z0-9][a-z0-9-]*$/;
export function briefFile(root, id, part) {
  if (!BRIEF_ID.test(id)) throw new InputError(`"${id}" is not a brief id.`);
  return path.join(root, ".ring", "briefs", `${id}.${part}`);
}
export function briefExists(root, id) {
  return BRIEF_ID.test(id) && fs.existsSync(briefFile(root, id, "json"));
}
export function createBrief(root, { agent, label, body, answerSchema, answerExample }) {
  const brief = { id: `${agent}-${crypto.randomUUID().slice(0, 8)}`, agent, label, answerSchema };
  const text = paragraphs(
    `ring-brief: ${brief.id}`,
    body.trim(),
    "## Your answer",
    "A program reads it. End your report with one JSON block of this shape, and keep what comes before it to a sentence.",
    fenced(JSON.stringify({ brief: brief.id, ...answerExample }), "json")
  );
  ringDir(root, "briefs");
  writeAtomic(briefFile(root, brief.id, "md"), `${text}
`);
  writeJson(briefFile(root, brief.id, "json"), brief);
  return brief;
}
export function readBrief(root, id) {
  const file = briefFile(root, id, "json");
  if (!fs.existsSync(file)) throw new InputError(`There is no brief "${id}" in this project.`);
  return readJson(file);
}
export function findBrief(root, id) {
  return id && briefExists(root, id) ? readBrief(root, id) : void 0;
}
export function readBriefText(root, id) {
  return fs.readFileSync(briefFile(root, readBrief(root, id).id, "md"), "utf8");
}
export function dispatchOf({ id, agent, label }) {
  return { subagent_type: `ring:${agent}`, description: label, prompt: `ring-brief: ${id} (read .ring/briefs/${id}.md)` };
}
export function isWorking(root, id) {
  return agentState(root, id) === "working" && !isAnswered(root, id);
}
export function dispatchesFor(root, briefs) {
  return briefs.filter(({ id }) => !isWorking(root, id)).map((brief) => ({ ...dispatchOf(brief), ...modelFor(root, brief.agent) }));
}
export function dispatchesWithId(root, briefs) {
  return briefs.flatMap((brief) => dispatchesFor(root, [brief]).map((call) => ({ brief: brief.id, ...call })));
}
export function dispatchText(root, briefs) {
  const format = callFormat();
  const calls = dispatchesWithId(root, briefs).map(({ brief, ...call }) => JSON.stringify(format.argumentsOf(call, brief)));
  const working = briefs.filter(({ id }) => isWorking(root, id)).map(({ id }) => id);
  const intro = calls.length === 1 ? `Call ${format.tool} with exactly this:` : `Call ${format.tool} ${calls.length} times in one message, with exactly these:`;
  const advice = working.some((id) => wasSentElsewhere(root, id)) ? "Another conversation started this work, so no notice will come here. Ask the user whether that conversation is still open." : format.wait;
  const wait = `Still working: ${working.join(", ")}. ${advice} If you know that one has stopped, \`ring brief ID --stopped\` lets you send it again.`;
  return [...calls.length > 0 ? [intro, ...calls, format.after] : [], working.length > 0 && wait].filter(Boolean).join("\n");
}
export function readAnswer(root, id, schema) {
  const stored = readJsonIfPresent(briefFile(root, id, "answer.json"));
  if (!isRecord(stored) || !matches(schema, stored.value)) return void 0;
  return { value: stored.value, relayed: stored.relayed !== false, at: String(stored.at) };
}
export function isAnswered(root, id) {
  return fs.existsSync(briefFile(root, id, "answer.json"));
}
export function wasRejected(root, id) {
  return fs.existsSync(briefFile(root, id, "rejected.txt"));
}
export function whyUnanswered(root, id) {
  const state = agentState(root, id);
  if (state === "working") return "still working";
  if (state === "stopped" && !wasRejected(root, id)) return "it stopped before it answered";
  return wasRejected(root, id) ? `its answer was malformed (${fs.readFileSync(briefFile(root, id, "rejected.txt"), "utf8")})` : "no answer yet";
}
