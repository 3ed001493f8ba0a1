// Generated from scripts/workflows/debug/session.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { Refusal } from "../../shared/errors.js";
import { readVersioned } from "../../shared/format-version.js";
import { s } from "../../shared/schema.js";
import { ringDir } from "../../shared/workspace.js";
export const SESSION_FILE = ".ring/debug/session.json";
export const RESULTS = ["confirmed", "refuted", "unclear"];
const sessionSchema = s.object({
  format_version: s.enum([1]),
  id: s.string(),
  symptom: s.string(),
  start: s.string({ description: "A snapshot of the working tree before any debugging." }),
  reproduction: s.optional(
    s.object({
      tree: s.string({ description: "The snapshot that contains its files." }),
      files: s.array(s.string()),
      tests: s.array(s.object({ id: s.string(), message: s.string() })),
      runs: s.number(),
      failures: s.number(),
      log: s.string(),
      judged: s.array(s.object({ commit: s.string(), verdict: s.enum(["good", "bad", "skip"]) })),
      first_bad: s.optional(s.string())
    })
  ),
  hypotheses: s.array(
    s.object({ claim: s.string(), expect: s.string(), result: s.optional(s.enum(RESULTS)), saw: s.optional(s.string()) })
  )
});
export function readSession(root) {
  const file = path.join(root, SESSION_FILE);
  return fs.existsSync(file) ? readVersioned(file, sessionSchema, 1, { label: SESSION_FILE }) : void 0;
}
export function openSession(root) {
  const session = readSession(root);
  if (!session) throw new Refusal("No failure is being debugged. Begin with `ring debug start --symptom TEXT`.");
  return session;
}
export function reproductionOf({ reproduction }) {
  if (!reproduction)
    throw new Refusal("Ring has not seen the failure yet. Write a test that shows it, then run `ring debug reproduce FILE`.");
  return reproduction;
}
export function saveSession(root, session) {
  ringDir(root, "debug");
  writeJson(path.join(root, SESSION_FILE), session);
}
export function closeSession(root, { id }) {
  fs.renameSync(path.join(root, SESSION_FILE), path.join(ringDir(root, "debug", id), "session.json"));
  return `.ring/debug/${id}/session.json`;
}
