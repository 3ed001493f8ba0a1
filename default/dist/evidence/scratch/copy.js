// Generated from scripts/evidence/scratch/copy.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { spawn } from "node:child_process";
const fs = requireBuiltin("node:fs");
import os from "node:os";
import path from "node:path";
import { commitOf, git, headCommit } from "../../git/git.js";
import { gitPath, snapshotEnv } from "../../git/tree.js";
import { InputError } from "../../shared/errors.js";
import { pluginRoot } from "../../shared/install.js";
import { isRunning, pidScope } from "../../shared/is-running.js";
import { processWatchers } from "../../shared/process.js";
import { isInside, ringDir } from "../../shared/workspace.js";
import { redirectPython } from "./python.js";
import { bringUntracked } from "./untracked.js";
const ABANDONED_MS = 7 * 24 * 3600 * 1e3;
export async function withScratchCopy(root, tree, work, { leaveOut = [] } = {}) {
  removeAbandoned();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `ring-scratch-${pidScope()}-${process.pid}-`)));
  const endGuard = startGuard(home);
  try {
    return await work(makeCopy(fs.realpathSync(root), tree, home, leaveOut));
  } finally {
    remove(home);
    endGuard();
  }
}
function startGuard(home) {
  const program = path.join(pluginRoot, "dist", "evidence", "scratch", "guard.js");
  const guard = spawn(process.execPath, [program, home], {
    cwd: os.tmpdir(),
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    windowsHide: true
  });
  for (const emitter of [guard, guard.stdin]) emitter.on("error", () => void 0);
  const tell = (pids) => void guard.stdin.write(`${JSON.stringify(pids)}
`);
  processWatchers.add(tell);
  return () => {
    processWatchers.delete(tell);
    guard.kill("SIGKILL");
  };
}
function makeCopy(root, tree, home, leaveOut) {
  const from = path.resolve(git(root, ["rev-parse", "--show-toplevel"]));
  const to = path.join(home, "tree", path.basename(from));
  const copyRoot = path.join(to, path.relative(from, root));
  const written = /* @__PURE__ */ new Set();
  const checkout = (next) => {
    for (const file of written) fs.rmSync(file, { force: true });
    written.clear();
    const settings = ["core.splitIndex", "core.fsmonitor", "index.sparse", "submodule.recurse"].flatMap((key) => ["-c", `${key}=false`]);
    const env2 = { ...snapshotEnv(root), GIT_INDEX_FILE: path.join(to, ".git", "index"), GIT_WORK_TREE: to };
    git(from, [...settings, "read-tree", "--reset", "-u", next], { env: env2 });
    const head = commitOf(root, next) ?? headCommit(root) ?? "ref: refs/heads/main";
    fs.writeFileSync(path.join(to, ".git", "HEAD"), `${head}
`);
    fs.mkdirSync(copyRoot, { recursive: true });
  };
  const write = (file, content) => {
    const target = path.resolve(copyRoot, file);
    let folder = path.dirname(target);
    while (!fs.existsSync(folder)) folder = path.dirname(folder);
    if (!isInside(to, fs.realpathSync(folder))) throw new InputError(`${file} lies outside the scratch copy, so Ring does not write it.`);
    const stats = fs.lstatSync(target, { throwIfNoEntry: false });
    written.add(target);
    if (content === void 0 || !stats?.isFile()) fs.rmSync(target, { force: true, recursive: true });
    if (content === void 0) return;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content);
  };
  const newFolder = () => fs.mkdtempSync(path.join(home, "run-"));
  shareHistory(root, path.join(to, ".git"));
  checkout(tree);
  const notCopied = bringUntracked({ from, to, leftOut: new Set(leaveOut.map((file) => path.resolve(root, file))) });
  const env = { ...redirectPython(from, to, newFolder()), UV_NO_SYNC: "1", npm_config_verify_deps_before_run: "false", PWD: copyRoot };
  return { root: copyRoot, env, notCopied, checkout, write, newFolder };
}
function shareHistory(root, gitDir) {
  for (const folder of ["objects/info", "refs", "info"]) fs.mkdirSync(path.join(gitDir, folder), { recursive: true });
  const isSha256 = git(root, ["rev-parse", "--show-object-format"]) === "sha256";
  const refs = git(root, ["for-each-ref", "--format=%(objectname) %(refname)", "refs/heads", "refs/tags", "refs/remotes"]);
  const inherited = (name) => fs.existsSync(gitPath(root, name)) ? fs.readFileSync(gitPath(root, name), "utf8") : "";
  const files = {
    config: `[core]
repositoryformatversion = ${isSha256 ? "1\n[extensions]\nobjectformat = sha256" : "0"}
`,
    "objects/info/alternates": `${gitPath(root, "objects")}
${ringDir(root, "objects")}
`,
    "packed-refs": refs && `${refs}
`,
    "info/exclude": `${inherited("info/exclude")}
node_modules
.venv
venv
`,
    shallow: inherited("shallow")
  };
  for (const [name, text] of Object.entries(files)) if (text) fs.writeFileSync(path.join(gitDir, name), text);
}
function removeAbandoned() {
  for (const name of fs.readdirSync(os.tmpdir())) {
    const [, scope, pid] = /^ring-scratch-(\w+)-(\d+)-/.exec(name) ?? [];
    if (!pid) continue;
    const home = path.join(os.tmpdir(), name);
    const age = Date.now() - (fs.lstatSync(home, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > ABANDONED_MS || scope === pidScope() && !isRunning(Number(pid))) remove(home);
  }
}
function remove(home) {
  try {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  } catch {
  }
}
