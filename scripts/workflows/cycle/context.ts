import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { Refusal } from '../../shared/errors.js';
import { isProductionSource, languageOf } from '../../project/file-kinds.js';
import { git, splitNul } from '../../git/git.js';
import { shortList } from '../../shared/markdown.js';
import { readJson } from '../../shared/text-file.js';
import { changedFiles, leftOutFiles, setLeftOutFiles, snapshotTree, type FileChange } from '../../git/tree.js';
import { lastRunOn, saveLastRun } from './last-run.js';
import { currentUnit, waiverOf, type Cycle, type Unit } from './state.js';
import { noteFlaky } from './flaky-tests.js';
import { packagesOf } from './settings.js';
import { evidenceDir } from './store.js';
import { MAX_REPORT_BYTES } from '../../project/runners/xml.js';
import type { Package } from '../../project/package-format.js';
import { packagesToTest } from '../../project/packages.js';
import { isFailing, updatedBy, within, type TestCase, type TestRun } from '../../project/runners/results.js';
import { rerunFailures, sharesProcess } from '../../evidence/flakes.js';
import { runTests } from '../../evidence/run-tests.js';

/** The current unit and the working tree, as one call of `ring` sees them. */
export class UnitContext {
  readonly unit: Unit;
  readonly tree: string;
  /** False in a call that the user was not asked to permit. */
  mayRunCode = true;
  private readonly knownChanges = new Map<string, FileChange[]>();
  private run?: TestRun;
  private knownBaseline?: TestRun;

  constructor(
    readonly root: string,
    readonly cycle: Cycle,
  ) {
    this.unit = currentUnit(cycle);
    this.tree = snapshotTree(root);
  }

  get base(): string {
    return this.unit.base ?? this.tree;
  }

  get dir(): string {
    return evidenceDir(this.root, this.cycle, `unit-${this.cycle.current + 1}`);
  }

  get standardsDir(): string {
    return evidenceDir(this.root, this.cycle, 'standards');
  }

  changes(since = this.base): FileChange[] {
    const changes = this.knownChanges.get(since) ?? changedFiles(this.root, since, this.tree);
    this.knownChanges.set(since, changes);
    return changes;
  }

  changedSources(): FileChange[] {
    return this.changes().filter(({ path: file, status }) => status !== 'deleted' && isProductionSource(file));
  }

  /** The packages whose tests can notice the unit's change. All, before it has changed anything. */
  get packages(): Package[] {
    const files = this.changes().flatMap(({ path: file, oldPath }) => [file, oldPath ?? file]);
    return packagesToTest(packagesOf(this.cycle.settings), files);
  }

  isCurrent(tree: string | undefined): boolean {
    return tree !== undefined && this.changes(tree).length === 0;
  }

  /** The whole suite on this tree. One run serves green and gate 3, so it measures coverage wherever gate 3 will want it. */
  async tests(): Promise<TestRun> {
    if (this.run) return this.run;
    const { root, cycle, unit } = this;
    const measure = this.measured();
    const last = lastRunOn(root, cycle, this.tree)?.result;
    // Only a run that green accepted is used again. A failure may come from something outside the tree, which the user can fix.
    const isAccepted = unit.steps.green?.status === 'passed' && unit.steps.green.log === last?.log;
    if (last && isAccepted && (!measure || last.exitCodeOnly || (last.coverageFile && fs.existsSync(last.coverageFile))))
      return (this.run = within(last, this.packages));
    return this.keepRun(await this.runTests({ measure }));
  }

  /** Makes this the tree's run of the whole suite, for later gates and as the next baseline. */
  keepRun(run: TestRun): TestRun {
    saveLastRun(this.root, this.cycle, this.tree, updatedBy(this.wholeBaseline(), run));
    return (this.run = run);
  }

  /** The source files whose coverage gate 3 will want. */
  measured(): string[] | undefined {
    const sources = this.cycle.steps.includes('testing') && !waiverOf(this.cycle, 'coverage') ? this.changedSources() : [];
    return sources.length > 0 ? sources.map(({ path: file }) => file) : undefined;
  }

  /** Runs the tests in these files, or all tests, every time that it is called. */
  runOnly(files: string[] | undefined, measure?: string[]): Promise<TestRun> {
    return this.runTests({ only: files && { files }, measure });
  }

