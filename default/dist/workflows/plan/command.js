// Generated from scripts/workflows/plan/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { withLock } from "../../shared/lock.js";
import { count, oneLine, paragraphs } from "../../shared/markdown.js";
import { findProjectRoot, isInside, projectRoot } from "../../shared/workspace.js";
import { approveSteps } from "./approval.js";
import { checkPlan } from "./check.js";
import { chooseFolder, listPlans } from "./choose.js";
import { describeFindings, isError } from "./finding.js";
import { nextStep } from "./next.js";
import { fencedGraph, taskGraph, traceTable } from "./report.js";
import { startPlan } from "./start.js";
import { STEPS, TRACK_NAMES } from "./steps.js";
import { folderAt, isPlan } from "./store.js";
function withPlan(cwd, given, work) {
  const root = projectRoot(cwd);
  const { dir, label } = chooseFolder(cwd, given);
  if (!isInside(root, dir)) throw new InputError(`${label} is outside this project.`);
  return withLock(root, "plan", () => {
    const folder = folderAt(root, dir);
    if (isPlan(folder)) return work(folder);
    throw new Refusal(
      `${label} has no plan.json, so it has no steps. \`ring plan check\` reads it as it is; \`ring plan start ${folder.name}\` adopts it.`
    );
  });
}
function resultOf(next2, note) {
  return { text: paragraphs(note, next2.instructions), json: next2 };
}
const through = { type: "string", choices: STEPS };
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
  summary: "Check the current document and print the next step",
  usage: "[NAME] [--through STEP] [--skip-unanswered]",
  options: { through, "skip-unanswered": { type: "boolean" } },
  positionals: [0, 1],
  preApproved: true,
  run: ({ cwd, positionals: [name], options }) => withPlan(cwd, name, (plan) => resultOf(nextStep(plan, { through: options.through, giveUpResearch: options["skip-unanswered"] })))
});
const approve = action({
  summary: "Record the user's approval of the current document, or of all that were shown with --through",
  usage: "[NAME] [--through STEP]",
  options: { through },
  positionals: [0, 1],
  preApproved: true,
  run: ({ cwd, positionals: [name], options }) => withPlan(cwd, name, (plan) => {
    const { steps, approved } = approveSteps(plan, options.through);
    return resultOf(nextStep(approved), `Approved: ${steps.map(({ file }) => file).join(", ")}`);
  })
});
const list = action({
  summary: "List the plans and the status of each",
  preApproved: true,
  run({ cwd }) {
    const plans = listPlans(findProjectRoot(cwd) ?? cwd);
    const rows = plans.map(
      ({ name, status, track, idea = "" }) => `${name}: ${status}${track ? `; ${track} track; ${oneLine(idea, 100)}` : ""}`
    );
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
export const command = {
  summary: "Plan a feature step by step, and check the plan",
  subcommands: { start, next, approve, list, check }
};
