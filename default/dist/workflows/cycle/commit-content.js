// Generated from scripts/workflows/cycle/commit-content.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { git, runGit, splitNul } from "../../git/git.js";
import { changedFiles, snapshotEnv } from "../../git/tree.js";
import { ringDir } from "../../shared/workspace.js";
export function treeEntries(root, tree) {
  const rows = tree ? splitNul(git(root, ["ls-tree", "-r", "-z", "--full-name", tree], { env: snapshotEnv(root) })) : [];
  return new Map(rows.map((row) => [row.slice(row.indexOf("	") + 1), row.replace(/^(\d+) \w+ (\w+)\t.*/s, "$1 $2")]));
}
function indexEntries(root) {
  const rows = splitNul(git(root, ["ls-files", "--stage", "-z", "--full-name"]));
  return new Map(rows.map((row) => [row.slice(row.indexOf("	") + 1), row.replace(/^(\d+ \w+) .*/s, "$1")]));
}
export function commitContent(root, trees, wholeFiles) {
  const prefix = git(root, ["rev-parse", "--show-prefix"]);
  const [head, base, wanted] = [treeEntries(root, trees.head), treeEntries(root, trees.base), treeEntries(root, trees.tree)];
  const files = changedFiles(root, trees.base, trees.tree).flatMap(({ path: file, oldPath }) => oldPath ? [oldPath, file] : [file]);
  const content = { entries: /* @__PURE__ */ new Map(), entangled: [] };
  for (const file of files.map((name) => prefix + name)) {
    const merged = merge(root, { ours: head.get(file), base: base.get(file), theirs: wanted.get(file) });
    const entry = merged ? merged.entry : wanted.get(file);
    if (!merged && !wholeFiles) content.entangled.push(file);
    else if (entry !== head.get(file)) content.entries.set(file, entry);
  }
  return content;
}
export function stage(root, entries, env = {}) {
  const blobs = [...entries.values()].flatMap((entry) => entry && !entry.startsWith("160000") ? [oidOf(entry)] : []);
  if (blobs.length > 0) {
    const pack = runGit(root, ["pack-objects", "--stdout", "-q"], { env: snapshotEnv(root), input: `${blobs.join("\n")}
` });
    git(root, ["unpack-objects", "-q"], { input: pack.stdout });
  }
  const absent = `0 ${"0".repeat(git(root, ["rev-parse", "--show-object-format"]) === "sha256" ? 64 : 40)}`;
  git(root, ["update-index", "-z", "--index-info"], {
    env,
    input: [...entries].map(([file, entry]) => `${entry ?? absent}	${file}\0`).join("")
  });
}
export function syncIndex(root, parent, commit) {
  const [before, after, index] = [treeEntries(root, parent), treeEntries(root, commit), indexEntries(root)];
  const updates = /* @__PURE__ */ new Map();
  for (const file of /* @__PURE__ */ new Set([...before.keys(), ...after.keys()])) {
    const merged = merge(root, { ours: index.get(file), base: before.get(file), theirs: after.get(file) });
    const entry = merged ? merged.entry : after.get(file);
    if (entry !== index.get(file)) updates.set(file, entry);
  }
  if (updates.size > 0) stage(root, updates);
}
function oidOf(entry) {
  return entry.slice(entry.indexOf(" ") + 1);
}
function merge(root, { ours, base, theirs }) {
  if (base === theirs || ours === theirs) return { entry: ours };
  if (ours === base) return { entry: theirs };
  if (!ours || !base || !theirs || ![ours, base, theirs].every((entry) => entry.startsWith("100"))) return void 0;
  const dir = fs.mkdtempSync(path.join(ringDir(root, "tmp"), "merge-"));
  try {
    const env = snapshotEnv(root);
    const sides = [ours, base, theirs].map((entry, side) => {
      const file = path.join(dir, String(side));
      fs.writeFileSync(file, runGit(root, ["cat-file", "blob", oidOf(entry)], { env }).stdout);
      return file;
    });
    const { ok, stdout } = runGit(root, ["merge-file", "--stdout", ...sides]);
    return ok ? { entry: `${theirs.split(" ")[0]} ${git(root, ["hash-object", "-w", "--stdin", "--no-filters"], { env, input: stdout })}` } : void 0;
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
