// Generated from scripts/audits/leaks/history.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { readAnswer, whyUnanswered } from "../../agents/briefs/store.js";
import { oneLine } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { readJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
import { describeLeak } from "./leak.js";
export const answerSchema = s.object({
  summary: s.text(),
  fixed: s.optional(s.array(s.object({ leak: s.text(), test: s.optional(s.string()) }))),
  blocked: s.optional(s.string())
});
const seenSchema = s.object({ format_version: s.enum([1]), package: s.text(), leak: s.text(), red_test: s.optional(s.text()) });
const briefedSchema = s.object({ format_version: s.enum([1]), package: s.text(), at: s.text(), block_raised: s.optional(s.boolean()) });
const fileOf = (root, folder, id) => path.join(ringDir(root, "leaks", folder), `${id}.json`);
function recordsOf(root, folder, schema, dir) {
  return fs.readdirSync(ringDir(root, "leaks", folder)).filter((name) => name.endsWith(".json")).map((name) => name.slice(0, -5)).map((id) => [id, validated(schema, readJson(fileOf(root, folder, id)), `.ring/leaks/${folder}/${id}.json`)]).filter(([, record]) => record.package === dir);
}
const seenIn = (root, dir) => recordsOf(root, "sent", seenSchema, dir);
function briefedIn(root, dir) {
  return recordsOf(root, "briefed", briefedSchema, dir).sort(([, a], [, b]) => a.at.localeCompare(b.at, "en"));
}
const briefsOf = (root, dir) => briefedIn(root, dir).map(([id]) => id);
export function raiseBlock(root, { dir }) {
  const [brief, record] = briefedIn(root, dir).at(-1) ?? [];
  if (!brief || record?.block_raised || !readAnswer(root, brief, answerSchema)?.value.blocked) return false;
  writeJson(fileOf(root, "briefed", brief), { ...record, block_raised: true });
  return true;
}
export function recordBrief(root, result, brief) {
  writeJson(fileOf(root, "briefed", brief), { format_version: 1, package: result.dir, at: (/* @__PURE__ */ new Date()).toISOString() });
  recordLeaks(root, result, void 0);
}
export function recordLeaks(root, { dir, leaks }, test) {
  if (briefsOf(root, dir).length === 0) return [];
  const earlier = new Map(seenIn(root, dir));
  for (const leak of leaks) {
    const red_test = test ?? earlier.get(leak.id)?.red_test;
    writeJson(fileOf(root, "sent", leak.id), { format_version: 1, package: dir, leak: describeLeak(leak), red_test });
  }
  return test ? leaks.map((leak) => `Recorded: ${test} reproduces ${describeLeak(leak)}.`) : [];
}
function engineersWord(root, { dir, verdict }, seen) {
  const briefs = briefsOf(root, dir);
  const answers = briefs.map((brief) => readAnswer(root, brief, answerSchema)?.value);
  return briefs.flatMap((brief, index) => {
    const answer = answers[index];
    const isOpen = brief === briefs.at(-1) && verdict !== "PASS";
    if (!answer) return isOpen ? [`The engineer in ${dir}: ${oneLine(whyUnanswered(root, brief), 300)}.`] : [];
    const claims = (answer.fixed ?? []).map(({ leak, test }) => {
      const wasRed = test && seen.some(({ red_test }) => red_test === test);
      const basis = wasRed ? `Ring saw ${test} fail first` : `only reported by the engineer: Ring did not see ${oneLine(test || "a test", 100)} fail first`;
      return `Reported fixed in ${dir} (${basis}): ${oneLine(leak, 500)}`;
    });
    if (answer.blocked && answers.slice(index + 1).some(Boolean))
      return claims.length > 0 ? [...claims, `An earlier attempt in ${dir}, before it was blocked: ${oneLine(answer.summary, 1e3)}`] : [];
    const blocked = isOpen && answer.blocked ? [`The engineer is blocked in ${dir}: ${oneLine(answer.blocked, 300)}`] : [];
    return [...claims, `The engineer's report on ${dir}: ${oneLine(answer.summary, 1e3)}`, ...blocked];
  });
}
export function historyOf(root, result) {
  const seen = seenIn(root, result.dir);
  const present = new Set([...result.leaks, ...result.known_safe].map(({ id }) => id));
  const fate = result.verdict === "PASS" ? "No longer seen" : "Seen earlier, and not shown to be gone until the package passes";
  const absent = seen.filter(([id]) => !present.has(id)).map(
    ([, { leak, red_test }]) => `${fate}: ${leak}. ${red_test ? `${red_test} failed before the fix.` : "No regression test was seen to fail first."}`
  );
  return [
    ...absent,
    ...engineersWord(
      root,
      result,
      seen.map(([, record]) => record)
    )
  ];
}
export function forgetRepair(root, { dir }) {
  for (const [id] of seenIn(root, dir)) fs.rmSync(fileOf(root, "sent", id));
  for (const id of briefsOf(root, dir)) fs.rmSync(fileOf(root, "briefed", id));
}
