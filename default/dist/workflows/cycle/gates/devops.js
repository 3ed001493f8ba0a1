// Generated from scripts/workflows/cycle/gates/devops.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { environmentReads, mayReadEnvironment } from "../../../code/env-vars.js";
import { InputError } from "../../../shared/errors.js";
import { isTestFile, isVendored } from "../../../project/file-kinds.js";
import { listProjectFiles } from "../../../git/git.js";
import { isOffline } from "../../../shared/install.js";
import { oneLine, shortList } from "../../../shared/markdown.js";
import { runProcess } from "../../../shared/process.js";
import { readText } from "../../../shared/text-file.js";
import { changedLines, readFromTree } from "../../../git/tree.js";
import { relativePath } from "../../../shared/workspace.js";
import { runProjectCommand } from "../../../project/project-command.js";
import { composeProblems, dockerfileProblems, parseEnvExample } from "./container-files.js";
import { exemption } from "./outcome.js";
const AMBIENT = /* @__PURE__ */ new Set(["PATH", "HOME", "USER", "PWD", "SHELL", "TERM", "TMPDIR", "HOSTNAME", "CI"]);
export const devops = async (context) => {
  const exempt = exemption(context, "containers");
  if (exempt) return exempt;
  const { root } = context;
  const files = listProjectFiles(root).filter(
    (file) => !isTestFile(file) && !isVendored(file) && !/^\.devcontainer\/|(^|\/)examples?\//.test(file)
  );
  const nearest = (name) => files.filter((file) => name.test(path.basename(file))).sort((a, b) => closeness(context, b) - closeness(context, a))[0];
  const dockerfile = nearest(/^(Dockerfile|Containerfile)$/i);
  const compose = nearest(/^(docker-)?compose\.ya?ml$/);
  const example = nearest(/^\.env\.example$/) ?? nearest(/^\.env\.(sample|template|dist)$/);
  const absent = fs.existsSync(path.join(root, ".env.example")) ? ".env.example is ignored by git, so it would not be committed. Add !.env.example to .gitignore." : "There is no .env.example.";
  const problems = [
    ...dockerfile ? await inFile(root, dockerfile, dockerfileProblems) : ["There is no Dockerfile."],
    ...compose ? await inFile(root, compose, composeProblems) : ["There is no compose file (compose.yaml or docker-compose.yml)."],
    ...example ? await inFile(root, example, (file, text) => exampleProblems(context, file, text)) : [absent, ...await exampleProblems(context, ".env.example", "")]
  ];
  if (problems.length > 0 || !dockerfile) return { kind: "failed", role: "devops", problems };
  const parsed = `${dockerfile}, ${compose} and ${example} parse`;
  const obstacle = await whyNoBuild(root);
  if (obstacle) return { kind: "passed", summary: `${parsed}; the image was not built, because ${obstacle}` };
  const build = await runProjectCommand(root, ["docker", "build", "--file", dockerfile, "."], context.cycle.settings.timeout_seconds);
  const logFile = path.join(context.dir, "docker-build.log");
  fs.writeFileSync(logFile, build.output);
  const log = relativePath(root, logFile);
  if (build.exitCode === 0) return { kind: "passed", summary: `${parsed}; the image builds`, log };
  return {
    kind: "failed",
    role: "devops",
    problems: [build.fault ?? `The image does not build: ${oneLine(build.output.slice(-300))}`],
    detail: `The whole output is in ${log}.`
  };
};
function closeness(context, file) {
  const depth = file.split("/").length;
  const folder = file.slice(0, file.lastIndexOf("/") + 1);
  return context.changedSources().some(({ path: changed }) => changed.startsWith(folder)) ? depth : -depth;
}
async function inFile(root, file, check) {
  try {
    return await check(file, readText(path.join(root, file), { label: file }));
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}
async function exampleProblems(context, file, text) {
  const { root, base, tree } = context;
  const { names, problems } = parseEnvExample(file, text);
  const missing = /* @__PURE__ */ new Map();
  const isRead = (source) => mayReadEnvironment(source) && !isTestFile(source) && !isVendored(source) && !source.endsWith(".sh");
  for (const change of context.changes().filter(({ path: source, status }) => status !== "deleted" && isRead(source))) {
    const lines = new Set(changedLines(root, base, tree, change));
    for (const { name, line } of await environmentReads(change.path, String(readFromTree(root, tree, change.path)))) {
      if (lines.has(line) && !names.has(name) && !AMBIENT.has(name)) missing.set(name, `${name} (${change.path}:${line})`);
    }
  }
  return missing.size > 0 ? [...problems, `${file} must name variables that the change reads: ${shortList([...missing.values()], 40)}.`] : problems;
}
async function whyNoBuild(root) {
  if (isOffline()) return "RING_OFFLINE is set and a build pulls images";
  const { outcome, exitCode } = await runProcess(["docker", "info"], { cwd: root, timeoutMs: 2e4 });
  return outcome === "not-found" ? "Docker is not installed" : exitCode === 0 ? void 0 : "no Docker engine is running";
}
