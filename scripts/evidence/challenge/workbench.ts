// What the checks share: one scratch copy, one deadline, and runs of some tests in that copy.
import { changedFiles, type FileChange } from '../../git/tree.js';
import type { Package } from '../../project/package-format.js';
import { isFailing, type TestCase, type TestRun } from '../../project/runners/results.js';
import type { LineCoverage, Selection } from '../../project/runners/runner.js';
import { oneLine, shortList } from '../../shared/markdown.js';
import { WarmVitest, type WarmRun } from '../mutation/warm-vitest.js';
import { isTestMaterial, type Change } from '../own-tests.js';
import { indexTests } from '../related-tests.js';
import { runTests } from '../run-tests.js';
import type { ScratchCopy } from '../scratch/copy.js';
import type { Survivor } from './format.js';

export type Check = 'without_change' | 'old_tests' | 'mutants';

export interface ChallengeRequest extends Change {
  packages: Package[];
  /** The run of the final tree. */
  run: TestRun;
  /** The tests that the change wrote or edited. */
  tests: TestCase[];
  coverage?: LineCoverage;
  /** Globs of files that no test can cover. */
  exclude: string[];
  /** In epoch milliseconds. */
  deadline: number;
  /** All by default. */
  checks?: Check[];
  /** Tries only these faults again. */
  onlyMutants?: Survivor[];
  onProgress?(doing: string): void;
  /** Hears how long a scratch copy took to make. */
  onCopy?(ms: number): void;
}

export interface Trial extends Pick<TestRun, 'cases' | 'loadErrors' | 'crashes' | 'exitCode' | 'fault'> {
  ms: number;
  /** It was stopped at its own limit, or at the deadline. */
  stopped?: 'hung' | 'deadline';
}

export const OUT_OF_TIME = 'The time ran out.';
export const NOT_LOADED =
  'The tests do not load the changed files from the scratch copy. They may use a build, or an installed copy, of them.';

/** Settings of the tools that run the tests. The new tests may need them, and they are not what a change is about. */
const TEST_SETTINGS = /(^|\/)((vitest|jest|playwright)\.[\w.]+|\.mocharc\.\w+|pytest\.ini|tox\.ini)$/;

/** What the change does to the product: all but its tests. Documents count, since some projects test them. */
export function productionChanges({ root, base, tree }: Change): FileChange[] {
  return changedFiles(root, base, tree).filter(({ path }) => !isTestMaterial(path) && !TEST_SETTINGS.test(path));
}

/** For a copy that was begun at `start` and is now made. Removing it must fit before the deadline too, and takes no longer. */
export function afterCopy(request: ChallengeRequest, start: number): ChallengeRequest {
  const ms = Date.now() - start;
  request.onCopy?.(ms);
  return { ...request, deadline: request.deadline - ms };
}

export class Workbench {
  private index?: (files: string[]) => string[];
  private warmStartMs?: number;

  constructor(
    readonly request: ChallengeRequest,
    readonly copy: ScratchCopy,
    readonly warm: WarmVitest = new WarmVitest(copy, request.packages),
  ) {}

  get msLeft(): number {
    return this.request.deadline - Date.now();
  }

  /** The test files of the final run that may load these files. Undefined where the runner names no files. */
  testsReaching(files: string[]): string[] | undefined {
    const tests = filesOf(this.request.run.cases);
    return tests && (this.index ??= indexTests(this.copy.root, this.request.packages, tests))(files);
  }

  /** With the project's own command. */
  async run(only: Selection | undefined, limitMs = Infinity): Promise<Trial> {
    await this.warm.makeWay(this.msLeft);
    const { root, env } = this.copy;
    // Vet would only slow each run, and refuse some faults.
    const GOFLAGS = `${process.env.GOFLAGS ?? ''} -vet=off`.trim();
    return this.timed(limitMs, (ms) =>
      runTests({
        root,
        packages: this.request.packages,
        dir: this.copy.newFolder(),
        timeoutSeconds: ms / 1000,
        only,
        env: { ...env, GOFLAGS },
      }),
    );
  }

