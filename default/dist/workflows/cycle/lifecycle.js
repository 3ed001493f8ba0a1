// Generated from scripts/workflows/cycle/lifecycle.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { git, splitNul } from "../../git/git.js";
import { count } from "../../shared/markdown.js";
import { leftOutFiles } from "../../git/tree.js";
import { askUser } from "../../agents/user-consent.js";
import { isInside } from "../../shared/workspace.js";
import { PROJECT_RULES_FILE } from "../../standards/api.js";
import { describeLoadErrors, names, seeLog } from "./gates/run-problems.js";
import { whyNoTestFound } from "../../evidence/no-test-found.js";
import { whyNoTestLoads } from "../../project/trouble.js";
import { SET_UP_TASK } from "./readiness.js";
import { packagesOf } from "./settings.js";
import { now } from "./state.js";
import { STATE_FILES } from "./store.js";
import { isFailing } from "../../project/runners/results.js";
export async function beginUnit(context) {
  const { unit, cycle } = context;
  const lines = [];
  if (cycle.steps.includes("green")) {
    const run = await context.takeBaseline();
    const isExcused = unit.id === SET_UP_TASK || unit.type === "chore" && !run.fault;
    const trouble = !isExcused && whyNoTestLoads(context.root, packagesOf(cycle.settings), run);
    if (trouble) throw new Refusal(`Ring cannot run the tests, so ${unit.id} cannot begin. ${trouble} ${seeLog(run)}`);
    if (run.fault && !isExcused) lines.push(`Warning: a unit that affects these packages cannot pass. ${run.fault}`);
    const unfound = cycle.current === 0 && !isExcused && whyNoTestFound(context.root, packagesOf(cycle.settings), run);
    if (unfound) lines.push(`Warning: ${unfound} ${seeLog(run)}`);
    const faults = faultsOf(run);
    if (unit.type === "refactor") refuseUnsafeRefactor(unit.id, run, faults);
    if (faults && cycle.current === 0) lines.push(`Before any work, ${faults}. That counts neither for nor against a unit. ${seeLog(run)}`);
  }
  unit.status = "active";
  unit.base ??= (cycle.commit_base && cycle.units[cycle.current - 1]?.steps.validation?.tree) ?? context.tree;
  cycle.commit_base ??= unit.base;
  return lines;
}
function faultsOf({ cases, loadErrors }) {
  const failing = cases.filter(isFailing);
  const faults = [
    failing.length > 0 && `${count(failing.length, "test fails", "tests fail")} (${names(failing)})`,
    loadErrors.length > 0 && describeLoadErrors(loadErrors)
  ];
  return faults.filter(Boolean).join(", and ");
}
function refuseUnsafeRefactor(id, run, faults) {
  const reason = faults || (run.cases.some(({ status }) => status === "passed") ? "" : "no test passes, so nothing checks the behaviour");
  if (!reason) return;
  throw new Refusal(
    `${id} is a refactoring, so the tests must pass before it begins, but ${reason}. Fix or add tests first (a task of type chore can), or narrow test_command. ${seeLog(run)}`
  );
}
export function pauseCycle(root, cycle, reason, needsUser = true) {
  cycle.status = "paused";
  cycle.pause = { at: askUser(root), reason, needs_user: needsUser };
  cycle.events.push({ at: now(), text: `Paused: ${reason.split("\n", 1)[0]}` });
}
export function endCycle(root, cycle, status) {
  cycle.status = status;
  delete cycle.pending;
  delete cycle.pause;
  delete cycle.question;
  const leftOut = leftOutFiles(root);
  if (leftOut.length > 0) cycle.events.push({ at: now(), text: `Left out of the gates and commits: ${leftOut.slice(0, 20).join(", ")}` });
  const plan = /^.*docs\/(pre-dev|refactor)\/[^/]+\//.exec(cycle.source ?? "")?.[0] ?? cycle.source ?? "..";
  const documents = [PROJECT_RULES_FILE, plan, STATE_FILES[cycle.kind]].filter((file) => isInside(root, file));
  const untracked = splitNul(git(root, ["--literal-pathspecs", "ls-files", "-z", "--others", "--exclude-standard", "--", ...documents]));
  if (cycle.kind === "gate" || untracked.length === 0) return [];
  const named = new Set(untracked.map((file) => file.startsWith(plan) ? plan : file));
  return [
    `Left for the user to commit or have git ignore: ${[...named].join(", ")}. Rules and plans belong in git; the state file need not be.`
  ];
}
