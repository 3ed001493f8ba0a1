// Generated from scripts/code/analyze/linters/run-job.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { createHash } from "node:crypto";
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { messageOf } from "../../../shared/errors.js";
import { oneLine } from "../../../shared/markdown.js";
import { findProgram, runProcess } from "../../../shared/process.js";
import { relativePath, ringDir } from "../../../shared/workspace.js";
import { linterEnvironment } from "./environment.js";
function locate(programs, cwd, root) {
  const environments = [cwd, root].flatMap((dir) => [".venv", "venv"].map((name) => path.join(dir, name)));
  const inEnvironment = programs.flatMap(
    (name) => environments.flatMap((dir) => [path.join(dir, "bin", name), path.join(dir, "Scripts", `${name}.exe`)])
  );
  return inEnvironment.find((file) => fs.existsSync(file)) ?? programs.map((name) => findProgram(name, cwd)).find(Boolean);
}
export async function runJob(root, job, timeoutMs) {
  const { linter, dir = "." } = job;
  const startedAt = Date.now();
  const ended = (status, reason, found = []) => {
    return {
      job,
      found,
      run: { tool: linter.name, dir, status, reason: reason && oneLine(reason, 400), duration_ms: Date.now() - startedAt }
    };
  };
  const cwd = path.join(root, dir);
  const program = locate(linter.programs, cwd, root);
  if (!program) return ended("missing");
  if (job.dir === void 0) return ended("not_configured", `no ${linter.projectFiles[0]}`);
  const cacheDir = ringDir(root, "cache", "linters", createHash("sha1").update(dir).digest("hex").slice(0, 8));
  const settings = { cwd, timeoutMs, env: linterEnvironment(cacheDir) };
  let complaint = "";
  try {
    const version = linter.versionArgs ? (await runProcess([program, ...linter.versionArgs], settings)).stdout : "";
    const files = job.files.map((file) => `./${relativePath(cwd, path.join(root, file))}`);
    const output = await runProcess([program, ...linter.args({ files, cacheDir, version })], settings);
    if (output.outcome === "timed-out") return ended("timed_out", `no answer within ${timeoutMs / 1e3} s`);
    if (output.outcome === "not-found") return ended("failed", "it is installed, but cannot be started");
    const { exitCode } = output;
    complaint = output.stderr.trim();
    const exited = `${exitCode === null ? "it was killed" : `exit code ${exitCode}`}: ${complaint || output.stdout}`;
    if (exitCode === null || !linter.finished(exitCode)) return ended("failed", exited);
    const found = linter.parse(output);
    if (exitCode !== 0 && found.length === 0) return ended("failed", exited);
    const inProject = (file) => relativePath(realPath(root), realPath(path.resolve(cwd, file)));
    return ended(
      "completed",
      void 0,
      found.map((finding) => ({ ...finding, file: inProject(finding.file), message: oneLine(finding.message, 500) }))
    );
  } catch (error) {
    return ended("failed", [messageOf(error), complaint].filter(Boolean).join(": "));
  }
}
const realPath = (file) => fs.existsSync(file) ? fs.realpathSync(file) : file;
