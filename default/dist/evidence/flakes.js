// Generated from scripts/evidence/flakes.ts by `npm run compile`. Do not edit.
import { isFailing } from "../project/runners/results.js";
import { pairTests } from "./compare-runs.js";
const ISOLATES_FILES = ["vitest", "jest", "node", "ava", "tap", "playwright"];
const NEEDS_SUITE = "It passes by itself, and failed twice with the whole suite: other tests may leave state behind.";
export function sharesProcess(packages, test) {
  return !ISOLATES_FILES.includes(packages.find(({ dir }) => dir === (test.package ?? "."))?.tests?.runner ?? "");
}
export async function rerunFailures(run, suspects, rerun, { times = 2, inSuite } = {}) {
  let failing = suspects;
  const flaky = /* @__PURE__ */ new Set();
  const cutOff = /* @__PURE__ */ new Map();
  for (let round = 0; round < times && failing.length > 0; round++) {
    const files = new Set(failing.map(({ file }) => file));
    const again = await rerun(files.has(void 0) ? void 0 : [...files].filter((file) => file !== void 0));
    const { later, earlier } = pairTests(run.cases, again.cases);
    const passed = failing.filter((test) => later.get(test)?.status === "passed");
    for (const test of passed) flaky.add(test);
    for (const test of passed.length > 0 ? again.cases : []) if (!earlier.has(test)) cutOff.set(test.id, test);
    failing = failing.filter((test) => !flaky.has(test));
    if (round > 0 || failing.length > 0 || again.cases.length >= run.cases.length || !passed.some((test) => inSuite?.(test))) continue;
    const { later: inWhole } = pairTests(run.cases, (await rerun(void 0)).cases);
    for (const test of passed.filter((each) => inWhole.get(each)?.status !== "passed")) {
      flaky.delete(test);
      test.message = `${NEEDS_SUITE} ${test.message ?? ""}`;
    }
  }
  if (flaky.size === 0) return { run, flaky: [] };
  const passedNow = ({ id, name, file, package: dir }) => ({ id, name, file, package: dir, status: "passed" });
  const cases = [...run.cases.map((test) => flaky.has(test) ? passedNow(test) : test), ...cutOff.values()];
  const isClean = !cases.some(isFailing) && run.loadErrors.length === 0 && !run.crashes?.length;
  const clean = isClean && { exitCode: 0, parts: run.parts?.map((part) => ({ ...part, exitCode: 0 })) };
  return { run: { ...run, cases, ...clean }, flaky: [...flaky] };
}
