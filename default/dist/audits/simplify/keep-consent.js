// Generated from scripts/audits/simplify/keep-consent.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { s } from "../../shared/schema.js";
import { readJsonIfPresent } from "../../shared/text-file.js";
import { askUser, currentSession, userMessageSince } from "../../agents/user-consent.js";
import { matches } from "../../shared/validate.js";
import { findProjectRoot } from "../../shared/workspace.js";
import { latestRun, runFolder } from "../../agents/explorers/api.js";
const offeredSchema = s.array(s.object({ id: s.text(), name: s.text(), file: s.text() }));
const KEEP = /\bkeep\b(.*?)(?=\bkeep\b|$)/gi;
const DOUBT = /\b(?:not?|never|if|unless|whether|cannot|dont)\b|n['’]t\b/i;
const NAME = /^[\p{L}\p{N}_.$#/-]+/u;
const offeredFile = (root, run) => path.join(runFolder(root, run.id), "offered.json");
export function offerItems(root, run, items) {
  writeJson(
    offeredFile(root, run),
    items.map(({ id, name, file }) => ({ id, name, file }))
  );
  if (items.length > 0) askUser(root);
}
export function namedToKeep(message) {
  const sentences = message.replace(/[`*"]/g, "").split(/(?<=[.!?;])\s+|\n/);
  return sentences.filter((sentence) => !sentence.trim().endsWith("?")).flatMap(
    (sentence) => [...sentence.matchAll(KEEP)].flatMap(({ 1: rest = "", index }) => {
      if (DOUBT.test(sentence.slice(0, index))) return [];
      const [list = ""] = rest.split(/\b(?:because|since|but)\b|:| - /i);
      const entries = list.trim().replace(/^(?:both|the) /i, "").split(/\s*(?:,\s*and\b|,|&|\band\b)\s*/i);
      const end = entries.findIndex((entry, at) => at > 0 && entry.trim().includes(" "));
      return entries.slice(0, end < 0 ? void 0 : end).flatMap((entry) => NAME.exec(entry)?.[0].replace(/\.$/, "") ?? []);
    })
  );
}
export function userSaidKeep(cwd, target) {
  const [root, session] = [findProjectRoot(cwd), currentSession()];
  const run = root && latestRun(root, "simplify");
  if (!root || !run || session === void 0) return false;
  const offered = readJsonIfPresent(offeredFile(root, run));
  if (!matches(offeredSchema, offered)) return false;
  const item = offered.find(({ id, name, file }) => id === target.toUpperCase() || `${file}#${name}` === target);
  if (!item) return false;
  const isUnique = offered.filter(({ name }) => name === item.name).length === 1;
  return namedToKeep(userMessageSince(root, session, run.startedAt)?.text ?? "").some(
    (word) => word.toUpperCase() === item.id || word === `${item.file}#${item.name}` || isUnique && word === item.name
  );
}
