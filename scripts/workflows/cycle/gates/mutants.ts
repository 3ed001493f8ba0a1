// Gate 3's last check: do the tests notice small faults in the changed lines?
import { isAnswered, wasRejected } from '../../../agents/briefs/store.js';
import { challengeTests } from '../../../evidence/challenge/challenge.js';
import { killedPercent } from '../../../evidence/challenge/format.js';
import type { LineCoverage } from '../../../evidence/coverage-file.js';
import { CONFIG_FILE } from '../../../project/config.js';
import type { TestRun } from '../../../project/runners/results.js';
import { bullets, count, fenced, oneLine, paragraphs, shortList } from '../../../shared/markdown.js';
import { answersOf, testClaimsSchema } from '../answers.js';
import type { UnitContext } from '../context.js';
import { describeFault } from '../test-checks-text.js';
import type { TestChecks } from '../test-checks-format.js';
import { askForTime, withinBudget } from './checks-budget.js';
import { onlyTestsAddedSince } from './final-run.js';
import type { Outcome } from './outcome.js';

type Mutants = NonNullable<TestChecks['mutants']>;

/** Of the time that is left. The rest is kept for the survivors after the analyst's turn, and for edits after the review. */
const [FIRST_SHARE, LATER_SHARE] = [0.6, 0.8];
const MOST_FAULTS_IN_BRIEF = 40;
const ASK_ANALYST =
  'Ring made each of these faults in a scratch copy, and all tests still passed. Add a test that fails with the fault. ' +
  'Where no test should, add `"missed_faults": [{"at": "FILE:LINE", "reason": "…"}]` to your answer. The user sees those that remain.';

/** Undefined when the gate may open. */
export async function mutantsOutcome(context: UnitContext, run: TestRun, coverage: LineCoverage | undefined): Promise<Outcome | undefined> {
  const { root, cycle, unit } = context;
  const checks = (unit.test_checks ??= {});
  const before = checks.mutants;
  if (!context.isCurrent(before?.tree)) checks.mutants = await tryFaults(context, run, coverage);
  const mutants = checks.mutants as Mutants;
  addReasons(context, mutants);
  const faults = mutants.survived.map(describeFault);
  const detail = paragraphs(ASK_ANALYST, fenced(bullets(faults.slice(0, MOST_FAULTS_IN_BRIEF))));
  const missed = `The tests miss ${count(faults.length, 'fault')} in the changed lines: ${shortList(faults, 3)}.`;
  if (faults.length > 0 && checks.analyst_brief === undefined) {
    checks.analyst_brief = unit.briefs.length;
    return { kind: 'failed', role: 'qa', problems: [missed], detail, free: true };
  }
  const brief = unit.briefs[checks.analyst_brief ?? -1];
  if (brief && cycle.pending?.briefs[0]?.id === brief.id && !isAnswered(root, brief.id) && !wasRejected(root, brief.id))
    return { kind: 'waiting', briefs: [brief], problems: [] };

  const { mutation_threshold: threshold } = cycle.settings;
  const percent = killedPercent(mutants);
  if (!threshold) return undefined;
  // A fault that the tests missed must not drop out of the percentage for lack of time.
  if (mutants.not_retried || (percent === undefined && mutants.not_run)) {
    checks.mutants = context.isCurrent(before?.tree) || before?.not_retried ? undefined : before;
    const lack = mutants.not_retried ? `${count(mutants.not_retried, 'missed fault')} could not be tried again` : 'no fault was tried';
    const ways = `Resume to have Ring try again past its time budget, or remove it from ${CONFIG_FILE} and resume with --reload.`;
    return askForTime(context, `mutation_threshold is set, but ${lack}. ${mutants.not_run} ${ways}`);
  }
  if ((percent ?? 100) >= threshold) return undefined;
  return {
    kind: 'failed',
    role: 'qa',
    problems: [`The tests catch ${percent}% of the faults; ${threshold}% must be caught. ${missed}`],
    detail,
  };
}

async function tryFaults(context: UnitContext, run: TestRun, coverage: LineCoverage | undefined): Promise<Mutants> {
  const { tree, unit, cycle } = context;
  const none = { tree, killed: 0, untried: 0, survived: [] };
  if (context.changedSources().length === 0) return none;
  if (cycle.settings.mutation === false) return { ...none, not_run: 'RING_MUTATION=0 turned it off.' };
  const { mutants: last, analyst_brief: sent } = unit.test_checks ?? {};
  // More tests cannot bring a caught fault back.
  const earlier = last && killedPercent(last) !== undefined && onlyTestsAddedSince(context, last.tree) ? last : undefined;
  if (earlier?.survived.length === 0) return { ...earlier, tree };

  const { mutants } = await withinBudget(context, run, sent === undefined ? FIRST_SHARE : LATER_SHARE, (request) =>
    challengeTests({ ...request, coverage, checks: ['mutants'], onlyMutants: earlier?.survived }),
  );
  const survived = mutants.survived.map(({ file, line, change }) => ({ file, line, change }));
  if (!earlier) return { ...mutants, tree, survived };
  return {
    ...{ tree, survived },
    not_run: mutants.not_run ?? earlier.not_run,
    killed: mutants.killed + earlier.killed,
    untried: mutants.untried + earlier.untried,
    not_retried: mutants.untried + (earlier.not_retried ?? 0) || undefined,
  };
}

/** A reason names a line, so it is valid only while that file is as the analyst saw it. */
function addReasons(context: UnitContext, { survived }: Mutants): void {
  for (const { brief, value } of answersOf(context.root, context.unit, ['qa'], testClaimsSchema)) {
    for (const { at, reason } of value.missed_faults ?? []) {
      const faults = survived.filter(({ file, line }) => `${at} `.replace(/^(.+?:\d+)\D.*/s, '$1') === `${file}:${line}`);
      for (const fault of faults)
        if (!context.changes(brief.tree).some(({ path }) => path === fault.file)) fault.reason = oneLine(reason, 300);
    }
  }
}
