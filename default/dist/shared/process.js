// Generated from scripts/shared/process.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire } from "node:module";
import path from "node:path";
import { codeOf } from "./errors.js";
export const childProcess = () => createRequire(import.meta.url)("node:child_process");
const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;
export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const isWindows = process.platform === "win32";
const running = /* @__PURE__ */ new Set();
export const processWatchers = /* @__PURE__ */ new Set();
export async function runProcess([program = "", ...args], options) {
  const start = isWindows ? (await import("cross-spawn")).default : childProcess().spawn;
  const startedAt = Date.now();
  const child = start(program, args, { cwd: options.cwd, env: options.env, detached: !isWindows, windowsHide: true });
  const stdout = collect(child.stdout);
  const stderr = collect(child.stderr);
  child.stdin?.on("error", () => void 0);
  if (options.talk) options.talk(child);
  else child.stdin?.end(options.input);
  let outcome = "exited";
  const timer = setTimeout(() => {
    outcome = "timed-out";
    killTree(child);
  }, options.timeoutMs);
  options.signal?.addEventListener("abort", () => running.has(child) && killTree(child));
  track(child);
  try {
    const exitCode = await new Promise((resolve, reject) => {
      child.on("error", (error) => {
        if (codeOf(error) !== "ENOENT" && codeOf(error) !== "EACCES") return reject(error);
        outcome = "not-found";
        resolve(null);
      });
      child.on("exit", (code) => {
        clearTimeout(timer);
        killTree(child);
        setTimeout(() => setImmediate(resolve, code), 5e3).unref();
      });
      child.on("close", resolve);
    });
    return { outcome, exitCode, stdout: stdout(), stderr: stderr(), durationMs: Date.now() - startedAt };
  } finally {
    clearTimeout(timer);
    untrack(child);
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
}
function collect(stream) {
  const chunks = [];
  let size = 0;
  stream?.on("data", (chunk) => {
    chunks.push(chunk);
    for (size += chunk.length; size > MAX_OUTPUT_BYTES; ) size -= chunks.shift()?.length ?? size;
  });
  return () => Buffer.concat(chunks).toString();
}
export function killTree({ pid, exitCode }) {
  if (pid === void 0) return;
  if (isWindows) {
    if (exitCode === null) childProcess().spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"]);
    return;
  }
  for (const target of [-pid, ...exitCode === null ? descendantsOf(pid) : []]) {
    try {
      process.kill(target, "SIGKILL");
    } catch {
    }
  }
}
function descendantsOf(pid) {
  const table = childProcess().spawnSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" }).stdout ?? "";
  const pairs = table.split("\n").map((row) => row.trim().split(/\s+/).map(Number));
  const family = /* @__PURE__ */ new Set([pid]);
  for (const member of family) for (const [child, parent] of pairs) if (child && parent === member) family.add(child);
  return [...family].slice(1);
}
function stopAll(signal) {
  for (const child of running) {
    killTree(child);
    untrack(child);
  }
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
function track(child) {
  if (running.size === 0) for (const signal of STOP_SIGNALS) process.on(signal, stopAll);
  running.add(child);
  tellWatchers();
}
function untrack(child) {
  running.delete(child);
  tellWatchers();
  if (running.size === 0) for (const signal of STOP_SIGNALS) process.off(signal, stopAll);
}
function tellWatchers() {
  for (const tell of processWatchers) tell([...running].flatMap(({ pid }) => pid ?? []));
}
export function findProgram(name, cwd) {
  const dirs = [...cwd === void 0 ? [] : localBinDirs(cwd), ...(process.env.PATH ?? "").split(path.delimiter).filter(Boolean)];
  const names = isWindows ? [".exe", ".cmd", ".bat"].map((extension) => name + extension) : [name];
  return dirs.flatMap((dir) => names.map((file) => path.join(dir, file))).find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}
function localBinDirs(dir) {
  const parent = path.dirname(dir);
  return [path.join(dir, "node_modules", ".bin"), ...parent === dir ? [] : localBinDirs(parent)];
}
export function asScript(cwd, words, variables = {}) {
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  const env = {
    ...process.env,
    [pathKey]: [...localBinDirs(cwd), process.env[pathKey]].join(path.delimiter),
    // CI keeps runners from watching, from honouring `.only` and from writing the snapshots that they should compare.
    CI: "true",
    ...variables,
    ...Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2)))
  };
  return { argv: words.slice(start), env };
}
