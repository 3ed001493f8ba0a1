// Generated from scripts/plan/command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { action } from "../shared/command.js";
import { InputError, Refusal } from "../shared/errors.js";
import { withLock } from "../shared/lock.js";
import { count, oneLine, paragraphs, shortList } from "../shared/markdown.js";
import { findProjectRoot, isInside, projectRoot } from "../shared/workspace.js";
import { approveCurrent } from "./approval.js";
import { checkPlan } from "./check.js";
import { describeFindings, isError } from "./finding.js";
import { nextStep } from "./next.js";
import { currentStep, progressOf } from "./progress.js";
import { fencedGraph, taskGraph, traceTable } from "./report.js";
import { startPlan } from "./start.js";
import { TRACK_NAMES } from "./steps.js";
import { PLANS_FOLDER, findFolder, folderAt, isPlan, planNames } from "./store.js";
function chooseFolder(cwd, given) {
  if (given !== void 0) return findFolder(cwd, given);
  const root = findProjectRoot(cwd) ?? cwd;
  const folders = planNames(root).map((name) => folderAt(root, path.join(root, PLANS_FOLDER, name)));
  const unfinished = () => folders.filter((folder) => isPlan(folder) && currentStep(progressOf(folder)));
  const candidates = folders.length === 1 ? folders : folders.filter(({ dir }) => isInside(dir, cwd));
  const [chosen, rival] = candidates.length > 0 ? candidates : unfinished();
  if (chosen && !rival) return chosen;
  if (folders.length === 0) throw new InputError(`There is no plan in ${PLANS_FOLDER}/. Begin one with \`ring plan start\`, or name a folder.`);
  throw new InputError(`Name the plan: ${shortList((rival ? unfinished() : folders).map(({ name }) => name), 20)}.`);
}
function withPlan(cwd, given, work) {
  const root = projectRoot(cwd);
  const { dir, label } = chooseFolder(cwd, given);
  if (!isInside(root, dir)) throw new InputError(`${label} is outside this project.`);
  return withLock(root, "plan", () => {
    const folder = folderAt(root, dir);
    if (isPlan(folder)) return work(folder);
    throw new Refusal(`${label} has no plan.json, so it has no steps. \`ring plan check\` reads it as it is; \`ring plan start ${folder.name}\` takes it up.`);
  });
}
function resultOf(next2, note) {
  return { text: paragraphs(note, next2.instructions), json: next2 };
}
const start = action({
  summary: "Begin a plan in docs/pre-dev/, or resume it",
  usage: "NAME [--track single|feature|full] [--idea TEXT]",
  options: { track: { type: "string", choices: TRACK_NAMES }, idea: { type: "string" } },
  positionals: [1, 1],
  preApproved: true,
  run({ cwd, positionals: [feature = ""], options }) {
    const root = projectRoot(cwd);
    return withLock(root, "plan", () => {
      const { plan, note } = startPlan(root, feature, options);
      return resultOf(nextStep(plan), note);
    });
  }
});
const next = action({
  summary: "Check the current document and print the one next step",
  usage: "[NAME] [--skip-unanswered]",
  options: { "skip-unanswered": { type: "boolean" } },
  positionals: [0, 1],
  preApproved: true,
  run: ({ cwd, positionals: [name], options }) => withPlan(cwd, name, (plan) => resultOf(nextStep(plan, { giveUpResearch: options["skip-unanswered"] })))
});
const approve = action({
  summary: "Record the user's approval of the current document",
  usage: "[NAME]",
  positionals: [0, 1],
  preApproved: true,
  run: ({ cwd, positionals: [name] }) => withPlan(cwd, name, (plan) => {
    const { step, approved } = approveCurrent(plan);
    return resultOf(nextStep(approved), `Approved: ${step.file}`);
  })
});
const list = action({
  summary: "List the plans and where each stands",
  preApproved: true,
  run({ cwd }) {
    const root = findProjectRoot(cwd) ?? cwd;
    const plans = planNames(root).map((name) => {
      const folder = folderAt(root, path.join(root, PLANS_FOLDER, name));
      if (!isPlan(folder)) return { name, status: "written by hand" };
      const current = currentStep(progressOf(folder));
      return { name, status: current ? `at ${current.step} (${current.state})` : "approved", track: folder.record.track, idea: folder.record.idea };
    });
    const rows = plans.map(({ name, status, track, idea }) => `${name}: ${status}${track ? `; ${track} track; ${oneLine(idea, 100)}` : ""}`);
    return { text: rows.join("\n") || "No plans.", json: { plans } };
  }
});
const check = action({
  summary: "Trace requirements to tasks; find placeholders, bad dependencies and stale approvals",
  usage: "[NAME|FOLDER]",
  positionals: [0, 1],
  preApproved: true,
  run({ cwd, positionals: [name] }) {
    const folder = chooseFolder(cwd, name);
    const { findings, trace, tasks, steps } = checkPlan(folder);
    const errors = findings.filter(isError).length;
    const verdict = errors > 0 ? `${folder.label}: ${count(errors, "error")}.` : `${folder.label} holds: ${count(trace.length, "requirement")}, ${count(tasks.length, "task")}.`;
    return {
      text: paragraphs(traceTable(trace), fencedGraph(tasks), describeFindings(findings), verdict),
      json: {
        plan: folder.label,
        ok: errors === 0,
        findings,
        requirements: trace,
        order: tasks.map(({ id }) => id),
        mermaid: taskGraph(tasks),
        steps: steps.map(({ step, file, state }) => ({ step, file, state }))
      },
      exitCode: errors > 0 ? 1 : 0
    };
  }
});
export const command = { summary: "Plan a feature step by step, and check the plan", subcommands: { start, next, approve, list, check } };
