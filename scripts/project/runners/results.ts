export interface TestCase {
  /** Unique in a run, and the same from run to run: where the test lives, ` > `, and its name. */
  id: string;
  /** The test's own name, as its source spells it. */
  name: string;
  file?: string;
  /** The folder of the package that ran it. */
  package?: string;
  /**
   * `failed`: an assertion failed, or the code under test threw. `broken`: it never reached an assertion, because of a
   * missing import or name, an error in its set-up, or a mistake in the test.
   */
  status: 'passed' | 'failed' | 'broken' | 'skipped';
  message?: string;
}

/** A file or package whose tests could not run. */
export interface LoadError {
  where: string;
  message: string;
  package?: string;
}

/** As a runner reports it. Ring judges each failure by its stack, unless the runner knows that it is an assertion's. */
export type ReportedCase = TestCase & { asserted?: boolean };

export interface TestResults {
  cases: ReportedCase[];
  loadErrors: LoadError[];
  /** Failures outside any test, such as an unhandled error or a process that died. */
  crashes?: LoadError[];
  /** Some package's tests are known only by their exit code, which is weaker evidence. */
  exitCodeOnly?: true;
  /** Replaces the raw output in the log. */
  output?: string;
}

export interface TestRun extends Omit<TestResults, 'output'> {
  cases: TestCase[];
  exitCode: number | null;
  /** Why the run gave no results at all. */
  fault?: string;
  /** The run's output, relative to the project root. */
  log: string;
  /** The coverage file that this run wrote. */
  coverageFile?: string;
  /** Why a package that should have been measured was not, and the fix. */
  coverageFault?: string;
  /** The fault is a missing tool or package, which is no fault of the change. */
  notInstalled?: true;
  /** The selected files in which the command found no test. */
  notFound?: string[];
  /** One for each package that ran. */
  parts?: { dir: string; exitCode: number | null; fault?: string; notInstalled?: true }[];
}

/** The part of a run that these packages gave. */
export function within(run: TestRun, packages: { dir: string }[]): TestRun {
  if (!run.parts) return run;
  const isIn = (dir = '.'): boolean => packages.some((each) => each.dir === dir);
  const parts = run.parts.filter(({ dir }) => isIn(dir));
  const own = <T extends { package?: string }>(items: T[] = []): T[] => items.filter((item) => isIn(item.package));
  return { ...run, cases: own(run.cases), loadErrors: own(run.loadErrors), crashes: own(run.crashes), ...overall(parts) };
}

/** The later run, with what the earlier one knows of the packages that did not run again. */
export function updatedBy(earlier: TestRun, later: TestRun): TestRun {
  const others = earlier.parts?.filter(({ dir }) => later.parts?.every((part) => part.dir !== dir)) ?? [];
  if (others.length === 0) return later;
  const { cases, loadErrors, crashes = [] } = within(earlier, others);
  return {
    ...later,
    cases: [...later.cases, ...cases],
    loadErrors: [...later.loadErrors, ...loadErrors],
    crashes: [...(later.crashes ?? []), ...crashes],
    ...overall([...(later.parts ?? []), ...others]),
  };
}

export function overall(parts: NonNullable<TestRun['parts']>): Pick<TestRun, 'parts' | 'exitCode' | 'fault' | 'notInstalled'> {
  const faults = parts.flatMap(({ dir, fault }) => (fault === undefined ? [] : dir === '.' ? fault : `In ${dir}: ${fault}`));
  const failed = parts.find(({ exitCode }) => exitCode !== 0);
  const notInstalled = parts.find((part) => part.notInstalled)?.notInstalled;
  return { parts, notInstalled, exitCode: failed ? failed.exitCode : 0, fault: faults.slice(0, 3).join(' ') || undefined };
}

export function isFailing({ status }: TestCase): boolean {
  return status === 'failed' || status === 'broken';
}

/** Two tests of one name are numbered, so that one cannot stand in for the other. */
export function withUniqueIds(cases: TestCase[]): TestCase[] {
  const seen = new Map<string, number>();
  return cases.map((test) => {
    const repeat = (seen.get(test.id) ?? 0) + 1;
    seen.set(test.id, repeat);
    return repeat === 1 ? test : { ...test, id: `${test.id} (${repeat})` };
  });
}

/** The tests that an agent means by `reference`: a whole id, or its last parts, with or without parameters. */
export function testsNamed(cases: TestCase[], reference: string): TestCase[] {
  const plain = (text: string): string => text.replace(/(>|›|::|[\s_])+/g, ' ').trim();
  const wanted = plain(reference);
  const exact = cases.filter(({ id }) => plain(id) === wanted);
  if (exact.length > 0) return exact;
  return cases.filter(({ id, file }) =>
    [id, id.replace(/(?<=\w)\([\w, ]*\)(\[.*\])?$|\[.*\]$| with data set .*/s, '')].some((spelling) => {
      const parts = spelling.split(/ > |::/);
      const tails = parts.map((_, at) => parts.slice(at).join(' '));
      return tails.some((tail) => plain(tail) === wanted || plain(`${file} ${tail}`) === wanted);
    }),
  );
}
