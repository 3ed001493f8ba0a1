// Generated from scripts/audits/leaks/go-tool.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { moduleAround, modulesAmong } from "../../project/ecosystems/go/modules.js";
import { offlineGoVariables } from "../../shared/install.js";
import { oneLine } from "../../shared/markdown.js";
import { runProcess } from "../../shared/process.js";
import { listFiles } from "../../code/syntax/source-files.js";
import { relativePath } from "../../shared/workspace.js";
const BUILD_MS = 3e5;
const FILE_LISTS = ["GoFiles", "CgoFiles", "TestGoFiles", "XTestGoFiles", "InvalidGoFiles"];
async function go(cwd, args, timeoutMs) {
  const env = { ...process.env, PWD: cwd, ...offlineGoVariables() };
  const run = await runProcess(["go", ...args], { cwd, env, timeoutMs });
  if (run.outcome === "not-found")
    throw new InputError("The go command is not on the PATH. Install Go: leaks show only when the tests run.");
  return run;
}
export async function listPackages(dir, { tags }, isExcluded) {
  const modules = /* @__PURE__ */ new Set([...moduleAround(dir) ? ["."] : [], ...modulesAmong(listFiles(dir).filter((file) => !isExcluded(file)))]);
  if (modules.size === 0) throw new InputError(`There is no go.mod in, above or below ${path.basename(dir)}. Run \`go mod init\` first.`);
  const template = `{{.Dir}}	{{.Name}}${FILE_LISTS.map((list) => `{{range .${list}}}	{{.}}{{end}}`).join("")}`;
  const packages = /* @__PURE__ */ new Map();
  for (const module of modules) {
    const run = await go(path.join(dir, module), ["list", "-e", ...tagFlags(tags), "-f", template, "./..."], BUILD_MS);
    if (run.exitCode !== 0)
      throw new InputError(`go cannot load the module in ${module}, so nothing was tested: ${oneLine(run.stderr, 400)}`);
    for (const [absolute = "", name = "", ...names] of run.stdout.split(/\r?\n/).map((row) => row.split("	"))) {
      const packageDir = relativePath(dir, absolute);
      const files = names.map((file) => path.posix.join(packageDir, file));
      if (absolute && !files.every(isExcluded)) packages.set(packageDir, { dir: packageDir, name, files });
    }
  }
  return [...packages.values()];
}
function tagFlags(tags) {
  return tags === void 0 ? [] : [`-tags=${tags}`];
}
export async function testPackage(base, { dir, files }, profile, options) {
  const { tags, test, timeoutSeconds } = options;
  const coverage = files.some((file) => file.endsWith("_test.go")) ? [`-coverprofile=${profile}`] : [];
  const flags = ["-count=1", "-vet=off", "-trimpath=false", `-timeout=${timeoutSeconds}s`, ...coverage, ...tagFlags(tags)];
  const run = await go(
    path.join(base, dir),
    ["test", ...flags, ...test ? [`-run=^${test}$`] : [], "."],
    timeoutSeconds * 1e3 + BUILD_MS
  );
  const output = run.stderr + run.stdout;
  const blocks = executedBlocks(profile);
  const reached = ({ file, line, column }) => blocks.some(
    ({ name, from, to }) => name === path.posix.basename(file) && from <= position(line, column) && position(line, column) < to
  );
  return { outcome: outcomeOf(run, output), output, reached };
}
function outcomeOf({ outcome, exitCode }, output) {
  if (exitCode === 0) return "passed";
  if (outcome === "timed-out" || /^panic: test timed out/m.test(output)) return "timed-out";
  return /^FAIL\s+\S+\s+[\d.]+s$/m.test(output) ? "failed" : "does-not-build";
}
const position = (line, column) => line * 1e5 + column;
function executedBlocks(profile) {
  const text = fs.existsSync(profile) ? fs.readFileSync(profile, "utf8") : "";
  fs.rmSync(profile, { force: true });
  return [...text.matchAll(/([^/\\\n]+):(\d+)\.(\d+),(\d+)\.(\d+) \d+ [1-9]/g)].map(([, name = "", line, column, endLine, endColumn]) => ({
    name,
    from: position(Number(line), Number(column)),
    to: position(Number(endLine), Number(endColumn))
  }));
}
