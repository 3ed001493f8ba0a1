// Says which test of one run is which test of another. Ids alone do not: names repeat, files move, and some ids are random.
import type { FileChange } from '../git/tree.js';
import type { TestCase } from '../project/runners/results.js';
import { groupBy } from '../shared/group-by.js';

export interface Pairing {
  /** For each test of the earlier run, the same test in the later one. */
  later: Map<TestCase, TestCase>;
  earlier: Map<TestCase, TestCase>;
}

/** UUIDs, times, and long runs of digits or hex. */
const RANDOM_PART = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\d\d:\d\d:\d\d[.\d]*|\d*\.\d{6,}|(?=[a-f]{0,15}\d)[\da-f]{8,}/gi;

/** `changes` are those between the trees of the two runs. */
export function pairTests(before: TestCase[], after: TestCase[], changes: FileChange[] = []): Pairing {
  const pairing: Pairing = { later: new Map(), earlier: new Map() };
  const movedTo = new Map(changes.map(({ path, oldPath = path }) => [oldPath, path]));
  const changed = new Set([...movedTo.keys(), ...movedTo.values()]);
  const ids = new Set([...before, ...after].map(({ id }) => id));
  const nameOf = ({ id, file }: TestCase): string => {
    // Ring numbers a repeated id with ` (2)`, and Go with `#01`.
    const first = id.replace(/( \(\d+\)|#\d\d+)$/, '');
    const name = ids.has(first) ? first : id;
    return file === undefined ? name : name.replace(file, () => movedTo.get(file) ?? file);
  };
  const keys: ((test: TestCase) => string | undefined)[] = [
    nameOf,
    (test) => nameOf(test).replace(RANDOM_PART, '*'),
    // Nobody renamed a test in a file that nobody edited, so there only the number of tests can change.
    ({ file, name }) => (file === undefined || changed.has(file) ? undefined : `${file} ${name}`),
    ({ file }) => (file === undefined || changed.has(file) ? undefined : file),
  ];
  for (const keyOf of keys) {
    const candidates = groupBy(after, (test) => (pairing.earlier.has(test) ? undefined : keyOf(test)));
    for (const [key, group] of groupBy(before, (test) => (pairing.later.has(test) ? undefined : keyOf(test))))
      if (key !== undefined) pairGroup(pairing, group, candidates.get(key) ?? []);
  }
  return pairing;
}

/** In order, unless a test was added or removed: then the order says nothing, and tests with the same result are paired first. */
function pairGroup({ later, earlier }: Pairing, before: TestCase[], after: TestCase[]): void {
  const resultOf = ({ status }: TestCase): string => status;
  for (const keyOf of [...(before.length === after.length ? [] : [resultOf]), (): string => '']) {
    const free = groupBy(after.toReversed(), (test) => (earlier.has(test) ? undefined : keyOf(test)));
    for (const test of before) {
      const match = later.has(test) ? undefined : free.get(keyOf(test))?.pop();
      if (!match) continue;
      later.set(test, match);
      earlier.set(match, test);
    }
  }
}

/** A parent fails with its subtest, and says nothing of its own. */
export function withoutParents(tests: TestCase[]): TestCase[] {
  const parents = new Set(tests.flatMap(({ id }) => [...id.matchAll(/\/| > /g)].map(({ index }) => id.slice(0, index))));
  return tests.filter(({ id }) => !parents.has(id));
}
