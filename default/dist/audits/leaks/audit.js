// Generated from scripts/audits/leaks/audit.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { folderOf, pathMatcher, scanGoroutines } from "../../code/scan/api.js";
import { InputError } from "../../shared/errors.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { relativePath } from "../../shared/workspace.js";
import { listPackages } from "./go-tool.js";
import { leaksOf } from "./leak.js";
import { mentions, parseStacks } from "./stacks.js";
import { failedTests, testAll } from "./test-runs.js";
export async function auditLeaks(root, dir, makeRunDir, options) {
  const { exclude, safe } = options;
  const everything = await scanGoroutines(dir, { exclude });
  const listed = await listPackages(dir, options, pathMatcher(exclude));
  if (listed.length === 0)
    throw new InputError(`go builds no package in ${relativePath(root, dir)}. If its files have build tags, pass --tags.`);
  const built = new Set(listed.flatMap(({ files }) => files));
  const scan = await scanGoroutines(dir, { exclude, isBuilt: (file) => built.has(file) });
  const fromRoot = (file) => relativePath(root, path.join(dir, file));
  const runDir = makeRunDir();
  const runs = await testAll(dir, listed, runDir, options);
  if (options.test && runs.every(({ run }) => run.outcome === "passed" && /no tests to run|no test files/.test(run.output))) {
    throw new InputError(`There is no test named ${options.test} in ${relativePath(root, dir)}.`);
  }
  fs.writeFileSync(
    path.join(runDir, "go-test.log"),
    runs.map(({ item, run, firstTry }) => `=== ${fromRoot(item.dir)}
${firstTry ? `${firstTry}
=== run again
` : ""}${run.output}`).join("\n")
  );
  const packages = runs.map(({ item, run }) => {
    const stacks = run.outcome === "passed" ? [] : parseStacks(run.output);
    const isSafe = (stack) => safe.some((name) => mentions(stack, name));
    const leaks = leaksOf(
      root,
      fromRoot(item.dir),
      stacks.filter((stack) => !isSafe(stack))
    );
    const failure = failureOf(run, stacks.length > 0, leaks.length > 0, options);
    const gaps = failure ? [] : gapsOf(item, scan, run, fromRoot, options);
    const { goroutines = 0, goleak = "none" } = scan.packages.find((known) => known.dir === item.dir) ?? {};
    const verdict = leaks.length > 0 || failure ? "FAIL" : gaps.length > 0 ? "NEEDS_ACTION" : "PASS";
    const known_safe = leaksOf(root, fromRoot(item.dir), stacks.filter(isSafe));
    return { dir: fromRoot(item.dir), verdict, goroutines, goleak, leaks, known_safe, ...failure && { failure }, gaps };
  });
  const unbuilt = [...everything.goroutines, ...everything.launches].filter(({ file, test }) => !test && !built.has(file));
  const unread = everything.skipped.filter(({ reason }) => reason !== "vendored");
  const flaky = runs.flatMap(
    ({ item, firstTry }) => firstTry ? [`${fromRoot(item.dir)} (${failedTests(firstTry) || "see the log"})`] : []
  );
  const notes = [
    flaky.length > 0 && `Flaky: tests failed once and not when run again, in ${shortList(flaky)}.`,
    unbuilt.length > 0 && `Not in this build, so not judged (see --tags): ${shortList(unbuilt.map((site) => fromRoot(placeOf(site))))}.`,
    unread.length > 0 && `Not scanned: ${shortList(unread.map(({ file, reason }) => `${fromRoot(file)} (${reason})`))}.`,
    packages.some(({ known_safe }) => known_safe.length > 0) && "Known-safe goroutines still fail a plain `go test`: pass goleak.IgnoreTopFunction for each, with the reason in a comment."
  ];
  return {
    verdict: ["FAIL", "NEEDS_ACTION"].find((verdict) => packages.some((result) => result.verdict === verdict)) ?? "PASS",
    files_scanned: everything.files_scanned,
    go_statements: everything.goroutines.length,
    launches: everything.launches.length,
    packages,
    notes: notes.filter((note) => note !== false)
  };
}
function failureOf({ outcome, output }, sawStacks, sawLeaks, { timeoutSeconds }) {
  if (outcome === "passed" || sawLeaks) return void 0;
  if (outcome === "timed-out") return `its tests did not end within ${timeoutSeconds} s`;
  const lines = output.split(/\r?\n/);
  if (outcome === "does-not-build") return `it does not build: ${oneLine(lines.find((line) => line && !line.startsWith("#")) ?? "", 200)}`;
  const other = lines.find((line) => /^panic: |^\s+\S+\.go:\d+: (?!found unexpected goroutines)/.test(line));
  if (sawStacks && other === void 0) return void 0;
  return `its tests fail, so goleak could not check for leaks: ${failedTests(output) || oneLine(other ?? lines[0] ?? "", 200)}`;
}
function gapsOf(item, scan, run, fromRoot, { test }) {
  const { goleak = "none", tests = 0, parallel_conflicts = [] } = scan.packages.find(({ dir }) => dir === item.dir) ?? {};
  const sites = [...scan.goroutines, ...scan.launches].filter(
    (site) => !site.test && folderOf(site.file) === item.dir && !(item.name === "main" && site.function === "main")
  );
  const gaps = parallel_conflicts.map(
    (site) => `Replace VerifyNone in the parallel test at ${fromRoot(placeOf(site))} with VerifyTestMain`
  );
  if (sites.length === 0) return gaps;
  if (goleak === "none" || goleak === "some-tests" && !test) {
    const today = tests === 0 ? "it has no tests" : goleak === "none" ? "no test checks for leaks" : "only some tests call VerifyNone";
    gaps.push(`Add a TestMain that calls goleak.VerifyTestMain (${today})`);
  }
  const unreached = test ? [] : sites.filter((site) => !run.reached(site));
  return [...gaps, ...unreached.map((site) => `Add a test that starts and stops the goroutine at ${fromRoot(placeOf(site))}`)];
}