  private async runTests(scope: { measure?: string[]; only?: { files: string[] } }): Promise<TestRun> {
    const { root, packages } = this;
    const timeoutSeconds = this.cycle.settings.timeout_seconds;
    const result = await runTests({ root, packages, timeoutSeconds, ...scope, dir: fs.mkdtempSync(path.join(this.dir, 'run-')) });
    this.setByproductsAside();
    return result;
  }

  /** The tests as they stood before the unit. A gate run alone has none, so there every failure counts. */
  baseline(): TestRun {
    return within(this.wholeBaseline(), this.packages);
  }

  private wholeBaseline(): TestRun {
    const file = path.join(this.dir, 'baseline.json');
    if (fs.existsSync(file)) return (this.knownBaseline ??= readJson(file, { maxBytes: MAX_REPORT_BYTES }) as TestRun);
    if (this.cycle.steps.includes('green')) throw lostEvidence();
    return { cases: [], loadErrors: [], exitCode: 0, log: '' };
  }

  /** The last run serves when nothing has changed since, also if it was in an earlier cycle. */
  async takeBaseline(): Promise<TestRun> {
    const last = lastRunOn(this.root, this.cycle, this.tree);
    const previous = this.cycle.units[this.cycle.current - 1]?.steps.green;
    const reusable = last && (previous?.log === last.result.log || (await this.failsAlike(last.result)));
    const result = reusable ? last.result : await this.steadyRun();
    if (!reusable) saveLastRun(this.root, this.cycle, this.tree, result);
    writeAtomic(path.join(this.dir, 'baseline.json'), JSON.stringify(result));
    return result;
  }

  /** A test that only flaked now must not be excused when the unit breaks it. */
  private async steadyRun(): Promise<TestRun> {
    const first = await this.runTests({});
    const suspects = first.cases.filter((test) => isFailing(test) && (test.file !== undefined || first.exitCodeOnly));
    const inSuite = (test: TestCase): boolean => sharesProcess(this.packages, test);
    const { run, flaky } = await rerunFailures(first, suspects, (files) => this.runOnly(files), { inSuite });
    noteFlaky(this.unit, this.tree, flaky);
    return run;
  }

  /** A failure in the baseline is excused for the whole unit, so an old one must be seen again: its cause may be fixed by now. */
  private async failsAlike({ cases, loadErrors, crashes = [], exitCode }: TestRun): Promise<boolean> {
    const failing = cases.filter(isFailing);
    if (loadErrors.length + crashes.length > 0 || cases.length === 0 || failing.some(({ file }) => !file)) return false;
    if (failing.length === 0) return exitCode === 0;
    const again = await this.runOnly([...new Set(failing.flatMap(({ file }) => file ?? []))]);
    const stillFailing = new Set(again.cases.filter(isFailing).map(({ id }) => id));
    return failing.every(({ id }) => stillFailing.has(id));
  }

  /** Reports and caches that a run leaves in the tree are not the unit's work. Any other change voids the run. */
  setByproductsAside(): void {
    const written = changedFiles(this.root, this.tree, snapshotTree(this.root)).map(({ path: file }) => file);
    if (written.length === 0) return;
    const tracked = new Set(splitNul(git(this.root, ['ls-files', '-z'])));
    const isByproduct = (file: string): boolean =>
      !tracked.has(file) && (!languageOf(file) || /(^|\/)(coverage|dist|build|out|target|htmlcov)\//.test(file));
    setLeftOutFiles(this.root, [...leftOutFiles(this.root), ...written.filter(isByproduct)]);
    this.knownChanges.clear();
    const edited = written.filter((file) => !isByproduct(file));
    if (edited.length > 0) {
      throw new Refusal(
        `${shortList(edited)} changed while the project's command ran, so that run proves nothing. Try again. ` +
          'If every run rewrites these files, have git ignore them.',
      );
    }
  }
}

export function lostEvidence(): Refusal {
  return new Refusal(
    "This unit's evidence is gone: it lives in .ring/, which was removed or is on another machine. " +
      'Your files are untouched. Run `ring cycle cancel`, then start again with `--from` and this unit.',
  );
}
