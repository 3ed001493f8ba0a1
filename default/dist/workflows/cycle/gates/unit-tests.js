// Generated from scripts/workflows/cycle/gates/unit-tests.ts by `npm run compile`. Do not edit.
import { ownTests, testEdits } from "../../../evidence/own-tests.js";
import { isFlaky } from "../flaky-tests.js";
import { redTestsIn } from "./red.js";
export function unitTests(context, run) {
  const baseline = context.cycle.steps.includes("green") ? context.baseline().cases : void 0;
  const { written, affected } = ownTests(context, run.cases, baseline);
  const red = redTestsIn(context, run).flatMap(({ now }) => now ?? []);
  return [.../* @__PURE__ */ new Set([...red, ...written, ...affected])].filter(({ id, status }) => status === "passed" && !isFlaky(context, id));
}
export function unchangedSince(context, run, since, ids) {
  if (since === void 0) return [];
  const change = { root: context.root, base: since, tree: context.tree };
  const { testFiles, support } = testEdits(change, run.cases);
  if (support.length > 0) return [];
  if (testFiles.length === 0) return ids;
  const { written, affected } = ownTests(change, run.cases);
  const edited = /* @__PURE__ */ new Set([...written, ...affected]);
  const same = new Set(run.cases.filter((test) => test.file !== void 0 && !edited.has(test)).map(({ id }) => id));
  return ids.filter((id) => same.has(id));
}
export function redTestIds(context, run) {
  return redTestsIn(context, run).flatMap(({ now }) => now?.id ?? []);
}
