// Generated from scripts/evidence/challenge/old-tests.ts by `npm run compile`. Do not edit.
import { changedFiles, diffText, hunksOf, readFromTree } from "../../git/tree.js";
import { isDocument } from "../../project/file-kinds.js";
import { reasonOf } from "../../project/runners/failures.js";
import { isFailing } from "../../project/runners/results.js";
import { shortList } from "../../shared/markdown.js";
import { pairTests, withoutParents } from "../compare-runs.js";
import { filesUsing, isTestMaterial, testEdits } from "../own-tests.js";
import { indexTests } from "../related-tests.js";
import { inlineTests } from "./inline-tests.js";
import { pathsOf, putBack } from "./without-change.js";
import { OUT_OF_TIME, filesOf, productionChanges } from "./workbench.js";
export function editedTestFiles(request) {
  const { root, base, tree, run, tests } = request;
  const { testFiles, support } = testEdits(request, run.cases);
  const mayAlter = (change) => {
    if (change.status === "added" || change.status === "deleted") return false;
    if (hunksOf(root, base, tree, change).some(({ oldLines }) => oldLines > 0)) return true;
    const before = String(readFromTree(root, base, change.oldPath ?? change.path));
    const after = String(readFromTree(root, tree, change.path));
    const suspects = [...tests, ...run.cases.filter(({ status }) => status === "skipped")];
    return support.includes(change.path) || run.cases.length === 0 || suspects.some(({ file = change.path, name }) => file === change.path && (before.includes(name) || !after.includes(name)));
  };
  const edited = testChanges(request).filter(mayAlter);
  const users = filesUsing(
    root,
    support.filter((file) => edited.some(({ path }) => path === file)),
    run.cases
  );
  return [
    .../* @__PURE__ */ new Set([
      ...edited.filter(({ path }) => testFiles.includes(path)).map(({ path, oldPath = path }) => oldPath),
      ...users,
      ...silentlyAffected(request, support),
      ...editedInline(request).map(({ change }) => change.path)
    ])
  ];
}
const LOADED_UNNAMED = /(^|\/)(conftest\.py|.*_test\.go|__mocks__\/.*|[\w.-]*[sS]etup[\w.-]*\.[cm]?[jt]sx?)$/;
function silentlyAffected(request, support) {
  const { root, base, tree, run, packages } = request;
  const changes = testChanges(request);
  const mayAlter = (path) => path.includes("__mocks__/") || /^-(?!--).*\w|^\+.*(autouse|def pytest_|\.mock\()/m.test(diffText(root, base, tree, { paths: [path], context: 0 }));
  const folders = support.filter((file) => LOADED_UNNAMED.test(file) && mayAlter(file)).map((file) => file.replace(/[^/]*\.(py|go)$|.*[jt]sx?$/, ""));
  const isOld = (file) => !changes.some(({ path, status }) => path === file && status !== "modified");
  const old = (filesOf(run.cases) ?? []).filter((file) => isOld(file) && folders.some((folder) => file.startsWith(folder)));
  if (old.length === 0) return [];
  return indexTests(root, packages, old)(productionChanges(request).map(({ path }) => path));
}
function editedInline(request) {
  return inlineTests(request, productionChanges(request)).filter(
    ({ before, after }) => !after.tests.startsWith(before.tests.replace(/\}\s*$/, ""))
  );
}
const TEST_IN_SOURCE = /^[ \t]*>>> .*(\n[ \t]*(?!['"]{3})\S.*)*|^[ \t]*\/\/[/!] ```[^]*?```|^if \(import\.meta\.vitest\)[^]*?(?=^\})/gm;
export function editedInSource(request) {
  const { root, base, tree, run } = request;
  const compact = (text) => text.replace(/\s/g, "");
  const files = productionChanges(request).filter(({ path, oldPath = path }) => {
    if (isDocument(path) || !run.cases.some(({ file }) => file === path)) return false;
    const now = compact(String(readFromTree(root, tree, path)));
    const tests = String(readFromTree(root, base, oldPath) ?? "").replaceAll("\r", "").match(TEST_IN_SOURCE) ?? [];
    return tests.some((test) => !now.includes(compact(test)));
  });
  if (files.length === 0) return void 0;
  return `Tests inside ${shortList(files.map(({ path }) => path))} were edited, and their old versions cannot be run apart from the old code.`;
}
function testChanges({ root, base, tree, run }) {
  const isRun = (path) => isDocument(path) && run.cases.some(({ file }) => file === path);
  return changedFiles(root, base, tree).filter(({ path }) => isTestMaterial(path) || isRun(path));
}
export async function oldTests(bench, files) {
  const { copy, request } = bench;
  const only = filesOf(request.run.cases) && { files };
  try {
    const changes = testChanges(request).filter(({ path, status }) => status !== "deleted" || !path.endsWith("_test.go"));
    const isWarm = only && bench.warm.hasRun(files);
    putBack(bench, changes);
    for (const { change, before: before2, after } of editedInline(request)) copy.write(change.path, after.code + before2.tests);
    const quick = isWarm ? await bench.runWarm({ only, sources: pathsOf(changes), bail: true }) : void 0;
    if (quick?.exitCode === 0 && files.every((file) => quick.cases.some((test) => test.file === file))) return { failing: [] };
    const passes = ({ exitCode, fault, cases }) => exitCode === 0 && !fault && !cases.some(isFailing);
    const now = await bench.run(only);
    if (now.stopped) return { not_run: OUT_OF_TIME, failing: [] };
    if (passes(now)) return { failing: [] };
    const isUnexpected = (test) => isFailing(test) && !request.tests.some(({ id }) => id === test.id);
    if (now.cases.some(isUnexpected) && passes(await bench.run(only))) return { failing: [] };
    copy.checkout(request.base);
    const before = await bench.run(only);
    if (before.stopped) {
      const { earlier: edited } = pairTests(request.run.cases, now.cases);
      const seen = withoutParents(now.cases.filter((test) => isFailing(test) && edited.get(test)?.status === "passed"));
      return { not_run: OUT_OF_TIME, failing: seen.map((test) => ({ id: test.id, message: reasonOf(test) })) };
    }
    const passed = before.cases.filter(({ status }) => status === "passed");
    if (before.fault || passed.length === 0 && before.exitCode !== 0) {
      return { not_run: "The old tests do not pass on the old code in a scratch copy.", failing: [] };
    }
    const { earlier } = pairTests(before.cases, now.cases);
    const failed = withoutParents(now.cases.filter((test) => isFailing(test) && earlier.get(test)?.status === "passed"));
    const known = new Set([...before.loadErrors, ...before.crashes ?? []].map(({ where }) => where));
    const broken = [...now.loadErrors, ...now.crashes ?? []].filter(({ where }) => !known.has(where));
    const failing = [...failed, ...broken.map(({ where, message }) => ({ id: where, message }))];
    if (failing.length === 0 && before.exitCode === 0)
      failing.push({ id: files.join(", "), message: now.fault ?? `Exit code ${now.exitCode}` });
    return { failing: failing.map((test) => ({ id: test.id, message: reasonOf(test) })) };
  } finally {
    copy.checkout(request.tree);
  }
}
