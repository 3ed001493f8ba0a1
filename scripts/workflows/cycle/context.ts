import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { Refusal } from '../../shared/errors.js';
import { isProductionSource, languageOf } from '../../project/file-kinds.js';
import { git, splitNul } from '../../git/git.js';
import { shortList } from '../../shared/markdown.js';
import { readJson, readJsonIfPresent } from '../../shared/text-file.js';
import { changedFiles, leftOutFiles, sameContent, setLeftOutFiles, snapshotTree, type FileChange } from '../../git/tree.js';
import { currentUnit, type Cycle, type Unit } from './state.js';
import { evidenceDir } from './store.js';
import { MAX_REPORT_BYTES } from '../../project/runners/xml.js';
import type { TestRun } from '../../project/runners/results.js';
import { runTests } from '../../evidence/run-tests.js';

/** The unit in hand and the working tree, as one call of `ring` sees them. */
export class UnitContext {
  readonly unit: Unit;
  readonly tree: string;
  private readonly knownChanges = new Map<string, FileChange[]>();
  private run?: { result: TestRun; measured: boolean };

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

  isCurrent(tree: string | undefined): boolean {
    return tree !== undefined && this.changes(tree).length === 0;
  }

  /** Runs the tests at most once for each kind of run. Once gate 3 has been reached, one run serves both kinds. */
  async tests({ coverage }: { coverage: boolean }): Promise<TestRun> {
    if (this.run && (this.run.measured || !coverage)) return this.run.result;
    const { tests: plan, timeout_seconds: timeoutSeconds } = this.cycle.settings;
    if (!plan) throw new Error('This run has no test command.');
    const measured = coverage || this.unit.coverage !== undefined;
    const measure = measured ? this.changedSources().map(({ path: file }) => file) : undefined;
    const result = await runTests({ root: this.root, plan, timeoutSeconds, measure, dir: fs.mkdtempSync(path.join(this.dir, 'run-')) });
    this.setByproductsAside();
    this.run = { result, measured };
    writeAtomic(path.join(this.dir, '..', 'last-run.json'), JSON.stringify({ tree: this.tree, result }));
    return result;
  }

  /** The tests as they stood before the unit. A gate run alone has none, so there every failure counts. */
  baseline(): TestRun {
    const file = path.join(this.dir, 'baseline.json');
    if (fs.existsSync(file)) return readJson(file, { maxBytes: MAX_REPORT_BYTES }) as TestRun;
    if (this.cycle.steps.includes('green')) throw lostEvidence();
    return { cases: [], loadErrors: [], exitCode: 0, log: '' };
  }

  /** The last unit's final run serves, when nothing has changed since. */
  async takeBaseline(): Promise<TestRun> {
    const lastFile = path.join(this.dir, '..', 'last-run.json');
    const last = readJsonIfPresent(lastFile, { maxBytes: MAX_REPORT_BYTES }) as { tree: string; result: TestRun } | undefined;
    const reusable =
      last && this.cycle.units[this.cycle.current - 1]?.steps.green?.tree === last.tree && sameContent(this.root, last.tree, this.tree);
    const result = reusable && !last.result.fault ? last.result : await this.tests({ coverage: false });
    writeAtomic(path.join(this.dir, 'baseline.json'), JSON.stringify(result));
    return result;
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
