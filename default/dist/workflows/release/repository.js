// Generated from scripts/workflows/release/repository.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import os from "node:os";
import path from "node:path";
import { InputError, Refusal } from "../../shared/errors.js";
import { mainRemote, withoutCredentials } from "../../git/forge/remote.js";
import { currentBranch, isShallow, tryGit } from "../../git/git.js";
import { isOffline } from "../../shared/install.js";
import { oneLine } from "../../shared/markdown.js";
import { STOP_SIGNALS, runProcess } from "../../shared/process.js";
export const NO_FETCH = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };
const CLONE_TIMEOUT_MS = 54e4;
export function topLevel(cwd) {
  const dir = tryGit(cwd, ["rev-parse", "--show-toplevel"]);
  if (!dir) throw new InputError(`${cwd} is not in a git repository. Change to the project that is being released.`);
  return dir;
}
export function isPartialClone(dir) {
  return tryGit(dir, ["config", "--get-regexp", "^(remote\\..*\\.promisor|extensions\\.partialclone)$"]) !== void 0;
}
export async function withRepository(cwd, clone, work) {
  const dir = topLevel(cwd);
  const remote = mainRemote(dir);
  const url = remote === void 0 ? void 0 : tryGit(dir, ["remote", "get-url", "--", remote]);
  const name = (url ?? dir).replace(/[\\/]*(\.git)?[\\/]*$/, "").split(/[\\/:]/).at(-1) || "repository";
  if (!clone) {
    if (!isShallow(dir)) return work({ dir, name, mode: "STRICT_NO_TOUCH", head: "HEAD" });
    throw new InputError(
      "This clone is shallow, so commits may be missing from the range. Add --clone, or run `git fetch --unshallow --tags`."
    );
  }
  if (url === void 0) throw new InputError("--clone needs a remote, and this repository has none. Leave it out to read the local refs.");
  if (isOffline() && !url.startsWith("file://") && !fs.existsSync(path.resolve(dir, url))) {
    throw new Refusal("--clone uses the network, and RING_OFFLINE is set. Leave it out to read the local refs.");
  }
  return withTemporaryFolder(async (folder) => {
    await cloneInto(folder, url, dir);
    return work({ dir: folder, name, mode: "TEMP_CLONE_FOR_FRESH_REFS", head: currentBranch(dir) ?? "HEAD" });
  });
}
async function cloneInto(folder, url, local) {
  const borrow = isShallow(local) || isPartialClone(local) ? [] : ["--reference-if-able", local];
  const command = ["git", "clone", "--quiet", "--no-checkout", "--no-local", "--origin", "origin", ...borrow, "--", url, folder];
  const run = await runProcess(command, { cwd: local, timeoutMs: CLONE_TIMEOUT_MS, env: { ...process.env, GIT_TERMINAL_PROMPT: "0" } });
  if (run.exitCode === 0) return;
  const reason = run.outcome === "timed-out" ? `timed out after ${CLONE_TIMEOUT_MS / 1e3} s` : oneLine(run.stderr, 400);
  throw new InputError(withoutCredentials(`Cannot clone ${url}: ${reason}`));
}
async function withTemporaryFolder(work) {
  let received;
  const hold = (signal) => void (received = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ring-clone-"));
  try {
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
