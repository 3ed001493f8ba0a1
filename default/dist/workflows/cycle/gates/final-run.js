// Generated from scripts/workflows/cycle/gates/final-run.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { rerunFailures, sharesProcess } from "../../../evidence/flakes.js";
import { testEdits } from "../../../evidence/own-tests.js";
import { diffText } from "../../../git/tree.js";
import { isTestFile } from "../../../project/file-kinds.js";
import { reasonOf } from "../../../project/runners/failures.js";
import { overall, within } from "../../../project/runners/results.js";
import { noteFlaky } from "../flaky-tests.js";
import { lastRunOn } from "../last-run.js";
import { newFailures, newLoadErrors } from "./run-problems.js";
export async function finalRun(context) {
  const { unit } = context;
  const checks = unit.test_checks ??= {};
  const [start, partial] = [Date.now(), await withAddedTests(context)];
  const first = partial ?? await context.tests();
  if (!partial) checks.suite_seconds = Math.max(checks.suite_seconds ?? 0, (Date.now() - start) / 1e3);
  checks.exit_code_only = first.exitCodeOnly;
  checks.flaky = checks.flaky?.filter(({ file, tree }) => !context.changes(tree).some((change) => change.path === file));
  const failing = newFailures(context, first);
  const isAsAtRed = (test) => !first.exitCodeOnly && (unit.red_tests ?? []).some((red) => red.id === test.id && red.message === reasonOf(test));
  if (failing.length === 0 || failing.some(isAsAtRed) || newLoadErrors(first, context.baseline()).length > 0) return first;
  const own = testEdits(context, first.cases).testFiles;
  const rerun = (files) => context.runOnly(files && [.../* @__PURE__ */ new Set([...files, ...own])]);
  const { run, flaky } = await rerunFailures(first, failing, rerun, { inSuite: (test) => sharesProcess(context.packages, test) });
  noteFlaky(unit, context.tree, flaky);
  return context.keepRun(run);
}
export function onlyTestsAddedSince(context, tree) {
  const { root } = context;
  const { testFiles } = testEdits({ root, base: tree, tree: context.tree }, []);
  const changes = context.changes(tree);
  if (changes.length === 0 || !changes.every(({ path: file, oldPath }) => !oldPath && isTestFile(file) && testFiles.includes(file)))
    return void 0;
  const removed = diffText(root, tree, context.tree, { context: 0 }).match(/^-(?!-- ).*\S/gm) ?? [];
  return removed.every((line) => /^-\s*(import\b|from \S+ import\b|(const|let|var) .*\brequire\([^)]*\)[\w.]*;?\s*$)/.test(line)) ? testFiles : void 0;
}
async function withAddedTests(context) {
  const { root, cycle, unit } = context;
  const { tree, log } = unit.steps.green ?? {};
  const whole = tree === void 0 ? void 0 : lastRunOn(root, cycle, tree)?.result;
  const last = whole && within(whole, context.packages);
  const files = tree !== void 0 && last && last.log === log && onlyTestsAddedSince(context, tree);
  if (!files || last.loadErrors.length > 0 || last.crashes?.length || last.cases.some(({ file }) => !file)) return void 0;
  const measure = context.measured();
  if (measure && !(last.coverageFile && fs.existsSync(last.coverageFile))) return void 0;
  const kindOf = (file = "") => file.replace(/[^/]*?([._-](test|spec))?(\.\w+)$/, "*$1$3") + /\/test_[^/]*$/.test(`/${file}`);
  const kinds = new Set(last.cases.map(({ file }) => kindOf(file)));
  if (!files.every((file) => kinds.has(kindOf(file)))) return void 0;
  const added = await context.runOnly(files, measure);
  if (added.fault || added.notFound?.length || measure && !added.coverageFile) return void 0;
  const ranAgain = /* @__PURE__ */ new Set([...files, ...added.cases.map(({ file }) => file)]);
  const seen = new Set(added.cases.map(({ id }) => id));
  if (last.cases.some(({ id, file }) => ranAgain.has(file) && !seen.has(id))) return void 0;
  if (added.coverageFile && last.coverageFile) fs.appendFileSync(added.coverageFile, fs.readFileSync(last.coverageFile));
  fs.appendFileSync(path.join(root, added.log), `Only the files with new tests ran again. The other results are from ${last.log}.
`);
  const cases = [...last.cases.filter(({ file }) => !ranAgain.has(file)), ...added.cases];
  const parts = (last.parts ?? []).map((part) => added.parts?.find(({ dir, exitCode }) => dir === part.dir && exitCode !== 0) ?? part);
  return context.keepRun({ ...added, cases, ...overall(parts) });
}
