// Generated from scripts/workflows/plan/documents.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFolder } from "../../shared/is-folder.js";
import { sha256 } from "../../shared/sha256.js";
import { readText } from "../../shared/text-file.js";
import { relativePath } from "../../shared/workspace.js";
const MAX_DOCUMENT_BYTES = 1024 * 1024;
const OTHER_NAMES = {
  prd: ["requirements.md", "spec.md"],
  trd: ["design.md", "plan.md"],
  tasks: ["tasks.json"]
};
export function readDocuments({ root, dir }, steps) {
  const entries = isFolder(dir) ? fs.readdirSync(dir) : [];
  const named = (name) => entries.find(
    (entry) => entry.toLowerCase().replace(/^\d+[-_. ]+/, "").replace(/[_ ]/g, "-") === name
  );
  const documents = {};
  for (const step of steps) {
    const entry = (step === "subtasks" ? [step] : [`${step}.md`, ...OTHER_NAMES[step] ?? []]).map(named).find(Boolean);
    if (!entry) continue;
    const target = path.join(dir, entry);
    const files = step === "subtasks" && isFolder(target) ? markdownUnder(target) : [target];
    const sources = files.map((file) => relativePath(root, file)).map((file) => ({ file, text: readText(path.resolve(root, file), { label: file, maxBytes: MAX_DOCUMENT_BYTES }).normalize("NFC") })).filter(({ text }) => text.trim());
    const label = relativePath(root, target);
    if (sources.length > 0) documents[step] = { step, label, sources, hash: hashOf(sources, label) };
  }
  return documents;
}
function markdownUnder(dir) {
  const files = fs.readdirSync(dir, { recursive: true, encoding: "utf8" }).filter((name) => /\.md$/i.test(name));
  return files.map((name) => name.replaceAll(path.sep, "/")).sort().map((name) => path.join(dir, name));
}
function hashOf(sources, label) {
  const parts = sources.map(({ file, text }) => {
    const lines = text.trim().split("\n").map((line) => line.trimEnd().replace(/^(\s*(?:[-*+]|\d+[.)]) )\[[xX]\]/, "$1[ ]"));
    return `${file.slice(label.length)}\0${lines.join("\n")}\0`;
  });
  return sha256(parts.join(""));
}
export function isNotApplicable({ sources }) {
  return sources.length === 1 && /^(#.*\n+)?[*_]*Not applicable\b/i.test(sources[0]?.text.trim() ?? "");
}
