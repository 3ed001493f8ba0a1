// Generated from scripts/audits/leaks/test-runs.ts by `npm run compile`. Do not edit.
import os from "node:os";
import path from "node:path";
import { inParallel } from "../../shared/in-parallel.js";
import { shortList } from "../../shared/markdown.js";
import { withProgress } from "../../shared/progress.js";
import { testPackage } from "./go-tool.js";
import { parseStacks } from "./stacks.js";
const failedWithNoLeak = ({ outcome, output }) => outcome === "failed" && parseStacks(output).length === 0;
export const failedTests = (output) => shortList([...output.matchAll(/^--- FAIL: (\S+)/gm)].map(([, name = ""]) => name));
async function testWithRetry(dir, item, profile, options) {
  const first = await testPackage(dir, item, profile, options);
  if (options.test || !failedWithNoLeak(first)) return { item, run: first };
  const run = await testPackage(dir, item, profile, options);
  const isOver = run.outcome === "passed" || run.outcome === "failed" && !failedWithNoLeak(run);
  return { item, run, ...isOver && { firstTry: first.output } };
}
export function testAll(dir, listed, runDir, options) {
  return withProgress(
    "Testing",
    (update) => inParallel(listed, Math.min(4, os.availableParallelism()), (item, at) => {
      update(`Testing ${item.dir} (${at + 1} of ${listed.length})`);
      return testWithRetry(dir, item, path.join(runDir, `${at}.cover`), options);
    })
  );
}
