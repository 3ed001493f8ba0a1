// Runs the project's checks on the fixes, and keeps the outcome whether they pass or not.
import {
  checksBeyond,
  commandLine,
  describeCheckRun,
  failuresAmong,
  failuresOf,
  runChecks,
  type CheckChoice,
  type CheckRun,
} from '../branch/api.js';
import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { count } from '../../shared/markdown.js';
import { uncommitted } from '../../git/work-tree.js';
import { requireCheckedOut } from './checkout.js';
import { isFix, requireDecided, unmadeFixes } from './fixes.js';
import { idsOf } from './items.js';
import { failedChecksStep, nextStep } from './next.js';
import { workSnapshot } from './snapshot.js';
import { saveState, type State } from './state.js';
import { mayRun } from './trust.js';

/** How shells and make report a missing program. A test's own "Error: not found" must not match. */
const MISSING_PROGRAM =
  /^(\S*sh|make\S*): .*(: (command )?not found|command not found: \S+)$|is not recognized as an internal or external command/im;

export async function verifyFixes(root: string, state: State, choice: CheckChoice): Promise<Result> {
  requireCheckedOut(root, state);
  const fixes = requireDecided(root, state).filter(isFix);
  if (!mayRun(root, state)) throw new Refusal("The checks would run code from a fork. That is the user's decision: run `ring pr trust`.");
  const tree = workSnapshot(root, state);
  const unmade = unmadeFixes(root, state, fixes, tree);
  if (unmade.length > 0) {
    throw new Refusal(
      `Ring sees no change for ${idsOf(unmade)}. Make the fix, or say where it went: \`ring pr decide fix ID --file PATH\`.`,
    );
  }
  const before = uncommitted(root).untracked;
  const run = await runChecks(root, choice);
  const ids = fixes.map(({ id }) => id);
  const commands = run.results.map(({ command }) => command);
  const failed = failuresOf(run.results);
  const notRun = choice.commands?.length ? checksBeyond(root, choice.commands).map(commandLine) : run.not_run;
  const earlierFailures = [...(state.last_verify?.failed ?? []), ...(state.last_verify?.failed_earlier ?? [])];
  const checked: State = {
    ...state,
    unrelated: [...state.unrelated, ...uncommitted(root).untracked.filter((file) => !before.includes(file))],
    verified: run.passed ? { tree, fixes: ids, commands } : undefined,
    last_verify: {
      tree,
      passed: run.results.flatMap(({ command, outcome }) => (outcome === 'passed' ? command : [])),
      failed,
      not_run: notRun,
      failed_earlier: failuresAmong(notRun, earlierFailures),
    },
  };
  saveState(root, checked);
  const outcome = run.passed ? `Verified: ${count(ids.length, 'fix', 'fixes')}.` : 'Not verified.';
  const next = failed.length > 0 ? (wayRoundMissingTools(run) ?? failedChecksStep(failed)) : nextStep(root, checked);
  return {
    text: `${describeCheckRun(run)}\n${outcome} Next: ${next}`,
    json: { ...run, fixes: ids },
    exitCode: run.passed ? 0 : 1,
  };
}

function wayRoundMissingTools({ results }: CheckRun): string | undefined {
  const missing = results.filter(
    ({ outcome, tail }) => outcome === 'not installed' || (outcome === 'failed' && MISSING_PROGRAM.test(tail)),
  );
  if (missing.length === 0) return undefined;
  const others = results.filter((result) => !missing.includes(result)).map(({ command }) => command);
  // A line with quotes, or with a folder in brackets, cannot be pasted as it is.
  const canPaste = others.length > 0 && others.every((command) => /^[\w ./:=@+-]+$/.test(command));
  const options = (canPaste ? others : ['PROGRAM ARGS']).map((command) => `--command "${command}"`).join(' ');
  return (
    `${missing.map(({ command }) => command).join(', ')} cannot run here, because a program is missing. Ask the user whether to install it ` +
    `and verify again, or to skip it by naming every check that can run: \`ring pr verify ${options}\`. The summary lists what is left out.`
  );
}
