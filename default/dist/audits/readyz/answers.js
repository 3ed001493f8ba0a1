// Generated from scripts/audits/readyz/answers.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { dispatchText, readAnswer, readBrief, whyUnanswered } from "../../agents/briefs/store.js";
import { Refusal } from "../../shared/errors.js";
import { fenced, oneLine } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { sha256 } from "../../shared/sha256.js";
import { readJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { findProjectRoot, relativePath } from "../../shared/workspace.js";
export const answerSchema = s.object({
  summary: s.text(),
  start: s.text(),
  unchecked: s.optional(s.array(s.object({ upstream: s.text(), why: s.text() }))),
  blocked: s.optional(s.string())
});
const recordSchema = s.object({ format_version: s.enum([1]), briefs: s.array(s.text()) });
export const rootOf = (dir) => findProjectRoot(dir) ?? dir;
function recordFile(dir) {
  const key = sha256(relativePath(rootOf(dir), dir)).slice(0, 12);
  return path.join(rootOf(dir), ".ring", "readyz", `briefs-${key}.json`);
}
function briefsOf(dir) {
  const file = recordFile(dir);
  return fs.existsSync(file) ? validated(recordSchema, readJson(file), relativePath(rootOf(dir), file)).briefs : [];
}
export function recordBrief(dir, brief, isPlan) {
  writeJson(recordFile(dir), { format_version: 1, briefs: [...isPlan ? [] : briefsOf(dir), brief] });
}
export function engineersWord(dir) {
  const answers = briefsOf(dir).flatMap((brief) => readAnswer(rootOf(dir), brief, answerSchema)?.value ?? []);
  const last = answers.at(-1);
  const unchecked = new Map(answers.flatMap((answer) => answer.unchecked ?? []).map((entry) => [entry.upstream, entry]));
  return last && { ...last, summary: answers.map(({ summary }) => summary).join(" Then: "), unchecked: [...unchecked.values()] };
}
export function describeWord({ summary, start, unchecked = [], blocked }) {
  return [
    ...blocked ? [`Blocked: ${oneLine(blocked, 500)}`] : [],
    `Changed: ${oneLine(summary, 2e3)}`,
    ...unchecked.map(({ upstream, why }) => oneLine(`Left unchecked: ${upstream}: ${why}`, 400)),
    "To start it:",
    fenced(start)
  ];
}
export function showAnswer(dir) {
  const [root, brief, word] = [rootOf(dir), briefsOf(dir).at(-1), engineersWord(dir)];
  if (brief === void 0) throw new Refusal("No engineer has had a brief for this folder. `ring readyz --plan DIR --fix` writes one.");
  if (!word || !readAnswer(root, brief, answerSchema))
    throw new Refusal(`Brief ${brief}: ${whyUnanswered(root, brief)}.
${dispatchText(root, [readBrief(root, brief)])}`);
  return {
    text: ["The engineer's report, which Ring has not checked:", ...describeWord(word)].join("\n"),
    json: word,
    exitCode: word.blocked ? 1 : 0
  };
}
