// Generated from scripts/cli/doctor/diagnose.ts by `npm run compile`. Do not edit.
import { isOpen, loadCycle } from "../../workflows/cycle/api.js";
import { CONFIG_FILE, readConfig } from "../../project/config.js";
import { RingError } from "../../shared/errors.js";
import { git } from "../../git/git.js";
import { pluginPackage, pluginRoot } from "../../shared/install.js";
import { shortList } from "../../shared/markdown.js";
import { findProgram } from "../../shared/process.js";
import { findProjectRoot } from "../../shared/workspace.js";
import { clientChecks, modelChecks } from "./client.js";
import { otherClientChecks } from "./other-clients.js";
import { missingPackages } from "./packages.js";
import { projectChecks } from "./project-checks.js";
export async function diagnose(cwd, withTests = false) {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  const isRecent = major > 20 || major === 20 && minor >= 19;
  const missing = missingPackages();
  const root = findProjectRoot(cwd);
  const optional = (name, purpose) => ({
    name,
    ...findProgram(name) ? { status: "ok", detail: "found" } : { status: "note", detail: `not found; ${purpose}` }
  });
  return [
    { name: "ring", status: "ok", detail: `${pluginPackage().version} in ${pluginRoot}` },
    { name: "node", status: isRecent ? "ok" : "fail", detail: process.versions.node + (isRecent ? "" : "; Ring needs 20.19 or later") },
    ...clientChecks(),
    ...otherClientChecks(root),
    attempt("git", "fail", () => git(cwd, ["--version"]).replace("git version ", "")),
    missing.length === 0 ? { name: "packages", status: "ok", detail: "installed" } : { name: "packages", status: "fail", detail: `${shortList(missing)} missing. Run \`ring doctor --install\`.` },
    optional("gh", "pull request review needs it"),
    optional("docker", "gate 1 will not build the image"),
    ...root === void 0 ? [{ name: "project", status: "note", detail: "this folder is not in a git repository" }] : await checksIn(root, withTests)
  ];
}
async function checksIn(root, withTests) {
  const config = attempt(
    "config",
    "fail",
    () => Object.keys(readConfig(root)).length > 0 ? `${CONFIG_FILE} is valid` : "none; settings are detected"
  );
  const state = attempt("cycle", "fail", () => {
    const cycle = loadCycle(root);
    return cycle && isOpen(cycle) ? `one is open (${cycle.status})` : "none is open";
  });
  const project = config.status === "ok" ? await projectChecks(root, withTests).catch((error) => [failed("project", "note", error)]) : [];
  return [config, ...modelChecks(root), ...project, state];
}
function attempt(name, onError, look) {
  try {
    return { name, status: "ok", detail: look() };
  } catch (error) {
    return failed(name, onError, error);
  }
}
function failed(name, status, error) {
  if (error instanceof RingError) return { name, status, detail: error.message };
  throw error;
}
