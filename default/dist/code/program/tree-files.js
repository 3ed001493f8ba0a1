// Generated from scripts/code/program/tree-files.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { createHash } from "node:crypto";
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { git, runGit, splitNul } from "../../git/git.js";
import { snapshotEnv } from "../../git/tree.js";
const BATCH_BYTES = 32 * 1024 * 1024;
export function listTree(root, tree) {
  const files = /* @__PURE__ */ new Map();
  for (const row of splitNul(git(root, ["ls-tree", "-r", "-l", "-z", tree], { env: snapshotEnv(root) }))) {
    const tab = row.indexOf("	");
    const [mode = "", , blob = "", size] = row.slice(0, tab).split(/ +/);
    const file = row.slice(tab + 1);
    if (mode.startsWith("100")) files.set(file, { path: file, blob, size: Number(size) });
  }
  return files;
}
function readCheckedOut(root, { path: file, blob, size }) {
  try {
    if (fs.lstatSync(path.join(root, file)).size !== size) return void 0;
    const bytes = fs.readFileSync(path.join(root, file));
    return createHash(blob.length === 40 ? "sha1" : "sha256").update(`blob ${size}\0`).update(bytes).digest("hex") === blob ? bytes : void 0;
  } catch {
    return void 0;
  }
}
function* readFromGit(root, files) {
  if (files.length === 0) return;
  const input = files.map(({ blob }) => `${blob}
`).join("");
  const { ok, stdout, stderr } = runGit(root, ["cat-file", "--batch"], { env: snapshotEnv(root), input });
  if (!ok) throw new InputError(`git cat-file failed: ${stderr}`);
  let at = 0;
  for (const file of files) {
    const start = stdout.indexOf("\n", at) + 1;
    if (stdout.toString("latin1", at, start).endsWith("missing\n")) throw new InputError(`Git does not have the content of ${file.path}.`);
    yield [file, stdout.subarray(start, start + file.size)];
    at = start + file.size + 1;
  }
}
export function* readBlobs(root, files) {
  let batch = [];
  let bytes = 0;
  for (const file of files) {
    const checkedOut = readCheckedOut(root, file);
    if (checkedOut) yield [file, checkedOut];
    else if (batch.push(file) && (bytes += file.size) > BATCH_BYTES) {
      yield* readFromGit(root, batch);
      [batch, bytes] = [[], 0];
    }
  }
  yield* readFromGit(root, batch);
}
