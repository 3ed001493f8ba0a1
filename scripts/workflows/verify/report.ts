import { emptyChallenge, killedPercent, type Challenge } from '../../evidence/challenge/format.js';
import { count, shortList } from '../../shared/markdown.js';

export interface Evidence {
  tests: {
    /** The tests that the change wrote or edited. */
    changed: string[];
    fail_without_change: string[];
    /** Those of `fail_without_change` that do not compile, load or finish there. */
    not_loaded: string[];
    /** On the branch as it is. */
    failing: string[];
    failing_on_base_too: string[];
    not_run?: string;
  };
  old_tests: Challenge['old_tests'];
  coverage: { percent: number | null; covered: number; total: number; uncovered: { file: string; line: number }[]; not_run?: string };
  mutants: Challenge['mutants'];
}

export interface Report extends Evidence {
  verdict: 'pass' | 'fail' | 'untested' | 'inconclusive';
  reasons: string[];
  /** The commit that the change is measured from. */
  base: string;
  /** The source files whose code changed. */
  sources: string[];
  log?: string;
}

export interface Demands {
  refactor: boolean;
  minCoverage?: number;
  minKilled?: number;
}

export function noEvidence(): Evidence {
  const { old_tests, mutants } = emptyChallenge();
  const tests = { changed: [], fail_without_change: [], not_loaded: [], failing: [], failing_on_base_too: [] };
  return { tests, old_tests, coverage: { percent: null, covered: 0, total: 0, uncovered: [] }, mutants };
}

export function provesNothing({ tests }: Evidence): boolean {
  return tests.changed.length > 0 && tests.fail_without_change.length === 0 && !tests.not_run;
}

/** `asksNothingNew` says that the edited tests gained no test, assertion or value. */
export function judge(evidence: Evidence, demands: Demands, asksNothingNew: boolean): Pick<Report, 'verdict' | 'reasons'> {
  const { tests, old_tests } = evidence;
  // A test may go with the feature that it tested. One that stays, and whose old text fails, was weakened.
  const wasWeakened = old_tests.failing.some(({ id }) => tests.changed.includes(id));
  const onlyTidiesTests = asksNothingNew && !wasWeakened && !old_tests.not_run;
  const failures = [
    tests.failing.length > 0 && `Tests fail on this branch: ${shortList(tests.failing, 3)}.`,
    provesNothing(evidence) &&
      !demands.refactor &&
      !onlyTidiesTests &&
      'Every new or edited test passes without the change too, so none of them tests it. Add one that fails on the old code. If behaviour is meant to stay the same, pass --refactor.',
    ...missedThresholds(evidence, demands),
  ].filter((reason) => reason !== false);
  if (failures.length > 0) return { verdict: 'fail', reasons: failures };
  if (demands.refactor) {
    const doubts = old_tests.failing.length > 0 ? [`But it changes what ${count(old_tests.failing.length, 'old test')} checked.`] : [];
    const reason = old_tests.not_run && `Ring could not check that the old tests still pass. ${old_tests.not_run}`;
    return reason
      ? { verdict: 'inconclusive', reasons: [reason] }
      : { verdict: 'pass', reasons: ['It is a declared refactoring, so no test has to fail without it.', ...doubts] };
  }
  if (tests.not_run)
    return { verdict: 'inconclusive', reasons: [`Ring could not check that a test fails without the change. ${tests.not_run}`] };
  if (tests.changed.length === 0) return { verdict: 'untested', reasons: ['The code changed, and no test was added or edited.'] };
  if (onlyTidiesTests) {
    const reason = 'The edited tests check nothing new. That suits a refactoring or a removal, but a fix needs a test.';
    return { verdict: 'untested', reasons: [reason] };
  }
  const failing = tests.fail_without_change.length;
  return { verdict: 'pass', reasons: [`${count(failing, 'test')} ${failing === 1 ? 'fails' : 'fail'} without the change.`] };
}

/** A threshold that could not be measured is missed. */
function missedThresholds({ coverage, mutants }: Evidence, { minCoverage, minKilled }: Demands): string[] {
  const missed = (what: string, percent: number | null | undefined, least = 0, notRun?: string): string[] => {
    if (typeof percent === 'number') return percent < least ? [`${percent}% of ${what}, and ${least}% is required.`] : [];
    return least > 0 && notRun ? [`It is required that ${least}% of ${what}, and that could not be measured. ${notRun}`] : [];
  };
  return [
    ...missed('the changed lines are covered', coverage.percent, minCoverage, coverage.not_run),
    ...missed('the faults are caught', killedPercent(mutants), minKilled, mutants.not_run),
  ];
}

export function uncoveredRanges({ coverage }: Evidence): { file: string; line: number; endLine: number }[] {
  const ranges: ReturnType<typeof uncoveredRanges> = [];
  for (const { file, line } of coverage.uncovered) {
    const last = ranges.at(-1);
    if (last?.file === file && last.endLine === line - 1) last.endLine = line;
    else ranges.push({ file, line, endLine: line });
  }
  return ranges;
}
