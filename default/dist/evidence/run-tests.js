// Generated from scripts/evidence/run-tests.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { relativePath } from "../shared/workspace.js";
import { toLcov } from "../project/runners/coverage-formats.js";
import { overall } from "../project/runners/results.js";
import { runPackage, selectedIn } from "./run-package.js";
export async function runTests(request) {
  const { root, dir, only, packages } = request;
  const log = path.join(dir, "output.log");
  fs.writeFileSync(log, "");
  const tested = packages.filter(({ tests }) => tests);
  const built = /* @__PURE__ */ new Set();
  const runs = [];
  const selected = [];
  for (const [at, each] of tested.entries()) {
    const files = only && selectedIn(each, tested, only.files, root);
    if (!each.tests || files?.length === 0) continue;
    selected.push(...files ?? []);
    const own = path.join(dir, String(at + 1));
    fs.mkdirSync(own, { recursive: true });
    runs.push(await runPackage({ ...request, dir: own, only: files && { ...only, files }, log, built }, each, each.tests));
  }
  const cases = new Map(runs.flatMap((run) => run.cases).map((test) => [test.id, test]));
  const loadErrors = runs.flatMap((run) => run.loadErrors);
  const isFound = (file) => [...cases.values()].some((test) => (test.file ?? file) === file) || loadErrors.some(({ where }) => where === file || !selected.includes(where));
  const coverageFile = writeCoverage(runs, path.join(dir, "lcov.info"));
  const coverageFault = runs.find((run) => run.coverageFault)?.coverageFault;
  return {
    cases: [...cases.values()],
    loadErrors,
    crashes: runs.flatMap((run) => run.crashes ?? []),
    ...overall(runs.map(({ dir: folder, exitCode, fault, notInstalled }) => ({ dir: folder, exitCode, fault, notInstalled }))),
    log: relativePath(root, log),
    ...coverageFile && { coverageFile },
    ...coverageFault && { coverageFault },
    ...runs.some((run) => run.exitCodeOnly) && { exitCodeOnly: true },
    ...only && { notFound: only.files.filter((file) => !selected.includes(file) || !isFound(file)) }
  };
}
function writeCoverage(runs, file) {
  const reports = runs.flatMap((run) => run.coverage ? [run.coverage] : []);
  if (reports.length === 0) return void 0;
  fs.writeFileSync(file, reports.map(toLcov).join(""));
  return file;
}
