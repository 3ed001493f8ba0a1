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
import { readJson, readJsonIfPresent } from "../../shared/text-file.js";
import { changedFiles, leftOutFiles, sameContent, setLeftOutFiles, snapshotTree } from "../../git/tree.js";
import { currentUnit } from "./state.js";
import { evidenceDir } from "./store.js";
import { MAX_REPORT_BYTES } from "../../project/runners/xml.js";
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
  knownChanges = /* @__PURE__ */ new Map();
  run;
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
  isCurrent(tree) {
    return tree !== void 0 && this.changes(tree).length === 0;
  }
  /** Runs the tests at most once for each kind of run. Once gate 3 has been reached, one run serves both kinds. */
  async tests({ coverage }) {
    if (this.run && (this.run.measured || !coverage)) return this.run.result;
    const { tests: plan, timeout_seconds: timeoutSeconds } = this.cycle.settings;
    if (!plan) throw new Error("This run has no test command.");
    const measured = coverage || this.unit.coverage !== void 0;
    const measure = measured ? this.changedSources().map(({ path: file }) => file) : void 0;
    const result = await runTests({ root: this.root, plan, timeoutSeconds, measure, dir: fs.mkdtempSync(path.join(this.dir, "run-")) });
    this.setByproductsAside();
    this.run = { result, measured };
    writeAtomic(path.join(this.dir, "..", "last-run.json"), JSON.stringify({ tree: this.tree, result }));
    return result;
  }
  /** The tests as they stood before the unit. A gate run alone has none, so there every failure counts. */
  baseline() {
    const file = path.join(this.dir, "baseline.json");
    if (fs.existsSync(file)) return readJson(file, { maxBytes: MAX_REPORT_BYTES });
    if (this.cycle.steps.includes("green")) throw lostEvidence();
    return { cases: [], loadErrors: [], exitCode: 0, log: "" };
  }
  /** The last unit's final run serves, when nothing has changed since. */
  async takeBaseline() {
    const lastFile = path.join(this.dir, "..", "last-run.json");
    const last = readJsonIfPresent(lastFile, { maxBytes: MAX_REPORT_BYTES });
    const reusable = last && this.cycle.units[this.cycle.current - 1]?.steps.green?.tree === last.tree && sameContent(this.root, last.tree, this.tree);
    const result = reusable && !last.result.fault ? last.result : await this.tests({ coverage: false });
    writeAtomic(path.join(this.dir, "baseline.json"), JSON.stringify(result));
    return result;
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
