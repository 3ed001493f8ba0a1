// The old version of the tests that a change edited, against the new code.
import { changedFiles, diffText, hunksOf, readFromTree, type FileChange } from '../../git/tree.js';
import { isDocument } from '../../project/file-kinds.js';
import { reasonOf } from '../../project/runners/failures.js';
import { isFailing, type TestCase } from '../../project/runners/results.js';
import { shortList } from '../../shared/markdown.js';
import { pairTests, withoutParents } from '../compare-runs.js';
import { filesUsing, isTestMaterial, testEdits } from '../own-tests.js';
import { indexTests } from '../related-tests.js';
import type { Challenge } from './format.js';
import { inlineTests, type InlineTests } from './inline-tests.js';
import { pathsOf, putBack } from './without-change.js';
import { OUT_OF_TIME, filesOf, productionChanges, type ChallengeRequest, type Trial, type Workbench } from './workbench.js';

type Result = Challenge['old_tests'];

/** The files, by their old names, whose old tests may now mean something else. New tests beside old ones change nothing. */
export function editedTestFiles(request: ChallengeRequest): string[] {
  const { root, base, tree, run, tests } = request;
  const { testFiles, support } = testEdits(request, run.cases);
  const mayAlter = (change: FileChange): boolean => {
    if (change.status === 'added' || change.status === 'deleted') return false;
    if (hunksOf(root, base, tree, change).some(({ oldLines }) => oldLines > 0)) return true;
    const before = String(readFromTree(root, base, change.oldPath ?? change.path));
    const after = String(readFromTree(root, tree, change.path));
    // A line put into an old test can end it early, or skip it. A name that is in neither text is made at run time, and may be old.
    const suspects = [...tests, ...run.cases.filter(({ status }) => status === 'skipped')];
    return (
      support.includes(change.path) ||
      run.cases.length === 0 ||
      suspects.some(({ file = change.path, name }) => file === change.path && (before.includes(name) || !after.includes(name)))
    );
  };
  const edited = testChanges(request).filter(mayAlter);
  const users = filesUsing(
    root,
    support.filter((file) => edited.some(({ path }) => path === file)),
    run.cases,
  );
  return [
    ...new Set([
      ...edited.filter(({ path }) => testFiles.includes(path)).map(({ path, oldPath = path }) => oldPath),
      ...users,
      ...silentlyAffected(request, support),
      ...editedInline(request).map(({ change }) => change.path),
    ]),
  ];
}

/** The runner loads these for tests that never name them, as Go does the helpers of a package. */
const LOADED_UNNAMED = /(^|\/)(conftest\.py|.*_test\.go|__mocks__\/.*|[\w.-]*[sS]etup[\w.-]*\.[cm]?[jt]sx?)$/;

/** The old test files that reach the changed code, where such a file was edited or now replaces something for them. */
function silentlyAffected(request: ChallengeRequest, support: string[]): string[] {
  const { root, base, tree, run, packages } = request;
  const changes = testChanges(request);
  const mayAlter = (path: string): boolean =>
    path.includes('__mocks__/') ||
    /^-(?!--).*\w|^\+.*(autouse|def pytest_|\.mock\()/m.test(diffText(root, base, tree, { paths: [path], context: 0 }));
  const folders = support
    .filter((file) => LOADED_UNNAMED.test(file) && mayAlter(file))
    .map((file) => file.replace(/[^/]*\.(py|go)$|.*[jt]sx?$/, ''));
  const isOld = (file: string): boolean => !changes.some(({ path, status }) => path === file && status !== 'modified');
  const old = (filesOf(run.cases) ?? []).filter((file) => isOld(file) && folders.some((folder) => file.startsWith(folder)));
  if (old.length === 0) return [];
  return indexTests(root, packages, old)(productionChanges(request).map(({ path }) => path));
}

/** Test modules that are more than their old text with tests added at the end. */
function editedInline(request: ChallengeRequest): InlineTests[] {
  return inlineTests(request, productionChanges(request)).filter(
    ({ before, after }) => !after.tests.startsWith(before.tests.replace(/\}\s*$/, '')),
  );
}

