// Generated from scripts/evidence/flakes.ts by `npm run compile`. Do not edit.
import { isFailing } from "../project/runners/results.js";
import { pairTests } from "./compare-runs.js";
export async function rerunFailures(run, suspects, rerun, times = 2) {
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
  }
  if (flaky.size === 0) return { run, flaky: [] };
  const passedNow = ({ id, name, file, package: dir }) => ({ id, name, file, package: dir, status: "passed" });
  const cases = [...run.cases.map((test) => flaky.has(test) ? passedNow(test) : test), ...cutOff.values()];
  const isClean = !cases.some(isFailing) && run.loadErrors.length === 0 && !run.crashes?.length;
  const clean = isClean && { exitCode: 0, parts: run.parts?.map((part) => ({ ...part, exitCode: 0 })) };
  return { run: { ...run, cases, ...clean }, flaky: [...flaky] };
}
