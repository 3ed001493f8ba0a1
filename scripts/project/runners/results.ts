export interface TestCase {
  /** Unique in a run, and the same from run to run: where the test lives, ` > `, and its name. */
  id: string;
  /** The test's own name, as its source spells it. */
  name: string;
  file?: string;
  /** `broken`: it failed before its body ran, or because a module or its export is missing. */
  status: 'passed' | 'failed' | 'broken' | 'skipped';
  message?: string;
}

/** A file or package whose tests could not run. */
export interface LoadError {
  where: string;
  message: string;
}

export interface TestResults {
  cases: TestCase[];
  loadErrors: LoadError[];
}

export interface TestRun extends TestResults {
  exitCode: number | null;
  /** Why the run gave no results at all. */
  fault?: string;
  /** The run's output, relative to the project root. */
  log: string;
  /** The coverage file that this run wrote. */
  coverageFile?: string;
}

const MISSING_MODULE =
  /Cannot find (module|package)|ERR_MODULE_NOT_FOUND|Failed to (load url|resolve import)|ModuleNotFoundError|ImportError/;
/** A name that the module does not export. In Go or plain Node the file would not have loaded; these runners get as far as the call. */
const MISSING_EXPORT =
  /^TypeError: (\(0 ?, [\w.]+\)|__vi\w+\.\w+) is not a (function|constructor)|^AttributeError: module '[\w.]+' has no attribute/;

export function failure(message: string): Pick<TestCase, 'status' | 'message'> {
  const [firstLine = ''] = message.split('\n', 1);
  return {
    status: MISSING_MODULE.test(firstLine) || MISSING_EXPORT.test(firstLine) ? 'broken' : 'failed',
    message: message.trim().slice(0, 2000),
  };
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
    [id, id.replace(/\[.*\]$/s, '')].some((spelling) => {
      const parts = spelling.split(' > ');
      const tails = parts.map((_, at) => parts.slice(at).join(' '));
      return tails.some((tail) => plain(tail) === wanted || plain(`${file} ${tail}`) === wanted);
    }),
  );
}