/** Doctests of Python and Rust, and Vitest's in-source tests. */
const TEST_IN_SOURCE = /^[ \t]*>>> .*(\n[ \t]*(?!['"]{3})\S.*)*|^[ \t]*\/\/[/!] ```[^]*?```|^if \(import\.meta\.vitest\)[^]*?(?=^\})/gm;

/** Says where such tests were edited: their old versions cannot be run apart from the old code. */
export function editedInSource(request: ChallengeRequest): string | undefined {
  const { root, base, tree, run } = request;
  const compact = (text: string): string => text.replace(/\s/g, '');
  const files = productionChanges(request).filter(({ path, oldPath = path }) => {
    if (isDocument(path) || !run.cases.some(({ file }) => file === path)) return false;
    const now = compact(String(readFromTree(root, tree, path)));
    const tests =
      String(readFromTree(root, base, oldPath) ?? '')
        .replaceAll('\r', '')
        .match(TEST_IN_SOURCE) ?? [];
    return tests.some((test) => !now.includes(compact(test)));
  });
  if (files.length === 0) return undefined;
  return `Tests inside ${shortList(files.map(({ path }) => path))} were edited, and their old versions cannot be run apart from the old code.`;
}

/** A document whose examples are run is a test file too. */
function testChanges({ root, base, tree, run }: ChallengeRequest): FileChange[] {
  const isRun = (path: string): boolean => isDocument(path) && run.cases.some(({ file }) => file === path);
  return changedFiles(root, base, tree).filter(({ path }) => isTestMaterial(path) || isRun(path));
}

export async function oldTests(bench: Workbench, files: string[]): Promise<Result> {
  const { copy, request } = bench;
  const only = filesOf(request.run.cases) && { files };
  try {
    // Go would compile a deleted test file with the others, though what it tested may have gone with it.
    const changes = testChanges(request).filter(({ path, status }) => status !== 'deleted' || !path.endsWith('_test.go'));
    // Vitest must not start, or run a global set-up, on old files that it would then keep.
    const isWarm = only && bench.warm.hasRun(files);
    putBack(bench, changes);
    for (const { change, before, after } of editedInline(request)) copy.write(change.path, after.code + before.tests);
    const quick = isWarm ? await bench.runWarm({ only, sources: pathsOf(changes), bail: true }) : undefined;
    if (quick?.exitCode === 0 && files.every((file) => quick.cases.some((test) => test.file === file))) return { failing: [] };
    const passes = ({ exitCode, fault, cases }: Trial): boolean => exitCode === 0 && !fault && !cases.some(isFailing);
    const now = await bench.run(only);
    if (now.stopped) return { not_run: OUT_OF_TIME, failing: [] };
    if (passes(now)) return { failing: [] };
    // A test that only flaked shows no change of behaviour. The tests that the change means to alter need no second run.
    const isUnexpected = (test: TestCase): boolean => isFailing(test) && !request.tests.some(({ id }) => id === test.id);
    if (now.cases.some(isUnexpected) && passes(await bench.run(only))) return { failing: [] };

    // Only a test that passed on the old code shows a change of behaviour.
    copy.checkout(request.base);
    const before = await bench.run(only);
    if (before.stopped) {
      // A failure that was seen must not be lost for lack of time: these tests pass only as they were edited.
      const { earlier: edited } = pairTests(request.run.cases, now.cases);
      const seen = withoutParents(now.cases.filter((test) => isFailing(test) && edited.get(test)?.status === 'passed'));
      return { not_run: OUT_OF_TIME, failing: seen.map((test) => ({ id: test.id, message: reasonOf(test) })) };
    }
    const passed = before.cases.filter(({ status }) => status === 'passed');
    if (before.fault || (passed.length === 0 && before.exitCode !== 0)) {
      return { not_run: 'The old tests do not pass on the old code in a scratch copy.', failing: [] };
    }
    const { earlier } = pairTests(before.cases, now.cases);
    const failed = withoutParents(now.cases.filter((test) => isFailing(test) && earlier.get(test)?.status === 'passed'));
    const known = new Set([...before.loadErrors, ...(before.crashes ?? [])].map(({ where }) => where));
    const broken = [...now.loadErrors, ...(now.crashes ?? [])].filter(({ where }) => !known.has(where));
    const failing = [...failed, ...broken.map(({ where, message }) => ({ id: where, message }))];
    if (failing.length === 0 && before.exitCode === 0)
      failing.push({ id: files.join(', '), message: now.fault ?? `Exit code ${now.exitCode}` });
    return { failing: failing.map((test) => ({ id: test.id, message: reasonOf(test) })) };
  } finally {
    copy.checkout(request.tree);
  }
}
