import { VERIFIER, reviewStatus, runProofs, shortName, startReview } from '../../review/api.js';
import { isWorking, wasRejected } from '../../../agents/briefs/store.js';
import { bullets, count, fenced, oneLine, paragraphs } from '../../../shared/markdown.js';
import { s } from '../../../shared/schema.js';
import { diffText } from '../../../git/tree.js';
import { answersOf } from '../answers.js';
import { taskInPlan } from '../brief-text.js';
import type { UnitContext } from '../context.js';
import { packagesOf } from '../settings.js';
import type { Cycle } from '../state.js';
import { testNotes } from '../test-checks-text.js';
import { findingsForEngineer, unmetProofs } from './review-proofs.js';
import type { Gate } from './outcome.js';

const MAX_RED_DIFF_CHARACTERS = 8_000;

function reviewIdOf({ id, current }: Cycle): string {
  return `${id}-u${current + 1}`;
}

export const review: Gate = async (context) => {
  const { root, cycle, unit, base, tree, standardsDir } = context;
  const id = reviewIdOf(cycle);
  const { settings } = cycle;
  // A gate that is run alone has no suite for a test to join.
  const prove = cycle.steps.includes('green');
  let status = await startReview(root, {
    id,
    base,
    tree,
    standardsDir,
    requirements: taskInPlan(cycle, unit),
    context: cycle.prompt,
    pool: settings.review_pool ?? (cycle.kind === 'quick' ? 'lean' : 'focused'),
    prove,
    notes: notesFor(context),
  });
  if (prove && context.mayRunCode && status.untried.length > 0) {
    await runProofs(root, id, { packages: packagesOf(settings), timeoutSeconds: settings.timeout_seconds });
    status = reviewStatus(root, id);
  }
  unit.findings = status.findings.map(({ id: findingId, severity, file, line, title, fate, failure }) => ({
    id: findingId,
    severity,
    file,
    line,
    title,
    fate,
    failure: oneLine(failure, 300),
  }));
  const own = answersOf(root, unit, ['engineer', 'sre', 'qa'], s.unknown()).map(({ brief, relayed }) => ({ name: brief.agent, relayed }));
  unit.relayed = [
    ...new Set(
      [...own, ...status.reviewers, { name: VERIFIER, ...status.verifier }].filter(({ relayed }) => relayed).map(({ name }) => name),
    ),
  ];
  const answered = status.reviewers.filter(({ state }) => state === 'answered');
  if (prove && status.verdict === 'FAIL' && status.untried.length > 0 && !status.verifierBrief)
    return { kind: 'waiting', briefs: [], problems: [`The tests for ${status.untried.join(', ')} have yet to run.`] };
  const unmet = prove && context.mayRunCode ? await unmetProofs(context, status) : undefined;
  if (unmet) return unmet;
  switch (status.verdict) {
    case 'PASS': {
      const isQuick = cycle.kind === 'quick';
      const idle = isQuick ? 0 : status.reviewers.length - answered.length;
      const who = isQuick ? ` (${answered.map(({ name }) => shortName(name)).join(', ')})` : '';
      const summary = `${count(answered.length, 'reviewer')}${who} found nothing blocking${idle > 0 ? `; ${idle} not applicable` : ''}`;
      return { kind: 'passed', summary, log: status.report };
    }
    case 'FAIL': {
      const shown = status.blocking
        .slice(0, 5)
        .map(({ id: findingId, severity, file, line, title }) => `${findingId} ${severity} ${file}:${line} ${oneLine(title, 100)}`);
      const problems = [...shown, `${count(status.blocking.length, 'finding blocks', 'findings block')}. Full report: ${status.report}`];
      const { verifierBrief } = status;
      // The verifier is asked once. If it gives no answer, the findings go to the engineer as they are.
      const wasAsked = cycle.pending?.briefs.some((brief) => brief.id === verifierBrief?.id && !isWorking(root, brief.id));
      if (verifierBrief && !wasAsked && !cycle.pending?.role)
        return {
          kind: 'waiting',
          briefs: [verifierBrief],
          problems: [...problems, 'The verifier checks them before the engineer gets them.'],
        };
      return {
        kind: 'failed',
        role: 'engineer',
        problems,
        detail: findingsForEngineer(root, status.blocking),
      };
    }
    case 'NEEDS_DISCUSSION':
      return {
        kind: 'ask',
        question: `${status.summary}\nRecord each answer with \`ring review resolve Q1 --keep|--change --reason "…" --review ${id}\`.`,
      };
    case 'STALE':
      return { kind: 'waiting', briefs: [], problems: ['The code changed while the review was being opened.'] };
    case 'INCOMPLETE': {
      const isUnderWay = answered.length > 0 || status.pending.some((brief) => wasRejected(root, brief.id));
      const missing = status.reviewers.filter(({ state }) => state === 'pending').map(({ name, reason }) => `${name}: ${reason}.`);
      return { kind: 'waiting', briefs: status.pending, problems: isUnderWay ? missing : [] };
    }
  }
};

/** What the earlier gates saw but cannot judge. */
function notesFor({ root, unit, tree }: UnitContext): string {
  const { red_edited: edited = [], removed_tests: removed = [], criteria, notes, steps, type } = unit;
  const diff = edited.length > 0 && steps.red?.tree ? diffText(root, steps.red.tree, tree, { paths: edited }) : '';
  const cut =
    diff.length > MAX_RED_DIFF_CHARACTERS ? `\n(The first ${MAX_RED_DIFF_CHARACTERS} characters. The files: ${edited.join(', ')}.)` : '';
  return paragraphs(
    notes.length > 0 &&
      `The user added this during the unit. It is part of the requirements, so check that it is met and tested:\n${fenced(bullets(notes.map(({ text }) => text)))}`,
    steps.red?.status === 'not_applicable' && `This is a ${type} task, so it had no red phase. A change of behaviour in it is a finding.`,
    diff &&
      `${unit.tests_only_grew ? 'These test files grew after the red step' : 'These tests were edited after they were seen to fail'}. Check that no assertion got weaker:\n${fenced(diff.slice(0, MAX_RED_DIFF_CHARACTERS), 'diff')}${cut}`,
    removed.length > 0 &&
      `Tests that passed before and are now gone or skipped, with the reason given:\n${fenced(bullets(removed.slice(0, 40).map(({ test, reason }) => `${test}: ${reason}`)))}`,
    testNotes(unit),
    `Ring saw the tests pass. Check that these really prove each criterion:\n${fenced(bullets(criteria.map(({ id, tests, inspected }) => `${id}: ${tests?.join('; ') ?? inspected}`)))}`,
  );
}
