// The sentences about a unit's tests, for the reviewers, the approval summary and the reports.
import { bullets, count, fenced, oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import type { Unit } from './state.js';
import type { TestChecks } from './test-checks-format.js';

type Fault = NonNullable<TestChecks['mutants']>['survived'][number];

/** A gate that is closed again has results about code that has since changed. */
export function checksOf({ test_checks: checks = {}, steps }: Unit): TestChecks {
  const { exit_code_only, flaky, without_change, old_tests, unchecked_ignored, mutants } = checks;
  return {
    ...{ exit_code_only, flaky },
    ...(steps.green?.status === 'passed' && { without_change, old_tests, unchecked_ignored }),
    ...(steps.testing?.status === 'passed' && { mutants }),
  };
}

export function describeFault({ file, line, change, reason }: Fault): string {
  return `${file}:${line} ${oneLine(change, 120)}${reason ? ` (the analyst says: ${oneLine(reason, 160)})` : ''}`;
}

export function ownName(testId: string): string {
  return oneLine(testId.split(' > ').at(-1) ?? '', 60);
}

/** A test that, as it now stands, was seen to fail: on the old code or, where it needs new code to load, on red's stubs. */
export function proofLine(unit: Unit): string | undefined {
  const { failed = [], failed_in_red: failedInRed = [] } = checksOf(unit).without_change ?? {};
  const [first, second] = failed.length > 0 ? failed : failedInRed;
  if (first === undefined) return undefined;
  // Red's message is about the test as it was then.
  const message = unit.red_edited?.length ? undefined : unit.red_tests?.find(({ id }) => id === first)?.message;
  const more = second === undefined ? '' : ', and others';
  return `Failed before the ${unit.type === 'fix' ? 'fix' : 'change'}, and passes now: ${ownName(first)}${message ? ` (${oneLine(message, 120)})` : ''}${more}`;
}

/** The checks that gave no answer, or planted faults that mostly went untried. */
export function checksLacking(unit: Unit): string[] {
  const { without_change: without, old_tests: old, mutants: { killed = 0, untried = 0, survived = [] } = {} } = checksOf(unit);
  return [
    without && !proofLine(unit) && 'the final tests were not seen to fail',
    old?.not_run && 'the old versions of edited tests did not run',
    untried > killed + survived.length && `${untried} of ${count(untried + killed + survived.length, 'fault')} not tried`,
  ].filter((lack) => typeof lack === 'string');
}

/** Such as `3 of 4 faults caught, 2 untried`. */
export function faultsTally({ killed, survived, untried }: NonNullable<TestChecks['mutants']>): string | undefined {
  const tried = killed + survived.length;
  if (tried === 0) return untried > 0 ? `${count(untried, 'fault')} to plant, none tried` : undefined;
  return `${killed} of ${count(tried, 'planted fault')} caught${untried > 0 ? `, ${untried} more untried` : ''}`;
}

/** Where the evidence about the tests is weaker than the passed gates suggest. */
export function testCaveats(unit: Unit): string[] {
  const {
    exit_code_only: exitCodeOnly,
    flaky = [],
    without_change: without,
    old_tests: old,
    unchecked_ignored: ignored,
    mutants,
  } = checksOf(unit);
  const list = (label: string, items: string[] = []): string | false => items.length > 0 && `${label}: ${shortList(items, 3)}.`;
  return [
    exitCodeOnly && 'The evidence is weaker than usual: Ring could read only the exit code of the test command, not each test.',
    without?.not_run && `Did not run: the check that the tests fail without the change. ${without.not_run}`,
    without?.reason &&
      `No test was seen to fail as it now stands: the tests changed after red, and do not load without the change. The engineer says: ${without.reason}`,
    ignored && `Did not run: the check that the tests pass without ${shortList(ignored, 3)}, which git ignores. The time ran out.`,
    old?.not_run && `Did not run: the check that edited tests keep their meaning. ${old.not_run}`,
    list(
      'Behaviour that old tests checked has changed',
      old?.changed.map(({ test, reason }) => `${oneLine(test, 80)} (${oneLine(reason, 200)})`),
    ),
    mutants?.not_run &&
      `Did not run${mutants.killed + mutants.survived.length > 0 ? ' in full' : ''}: the check that the tests notice wrong code. ${mutants.not_run}` +
        (mutants.not_run.includes('time ran out') ? ' `ring verify` tries the rest, with more time.' : ''),
    mutants?.not_retried && `${count(mutants.not_retried, 'fault')} that the tests missed earlier could not be tried again.`,
    list('Faults that the tests miss', mutants?.survived.map(describeFault)),
    list(
      'Flaky tests, which failed and then passed on the same code',
      flaky.map(({ id }) => oneLine(id, 80)),
    ),
    list(
      'Lines hidden from coverage, and counted as uncovered',
      unit.coverage?.files.flatMap(({ file, hidden }) => (hidden ? `${file}:${hidden}` : [])),
    ),
    list('Not counted for coverage, as generated, tooling or excluded', unit.coverage?.exempt),
    list('Built only for another platform, so not tested here', unit.coverage?.other_platform),
  ].filter((line) => typeof line === 'string');
}

/** For the reviewers, who judge the reasons. */
export function testNotes(unit: Unit): string {
  const { old_tests: old, mutants } = checksOf(unit);
  const section = (heading: string, items: string[] = []): string | false =>
    items.length > 0 && `${heading}\n${fenced(bullets(items.slice(0, 40)))}`;
  return paragraphs(
    section(
      'These tests were edited, and their old versions fail on the new code. Check that the task calls for each change of behaviour:',
      old?.changed.map(({ test, reason }) => `${test}: ${reason}`),
    ),
    section('All tests still pass with each of these faults:', mutants?.survived.map(describeFault)),
    section('Not counted for coverage, as generated, tooling or excluded:', unit.coverage?.exempt),
    section(
      'Limits of what Ring checked:',
      testCaveats(unit).filter((line) => !/^(Behaviour that|Faults that|Not counted)/.test(line)),
    ),
  );
}
