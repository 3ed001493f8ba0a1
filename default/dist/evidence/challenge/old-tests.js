// Generated from scripts/evidence/challenge/old-tests.ts by `npm run compile`. Do not edit.
import { changedFiles, hunksOf, readFromTree } from "../../git/tree.js";
import { reasonOf } from "../../project/runners/failures.js";
import { isFailing } from "../../project/runners/results.js";
import { pairTests, withoutParents } from "../compare-runs.js";
import { filesUsing, isTestMaterial, testEdits } from "../own-tests.js";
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
    const suspects = [...tests, ...run.cases.filter(({ status }) => status === "skipped")];
    return support.includes(change.path) || run.cases.length === 0 || suspects.some(({ file = change.path, name }) => file === change.path && before.includes(name));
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
      ...editedInline(request).map(({ change }) => change.path)
    ])
  ];
}
function editedInline(request) {
  return inlineTests(request, productionChanges(request)).filter(
    ({ before, after }) => !after.tests.startsWith(before.tests.replace(/\}\s*$/, ""))
  );
}
function testChanges({ root, base, tree }) {
  return changedFiles(root, base, tree).filter(({ path }) => isTestMaterial(path));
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
    const now = await bench.run(only);
    if (now.stopped) return { not_run: OUT_OF_TIME, failing: [] };
    if (now.exitCode === 0 && !now.fault && !now.cases.some(isFailing)) return { failing: [] };
    copy.checkout(request.base);
    const before = await bench.run(only);
    if (before.stopped) return { not_run: OUT_OF_TIME, failing: [] };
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