  /** Only where `warm` can run these files. */
  async runWarm(order: WarmRun, limitMs = Infinity): Promise<Trial> {
    const { warm } = this;
    // Starting again, as after a hang, must not look like another hang.
    const startMs = warm.hasRun(order.only.files) ? 0 : (this.warmStartMs ?? 0);
    const trial = await this.timed(limitMs + startMs, (ms) => warm.run(order, ms));
    this.warmStartMs ??= trial.ms;
    return trial;
  }

  /** Gives `work` its limit, or the time that is left if that is less. */
  private async timed(limitMs: number, work: (ms: number) => Promise<Omit<Trial, 'ms'>>): Promise<Trial> {
    const [startedAt, allowed] = [Date.now(), Math.min(limitMs, this.msLeft)];
    const result = allowed > 0 ? await work(allowed) : { cases: [], loadErrors: [], exitCode: null, fault: OUT_OF_TIME };
    const ms = Date.now() - startedAt;
    const wasStopped = result.fault !== undefined && ms >= allowed - 5;
    return { ...result, ms, ...(wasStopped && { stopped: allowed === limitMs ? 'hung' : 'deadline' }) };
  }

  /** Why a run of the final code in the copy cannot stand for the run in the project. Undefined when it can. */
  doubt(trial: Trial): string | undefined {
    if (trial.stopped) return OUT_OF_TIME;
    const ranNothing = trial.cases.length === 0 && this.request.run.cases.length > 0 ? 'no test ran' : undefined;
    const problem = trial.fault ?? newFailures(trial, this.request.run)[0] ?? ranNothing;
    const { notCopied } = this.copy;
    const hint = notCopied.length > 0 ? ` Too large to copy: ${shortList(notCopied)}.` : '';
    return problem && `The tests do not pass in a scratch copy (${oneLine(problem, 200)}).${hint}`;
  }
}

/** Long enough for a slow moment, and short enough to stop a loop that never ends. */
export function hangLimit(normal: Trial): number {
  return 3 * normal.ms + 4000;
}

/** Undefined where the runner names no files. */
export function filesOf(tests: TestCase[]): string[] | undefined {
  const files = tests.flatMap(({ file }) => file ?? []);
  return files.length > 0 ? [...new Set(files)] : undefined;
}

/** Undefined, for all tests, where the runner cannot select these. */
export function selectionOf(tests: TestCase[]): Selection | undefined {
  const files = tests.every(({ file }) => file) ? filesOf(tests) : undefined;
  const names = [...new Set(tests.map(({ name }) => name))];
  // The names go on a command line, which cannot hold every text.
  return files && { files, ...(/^\P{Cc}{1,4000}$/u.test(names.join()) && { names }) };
}

type Outcome = Omit<Trial, 'ms'>;

/** What goes wrong in `trial` and not in `before`. Ids are not compared, as some differ in each run. */
export function newFailures(trial: Outcome, before: Outcome): string[] {
  const failuresOf = ({ cases, loadErrors, crashes = [] }: Outcome): { key: string; text: string }[] => [
    ...cases.filter(isFailing).map(({ file, name, id, message = '' }) => ({ key: `${file} ${name}`, text: `${id}: ${message}` })),
    ...[...loadErrors, ...crashes].map(({ where, message }) => ({ key: where, text: `${where}: ${message}` })),
  ];
  const known = new Set(failuresOf(before).map(({ key }) => key));
  const failures = failuresOf(trial).flatMap(({ key, text }) => (known.has(key) ? [] : [text]));
  const onlyExitCodeTells = trial.cases.length === 0 && failures.length === 0 && before.exitCode === 0 && trial.exitCode !== 0;
  return onlyExitCodeTells ? [`exit code ${trial.exitCode}`] : failures;
}
