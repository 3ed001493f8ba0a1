// Generated from scripts/shared/confine.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire, syncBuiltinESMExports } from "node:module";
import path from "node:path";
const { fileURLToPath } = requireBuiltin("node:url");
import { beginConfinement, isConfined, overstep } from "./confinement.js";
import { joinAsTyped, realPath } from "./real-path.js";
const FILE_FUNCTIONS = {
  readFile: ["read"],
  readdir: ["read"],
  opendir: ["read"],
  createReadStream: ["read"],
  writeFile: ["write"],
  appendFile: ["write"],
  createWriteStream: ["write"],
  truncate: ["write"],
  chmod: ["write"],
  utimes: ["write"],
  mkdir: ["write"],
  mkdtemp: ["entry"],
  rm: ["entry"],
  rmdir: ["entry"],
  unlink: ["entry"],
  rename: ["entry", "entry"],
  copyFile: ["read", "write"],
  cp: ["read", "write"],
  link: ["write", "entry"],
  symlink: [void 0, "entry"]
};
const PROGRAMS = /^(git|ps|taskkill)(\.exe)?$/i;
export async function confined(bounds, isWaived, work) {
  const held = { isWaived };
  beginConfinement(held);
  guardFiles(bounds);
  guardProcesses(bounds);
  syncBuiltinESMExports();
  const [outcome] = await Promise.allSettled([(async () => work())()]);
  if (held.refusal) throw held.refusal;
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}
function guard(owner, name, check) {
  const original = owner[name];
  if (typeof original !== "function") return;
  owner[name] = function(...args) {
    if (isConfined()) check(args);
    return original.apply(this, args);
  };
}
function guardFiles({ mayRead, mayWrite }) {
  const check = (target, access) => {
    const named = target instanceof URL ? fileURLToPath(target) : Buffer.isBuffer(target) ? target.toString() : target;
    if (!access || typeof named !== "string") return;
    const file = joinAsTyped(process.cwd(), named);
    const real = access === "entry" ? path.join(realPath(path.dirname(file)), path.basename(file)) : realPath(file);
    if (access === "read" ? mayRead(real) || !fs.existsSync(real) : mayWrite(real)) return;
    overstep(`${access === "read" ? "read" : "write"} ${real}, which is not one of the project's files`);
  };
  const guardEach = (name, checkArgs) => {
    guard(fs, name, checkArgs);
    guard(fs, `${name}Sync`, checkArgs);
    guard(fs.promises, name, checkArgs);
  };
  for (const [name, accesses] of Object.entries(FILE_FUNCTIONS))
    guardEach(name, (args) => accesses.forEach((access, index) => check(args[index], access)));
  guardEach("open", ([file, flags]) => check(file, opensToWrite(flags) ? "write" : "read"));
}
function opensToWrite(flags) {
  const { O_WRONLY, O_RDWR, O_CREAT } = fs.constants;
  return typeof flags === "number" ? (flags & (O_WRONLY | O_RDWR | O_CREAT)) !== 0 : typeof flags === "string" && /[wa+]/.test(flags);
}
function guardProcesses({ mayRead }) {
  const load = createRequire(import.meta.url);
  const processes = load("node:child_process");
  for (const name of ["spawn", "spawnSync", "exec", "execSync", "execFile", "execFileSync", "fork"])
    guard(processes, name, ([program, , options]) => {
      const cwd = options?.cwd ?? process.cwd();
      if (!PROGRAMS.test(path.basename(String(program)))) overstep(`run ${String(program)}`);
      if (!mayRead(realPath(path.resolve(cwd)))) overstep(`run git in ${cwd}, which is outside the project`);
    });
  guard(load("node:net").Socket.prototype, "connect", () => overstep("use the network"));
}
