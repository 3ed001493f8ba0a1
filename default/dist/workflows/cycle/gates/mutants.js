// Generated from scripts/workflows/cycle/gates/mutants.ts by `npm run compile`. Do not edit.
import { isAnswered, wasRejected } from "../../../agents/briefs/store.js";
import { challengeTests } from "../../../evidence/challenge/challenge.js";
import { killedPercent } from "../../../evidence/challenge/format.js";
import { CONFIG_FILE } from "../../../project/config.js";
import { bullets, count, fenced, oneLine, paragraphs, shortList } from "../../../shared/markdown.js";
import { answersOf, testClaimsSchema } from "../answers.js";
import { describeFault } from "../test-checks-text.js";
import { onlyTestsAddedSince } from "./final-run.js";
import { challengeRequest, checksBudget, timed } from "./test-proof.js";
const FIRST_ROUND_SHARE = 0.6;
const MOST_SECONDS = 120;
const MOST_FAULTS_IN_BRIEF = 40;
const ASK_ANALYST = 'Ring made each of these faults in a scratch copy, and all tests still passed. Add a test that fails with the fault. Where no test should, add `"missed_faults": [{"at": "FILE:LINE", "reason": "\u2026"}]` to your answer. The user sees those that remain.';
export async function mutantsOutcome(context, run, coverage) {
  const { root, cycle, unit } = context;
  const checks = unit.test_checks ??= {};
  if (!context.isCurrent(checks.mutants?.tree)) checks.mutants = await tryFaults(context, run, coverage);
  const mutants = checks.mutants;
  addReasons(context, mutants);
  const faults = mutants.survived.map(describeFault);
  const detail = paragraphs(ASK_ANALYST, fenced(bullets(faults.slice(0, MOST_FAULTS_IN_BRIEF))));
  const missed = `The tests miss ${count(faults.length, "fault")} in the changed lines: ${shortList(faults, 3)}.`;
  if (faults.length > 0 && checks.analyst_brief === void 0) {
    checks.analyst_brief = unit.briefs.length;
    return { kind: "failed", role: "qa", problems: [missed], detail, free: true };
  }
  const brief = unit.briefs[checks.analyst_brief ?? -1];
  if (brief && cycle.pending?.briefs[0]?.id === brief.id && !isAnswered(root, brief.id) && !wasRejected(root, brief.id))
    return { kind: "waiting", briefs: [brief], problems: [] };
  const { mutation_threshold: threshold } = cycle.settings;
  const percent = killedPercent(mutants);
  if (!threshold) return void 0;
  if (percent === void 0 && (mutants.not_run || mutants.untried > 0)) {
    const why = mutants.not_run ?? "The time ran out.";
    delete checks.mutants;
    delete checks.seconds;
    return {
      kind: "ask",
      question: `mutation_threshold is set, but no fault was tried. ${why} Fix that, or remove it from ${CONFIG_FILE} and resume with --reload.`
    };
  }
  if ((percent ?? 100) >= threshold) return void 0;
  return {
    kind: "failed",
    role: "qa",
    problems: [`The tests catch ${percent}% of the faults; ${threshold}% must be caught. ${missed}`],
    detail
  };
}
async function tryFaults(context, run, coverage) {
  const { tree, unit, cycle } = context;
  const none = { tree, killed: 0, untried: 0, survived: [] };
  if (context.changedSources().length === 0) return none;
  if (cycle.settings.mutation === false) return { ...none, not_run: "RING_MUTATION=0 turned it off." };
  const { mutants: last, seconds: spent = 0, analyst_brief: sent } = unit.test_checks ?? {};
  const earlier = last && !last.not_run && onlyTestsAddedSince(context, last.tree) ? last : void 0;
  if (earlier?.survived.length === 0) return { ...earlier, tree };
  const left = checksBudget(context) - (cycle.settings.mutation_threshold && sent !== void 0 ? 0 : spent);
  const request = challengeRequest(context, run, Math.min(MOST_SECONDS, sent === void 0 ? left * FIRST_ROUND_SHARE : left));
  const { mutants } = await timed(
    context,
    () => challengeTests({ ...request, coverage, checks: ["mutants"], onlyMutants: earlier?.survived })
  );
  const survived = mutants.survived.map(({ file, line, change }) => ({ file, line, change }));
  return {
    ...mutants,
    tree,
    survived,
    killed: mutants.killed + (earlier?.killed ?? 0),
    untried: mutants.untried + (earlier?.untried ?? 0)
  };
}
function addReasons(context, { survived }) {
  for (const { brief, value } of answersOf(context.root, context.unit, ["qa"], testClaimsSchema)) {
    for (const { at, reason } of value.missed_faults ?? []) {
      const faults = survived.filter(({ file, line }) => `${at} `.replace(/^(.+?:\d+)\D.*/s, "$1") === `${file}:${line}`);
      for (const fault of faults)
        if (!context.changes(brief.tree).some(({ path }) => path === fault.file)) fault.reason = oneLine(reason, 300);
    }
  }
}
