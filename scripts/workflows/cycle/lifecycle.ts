import { Refusal } from '../../shared/errors.js';
import { git, splitNul } from '../../git/git.js';
import { count } from '../../shared/markdown.js';
import { leftOutFiles } from '../../git/tree.js';
import { askUser } from '../../agents/user-consent.js';
import { isInside } from '../../shared/workspace.js';
import { PROJECT_RULES_FILE } from '../../standards/api.js';
import type { UnitContext } from './context.js';
import { describeLoadErrors, names, seeLog } from './gates/run-problems.js';
import { whyNoTestFound } from '../../evidence/no-test-found.js';
import { whyNoTestLoads } from '../../project/trouble.js';
import { SET_UP_TASK } from './readiness.js';
import { packagesOf } from './settings.js';
import { now, type Cycle } from './state.js';
import { STATE_FILES } from './store.js';
import { isFailing, type TestRun } from '../../project/runners/results.js';

/** Notes the tree and the tests as they are before any work on the unit. Returns what is worth telling. */
export async function beginUnit(context: UnitContext): Promise<string[]> {
  const { unit, cycle } = context;
  const lines: string[] = [];
  if (cycle.steps.includes('green')) {
    const run = await context.takeBaseline();
    // A chore may be the very thing that makes the tests load.
    const isExcused = unit.id === SET_UP_TASK || (unit.type === 'chore' && !run.fault);
    const trouble = !isExcused && whyNoTestLoads(context.root, packagesOf(cycle.settings), run);
    if (trouble) throw new Refusal(`Ring cannot run the tests, so ${unit.id} cannot begin. ${trouble} ${seeLog(run)}`);
    if (run.fault && !isExcused) lines.push(`Warning: a unit that affects these packages cannot pass. ${run.fault}`);
    const unfound = cycle.current === 0 && !isExcused && whyNoTestFound(context.root, packagesOf(cycle.settings), run);
    if (unfound) lines.push(`Warning: ${unfound} ${seeLog(run)}`);
    const faults = faultsOf(run);
    if (unit.type === 'refactor') refuseUnsafeRefactor(unit.id, run, faults);
    if (faults && cycle.current === 0) lines.push(`Before any work, ${faults}. That counts neither for nor against a unit. ${seeLog(run)}`);
  }
  unit.status = 'active';
  // An edit made between two units of one commit would land in it, so it has to face the gates with this unit.
  unit.base ??= (cycle.commit_base && cycle.units[cycle.current - 1]?.steps.validation?.tree) ?? context.tree;
  cycle.commit_base ??= unit.base;
  return lines;
}

function faultsOf({ cases, loadErrors }: TestRun): string {
  const failing = cases.filter(isFailing);
  const faults = [
    failing.length > 0 && `${count(failing.length, 'test fails', 'tests fail')} (${names(failing)})`,
    loadErrors.length > 0 && describeLoadErrors(loadErrors),
  ];
  return faults.filter(Boolean).join(', and ');
}

function refuseUnsafeRefactor(id: string, run: TestRun, faults: string): void {
  const reason = faults || (run.cases.some(({ status }) => status === 'passed') ? '' : 'no test passes, so nothing checks the behaviour');
  if (!reason) return;
  throw new Refusal(
    `${id} is a refactoring, so the tests must pass before it begins, but ${reason}. ` +
      `Fix or add tests first (a task of type chore can), or narrow test_command. ${seeLog(run)}`,
  );
}

/** `needsUser` is false for a pause that the user asked for: whoever they tell may end that one. */
export function pauseCycle(root: string, cycle: Cycle, reason: string, needsUser = true): void {
  cycle.status = 'paused';
  cycle.pause = { at: askUser(root), reason, needs_user: needsUser };
  cycle.events.push({ at: now(), text: `Paused: ${reason.split('\n', 1)[0]}` });
}

/** Returns a line on the documents that the cycle leaves uncommitted, if there are any. */
export function endCycle(root: string, cycle: Cycle, status: 'completed' | 'cancelled'): string[] {
  cycle.status = status;
  delete cycle.pending;
  delete cycle.pause;
  delete cycle.question;
  const leftOut = leftOutFiles(root);
  if (leftOut.length > 0) cycle.events.push({ at: now(), text: `Left out of the gates and commits: ${leftOut.slice(0, 20).join(', ')}` });
  const plan = /^.*docs\/(pre-dev|refactor)\/[^/]+\//.exec(cycle.source ?? '')?.[0] ?? cycle.source ?? '..';
  const documents = [PROJECT_RULES_FILE, plan, STATE_FILES[cycle.kind]].filter((file) => isInside(root, file));
  const untracked = splitNul(git(root, ['--literal-pathspecs', 'ls-files', '-z', '--others', '--exclude-standard', '--', ...documents]));
  if (cycle.kind === 'gate' || untracked.length === 0) return [];
  const named = new Set(untracked.map((file) => (file.startsWith(plan) ? plan : file)));
  return [
    `Left for the user to commit or have git ignore: ${[...named].join(', ')}. Rules and plans belong in git; the state file need not be.`,
  ];
}
