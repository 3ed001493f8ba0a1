// Generated from scripts/workflows/cycle/context.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { Refusal } from "../../shared/errors.js";
import { isProductionSource, languageOf } from "../../project/file-kinds.js";
import { git, splitNul } from "../../git/git.js";
import { shortList } from "../../shared/markdown.js";
import { readJson } from "../../shared/text-file.js";
import { changedFiles, leftOutFiles, setLeftOutFiles, snapshotTree } from "../../git/tree.js";
import { lastRunOn, saveLastRun } from "./last-run.js";
import { currentUnit, waiverOf } from "./state.js";
import { noteFlaky } from "./flaky-tests.js";
import { packagesOf } from "./settings.js";
import { evidenceDir } from "./store.js";
import { MAX_REPORT_BYTES } from "../../project/runners/xml.js";
import { packagesToTest } from "../../project/packages.js";
import { isFailing, updatedBy, within } from "../../project/runners/results.js";
import { rerunFailures, sharesProcess } from "../../evidence/flakes.js";
import { runTests } from "../../evidence/run-tests.js";
export class UnitContext {
  constructor(root, cycle) {
    this.root = root;
    this.cycle = cycle;
    this.unit = currentUnit(cycle);
    this.tree = snapshotTree(root);
  }
  root;
  cycle;
  unit;
  tree;
  /** False in a call that the user was not asked to permit. */
  mayRunCode = true;
  knownChanges = /* @__PURE__ */ new Map();
  run;
  knownBaseline;
  get base() {
    return this.unit.base ?? this.tree;
  }
  get dir() {
    return evidenceDir(this.root, this.cycle, `unit-${this.cycle.current + 1}`);
  }
  get standardsDir() {
    return evidenceDir(this.root, this.cycle, "standards");
  }
  changes(since = this.base) {
    const changes = this.knownChanges.get(since) ?? changedFiles(this.root, since, this.tree);
    this.knownChanges.set(since, changes);
    return changes;
  }
  changedSources() {
    return this.changes().filter(({ path: file, status }) => status !== "deleted" && isProductionSource(file));
  }
  /** The packages whose tests can notice the unit's change. All, before it has changed anything. */
  get packages() {
    const files = this.changes().flatMap(({ path: file, oldPath }) => [file, oldPath ?? file]);
    return packagesToTest(packagesOf(this.cycle.settings), files);
  }
  isCurrent(tree) {
    return tree !== void 0 && this.changes(tree).length === 0;
  }
  /** The whole suite on this tree. One run serves green and gate 3, so it measures coverage wherever gate 3 will want it. */
  async tests() {
    if (this.run) return this.run;
    const { root, cycle, unit } = this;
    const measure = this.measured();
    const last = lastRunOn(root, cycle, this.tree)?.result;
    const isAccepted = unit.steps.green?.status === "passed" && unit.steps.green.log === last?.log;
    if (last && isAccepted && (!measure || last.exitCodeOnly || last.coverageFile && fs.existsSync(last.coverageFile)))
      return this.run = within(last, this.packages);
    return this.keepRun(await this.runTests({ measure }));
  }
  /** Makes this the tree's run of the whole suite, for later gates and as the next baseline. */
  keepRun(run) {
    saveLastRun(this.root, this.cycle, this.tree, updatedBy(this.wholeBaseline(), run));
    return this.run = run;
  }
  /** The source files whose coverage gate 3 will want. */
  measured() {
    const sources = this.cycle.steps.includes("testing") && !waiverOf(this.cycle, "coverage") ? this.changedSources() : [];
    return sources.length > 0 ? sources.map(({ path: file }) => file) : void 0;
  }
  /** Runs the tests in these files, or all tests, every time that it is called. */
  runOnly(files, measure) {
    return this.runTests({ only: files && { files }, measure });
  }
  async runTests(scope) {
    const { root, packages } = this;
    const timeoutSeconds = this.cycle.settings.timeout_seconds;
    const result = await runTests({ root, packages, timeoutSeconds, ...scope, dir: fs.mkdtempSync(path.join(this.dir, "run-")) });
    this.setByproductsAside();
    return result;
  }
  /** The tests as they stood before the unit. A gate run alone has none, so there every failure counts. */
  baseline() {
    return within(this.wholeBaseline(), this.packages);
  }
  wholeBaseline() {
    const file = path.join(this.dir, "baseline.json");
    if (fs.existsSync(file)) return this.knownBaseline ??= readJson(file, { maxBytes: MAX_REPORT_BYTES });
    if (this.cycle.steps.includes("green")) throw lostEvidence();
    return { cases: [], loadErrors: [], exitCode: 0, log: "" };
  }
  /** The last run serves when nothing has changed since, also if it was in an earlier cycle. */
  async takeBaseline() {
    const last = lastRunOn(this.root, this.cycle, this.tree);
    const previous = this.cycle.units[this.cycle.current - 1]?.steps.green;
    const reusable = last && (previous?.log === last.result.log || await this.failsAlike(last.result));
    const result = reusable ? last.result : await this.steadyRun();
    if (!reusable) saveLastRun(this.root, this.cycle, this.tree, result);
    writeAtomic(path.join(this.dir, "baseline.json"), JSON.stringify(result));
    return result;
  }
  /** A test that only flaked now must not be excused when the unit breaks it. */
  async steadyRun() {
    const first = await this.runTests({});
    const suspects = first.cases.filter((test) => isFailing(test) && (test.file !== void 0 || first.exitCodeOnly));
    const inSuite = (test) => sharesProcess(this.packages, test);
    const { run, flaky } = await rerunFailures(first, suspects, (files) => this.runOnly(files), { inSuite });
    noteFlaky(this.unit, this.tree, flaky);
    return run;
  }
  /** A failure in the baseline is excused for the whole unit, so an old one must be seen again: its cause may be fixed by now. */
  async failsAlike({ cases, loadErrors, crashes = [], exitCode }) {
    const failing = cases.filter(isFailing);
    if (loadErrors.length + crashes.length > 0 || cases.length === 0 || failing.some(({ file }) => !file)) return false;
    if (failing.length === 0) return exitCode === 0;
    const again = await this.runOnly([...new Set(failing.flatMap(({ file }) => file ?? []))]);
    const stillFailing = new Set(again.cases.filter(isFailing).map(({ id }) => id));
    return failing.every(({ id }) => stillFailing.has(id));
  }
  /** Reports and caches that a run leaves in the tree are not the unit's work. Any other change voids the run. */
  setByproductsAside() {
    const written = changedFiles(this.root, this.tree, snapshotTree(this.root)).map(({ path: file }) => file);
    if (written.length === 0) return;
    const tracked = new Set(splitNul(git(this.root, ["ls-files", "-z"])));
    const isByproduct = (file) => !tracked.has(file) && (!languageOf(file) || /(^|\/)(coverage|dist|build|out|target|htmlcov)\//.test(file));
    setLeftOutFiles(this.root, [...leftOutFiles(this.root), ...written.filter(isByproduct)]);
    this.knownChanges.clear();
    const edited = written.filter((file) => !isByproduct(file));
    if (edited.length > 0) {
      throw new Refusal(
        `${shortList(edited)} changed while the project's command ran, so that run proves nothing. Try again. If every run rewrites these files, have git ignore them.`
      );
    }
  }
}
export function lostEvidence() {
  return new Refusal(
    "This unit's evidence is gone: it lives in .ring/, which was removed or is on another machine. Your files are untouched. Run `ring cycle cancel`, then start again with `--from` and this unit."
  );
}
