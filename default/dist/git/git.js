// Generated from scripts/git/git.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isConfined, overstep } from "../shared/confinement.js";
import { InputError, codeOf } from "../shared/errors.js";
import { childProcess, findProgram } from "../shared/process.js";
const SETTINGS = [
  "core.quotePath=false",
  "color.ui=false",
  "core.fsmonitor=false",
  "log.showSignature=false",
  "safe.bareRepository=explicit"
];
const REACHES_OUT = /^(-O|--(outp|ext-|textc|no-ind|op|conte|index-o|show-si))/;
export function runGit(cwd, args, { env, input } = {}) {
  const [subcommand = ""] = args;
  const option = args.slice(0, args.includes("--") ? args.indexOf("--") : void 0).find((arg) => REACHES_OUT.test(arg));
  if (option) overstep(`give git the option ${option}`);
  const writesIndex = env?.GIT_INDEX_FILE !== void 0 || subcommand === "diff";
  const skipsHooks = writesIndex || isConfined() && !["rev-parse", "config"].includes(subcommand);
  const settings = [...SETTINGS, ...skipsHooks ? ["core.hooksPath=/dev/null"] : []].flatMap((setting) => ["-c", setting]);
  const run = childProcess().spawnSync(gitProgram(), [...settings, ...args], {
    cwd,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", ...isConfined() && { GIT_ALLOW_PROTOCOL: "none" }, ...env },
    maxBuffer: 512 * 1024 * 1024
  });
  if (isConfined() && !env?.GIT_ALLOW_PROTOCOL && /transport '.*' not allowed/.test(String(run.stderr))) {
    overstep("fetch what this clone lacks");
    return runGit(cwd, args, { env, input });
  }
  if (run.error && codeOf(run.error) !== "EPIPE") {
    throw new InputError(
      codeOf(run.error) === "ENOENT" ? `Cannot run git in ${cwd}. Is git installed?` : `git failed: ${run.error.message}${codeOf(run.error) === "EPERM" ? ". A sandbox may forbid it: run `ring doctor`." : ""}`
    );
  }
  return { ok: run.status === 0, stdout: run.stdout, stderr: run.stderr.toString().trim() };
}
export function gitProgram() {
  if (process.platform !== "win32") return "git";
  const program = findProgram("git");
  if (!program) throw new InputError("Cannot find git on the PATH. Is git installed?");
  return program;
}
export function git(cwd, args, options) {
  const { ok, stdout, stderr } = runGit(cwd, args, options);
  if (!ok) throw new InputError(`git ${args[0]} failed: ${stderr}`);
  return stdout.toString().replace(/\n$/, "");
}
export function tryGit(cwd, args, options) {
  const { ok, stdout } = runGit(cwd, args, options);
  return ok ? stdout.toString().replace(/\n$/, "") : void 0;
}
export function splitNul(output) {
  return output.split("\0").filter(Boolean);
}
export function gitSetting(root, key) {
  return tryGit(root, ["config", "--get", key]) || void 0;
}
export function commitOf(cwd, ref) {
  return tryGit(cwd, ["rev-parse", "--verify", "-q", "--end-of-options", `${ref}^{commit}`]);
}
export function headCommit(cwd) {
  return commitOf(cwd, "HEAD");
}
export function currentBranch(cwd) {
  return tryGit(cwd, ["symbolic-ref", "-q", "--short", "HEAD"]);
}
export function isShallow(cwd) {
  return tryGit(cwd, ["rev-parse", "--is-shallow-repository"]) === "true";
}
export function refuseOptionLikeRefs(refs) {
  const ref = refs.find((name) => name.startsWith("-"));
  if (ref !== void 0) throw new InputError(`"${ref}" is not a ref: a ref cannot start with "-".`);
}
export function resolveCommit(cwd, ref) {
  refuseOptionLikeRefs([ref]);
  const commit = commitOf(cwd, ref) ?? commitOf(cwd, `origin/${ref}`);
  if (commit !== void 0) return commit;
  const hint = isShallow(cwd) ? "This clone is shallow: run `git fetch --unshallow --tags`." : "Check the name, or run `git fetch --tags`.";
  throw new InputError(`Unknown ref "${ref}". ${hint}`);
}
export const USUAL_BASES = ["main", "master", "develop", "trunk"];
export function recordedBase(cwd, branch) {
  return gitSetting(cwd, `branch.${branch}.ringBase`) ?? gitSetting(cwd, "ring.base");
}
export function detectBaseBranch(cwd, branch = currentBranch(cwd)) {
  const spellings = (name) => name ? [`origin/${name}`, name] : [];
  const remoteDefault = tryGit(cwd, ["symbolic-ref", "-q", "--short", "refs/remotes/origin/HEAD"]);
  return [...spellings(recordedBase(cwd, branch)), remoteDefault, ...USUAL_BASES.flatMap(spellings)].find(
    (name) => name && commitOf(cwd, name)
  );
}
export function listProjectFiles(dir) {
  const deleted = new Set(splitNul(git(dir, ["ls-files", "-z", "--deleted"])));
  const entries = splitNul(git(dir, ["ls-files", "-z", "-t", "--cached", "--others", "--exclude-standard", "--exclude=node_modules/"]));
  const files = entries.flatMap((entry) => entry.startsWith("S") && !fs.existsSync(path.join(dir, entry.slice(2))) ? [] : entry.slice(2));
  return [...new Set(files)].filter((file) => !deleted.has(file));
}
