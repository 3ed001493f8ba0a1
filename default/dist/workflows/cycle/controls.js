// Generated from scripts/workflows/cycle/controls.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isAnswered } from "../../agents/briefs/store.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { currentBranch } from "../../git/git.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { readTasks } from "../../project/tasks/read.js";
import { leftOutFiles, setLeftOutFiles } from "../../git/tree.js";
import { requireConsent } from "../../agents/user-consent.js";
import { relativePath } from "../../shared/workspace.js";
import { assign } from "./assign.js";
import { UnitContext } from "./context.js";
import { editsOutsideCommit } from "./gates/outside-commit.js";
import { endCycle, pauseCycle } from "./lifecycle.js";
import { advance, advanceThroughReview } from "./machine.js";
import { describeSettings, resolveSettings, withDetectedLinter } from "./settings.js";
import { saysApprove } from "./says-approve.js";
import { commandOf, currentUnit, now, stepName, waiverLines } from "./state.js";
import { saveCycle } from "./store.js";
import { whileUnfinished } from "./unfinished-agents.js";
import { chosenUnits } from "./units.js";
import { addWaivers, askToAddOrWaive, lackingIn } from "./waivers.js";
const WAIVED_STEPS = { containers: ["devops"], tracing: ["sre"], coverage: ["testing"], browser: ["devops", "sre"] };
function saved(root, cycle, ...lines) {
  saveCycle(root, cycle);
  return { lines, refused: false };
}
export async function check(root, cycle, commitSubject) {
  return cycle.status === "paused" ? { lines: [], refused: true } : whileUnfinished(root, cycle) ?? advance(root, cycle, commitSubject);
}
export async function takeReviews(root, cycle) {
  return cycle.status === "paused" ? { lines: [], refused: true } : whileUnfinished(root, cycle) ?? advanceThroughReview(root, cycle);
}
export async function approve(root, cycle, commitSubject) {
  const ring = commandOf(cycle);
  const { question } = cycle;
  if (!question || cycle.pause?.needs_user)
    throw new Refusal(`Nothing needs approval: the unit is at ${stepName(cycle.step)}. Run \`${ring} next\`.`);
  const context = new UnitContext(root, cycle);
  if (!context.isCurrent(question.tree)) {
    const files = shortList(context.changes(question.tree).map((change) => change.path));
    throw new Refusal(
      `The evidence is stale: ${files} changed since the user was asked. Run \`${ring} ${cycle.pause ? "resume" : "check"}\`.`
    );
  }
  const { via } = requireConsent(root, { since: question.at, command: `${ring} approve`, saying: { word: "approve", test: saysApprove } });
  for (const unit of cycle.units.slice(0, cycle.current + 1))
    if (unit === context.unit || !unit.approval) unit.approval = { via, at: now(), tree: context.tree };
  delete cycle.pause;
  cycle.status = "in_progress";
  saveCycle(root, cycle);
  return advance(root, cycle, commitSubject);
}
export function reject(root, cycle, reason) {
  if (cycle.step !== "validation")
    throw new Refusal(
      `Only finished work can be rejected, and the unit is at ${stepName(cycle.step)}. To give guidance: pause, then resume with --note.`
    );
  if (cycle.pause?.needs_user) requireConsent(root, { since: cycle.pause.at, command: `${commandOf(cycle)} reject` });
  if (!reason?.trim()) throw new InputError('Say what must change, with --reason "\u2026". The engineer gets it word for word.');
  const context = new UnitContext(root, cycle);
  const { unit } = context;
  unit.notes.push({ at: now(), kind: "rejection", text: reason });
  voidEvidence(cycle);
  delete cycle.pause;
  cycle.status = "in_progress";
  assign(context, { step: "validation", role: "engineer", problems: [`Sent back: ${oneLine(reason, 300)}`] });
  return saved(root, cycle);
}
export function pause(root, cycle, reason = "The user asked for a pause.") {
  if (cycle.status !== "paused") pauseCycle(root, cycle, oneLine(reason, 300), false);
  return saved(root, cycle);
}
export async function resume(root, cycle, { note, reload, wholeFiles }) {
  const unit = currentUnit(cycle);
  const { pause: paused, pending } = cycle;
  if (paused?.needs_user || reload || wholeFiles)
    requireConsent(root, { since: paused?.at ?? cycle.updated_at, command: `${commandOf(cycle)} resume` });
  const [type, lacked] = [cycle.settings.service_type, reload ? lackingIn(root, cycle) : []];
  const lines = reload ? [await reloadInputs(root, cycle)] : [];
  if (wholeFiles) cycle.commit_whole_files = true;
  if (note?.trim()) unit.notes.push({ at: now(), kind: "guidance", text: note });
  if (paused?.needs_user) for (const record of Object.values(unit.steps)) record.strikes = 0;
  delete cycle.pause;
  cycle.status = cycle.question && !unit.approval ? "awaiting_approval" : "in_progress";
  if (reload && pending?.step === "red" && unit.steps.red && !pending.briefs.some(({ id }) => isAnswered(root, id)))
    unit.steps.red.assigned = false;
  const wasBlocked = paused?.needs_user === true && pending?.briefs.every(({ id }) => isAnswered(root, id));
  if (pending && (reload || paused?.needs_user && pending.step === "review")) delete cycle.pending;
  else if (pending?.role && (note?.trim() || wasBlocked)) assign(new UnitContext(root, cycle), { ...pending, role: pending.role });
  if (cycle.settings.service_type !== type) {
    const lacking = lackingIn(root, cycle).filter((what) => !lacked.includes(what));
    lines.push(`Project: ${describeSettings(cycle.settings)}`, ...askToAddOrWaive(root, cycle, lacking));
  }
  return saved(root, cycle, ...lines);
}
async function reloadInputs(root, cycle) {
  cycle.settings = await withDetectedLinter(root, resolveSettings(root, { needsTests: cycle.settings.tests !== void 0 }));
  cycle.branch = currentBranch(root);
  const unit = currentUnit(cycle);
  if (cycle.source && cycle.kind !== "gate") {
    const taskFile = readTasks(cycle.source, root);
    const fresh = chosenUnits(taskFile, cycle.kind, cycle.range ?? {});
    const begun = cycle.units.slice(0, cycle.current + 1);
    const { title, description, type, agent, files, criteria } = fresh.find(({ id }) => id === unit.id) ?? unit;
    Object.assign(unit, { title, description, type, agent, files, criteria });
    cycle.units = [...begun, ...fresh.filter(({ id }) => !begun.some((old) => old.id === id))];
    cycle.tasks = [...new Map([...cycle.tasks, ...taskFile.tasks].map((task) => [task.id, { id: task.id, title: task.title }])).values()];
  }
  voidEvidence(cycle);
  const text = `Reloaded the config and the tasks during ${unit.id}.`;
  cycle.events.push({ at: now(), text });
  return text;
}
export async function waive(root, cycle, names, reason) {
  const steps = addWaivers(root, cycle, names, reason, cycle.started_at).flatMap((what) => WAIVED_STEPS[what]);
  if (steps.some((step) => step === cycle.pending?.step)) delete cycle.pending;
  delete cycle.question;
  if (cycle.status === "awaiting_approval") cycle.status = "in_progress";
  if (cycle.pause?.needs_user) await resume(root, cycle, {});
  return saved(root, cycle, ...waiverLines(cycle));
}
export function cancel(root, cycle) {
  endCycle(root, cycle, "cancelled");
  return saved(root, cycle);
}
export function leaveOut(root, cycle, cwd, names) {
  const files = names.map((name) => relativePath(root, path.resolve(cwd, name)));
  const context = new UnitContext(root, cycle);
  const { tracked, ignored } = editsOutsideCommit(context);
  const changed = [...context.changes(cycle.commit_base).map((change) => change.path), ...tracked.map(({ file }) => file), ...ignored];
  const unknown = files.filter((file) => !changed.includes(file));
  if (unknown.length > 0) throw new InputError(`${shortList(unknown)} is not among the unit's changes: ${shortList(changed, 20)}.`);
  const saying = {
    word: `leave out ${files.join(" ")}`,
    test: (text) => files.every((file) => text.includes(path.basename(file)))
  };
  requireConsent(root, { since: cycle.started_at, command: "ring cycle leave-out", saying });
  setLeftOutFiles(root, [...leftOutFiles(root), ...files]);
  voidEvidence(cycle);
  return saved(root, cycle, `Left out of the gates and commits until the cycle ends: ${shortList(files)}.`);
}
function voidEvidence(cycle) {
  const unit = currentUnit(cycle);
  for (const [step, record] of Object.entries(unit.steps)) if (step !== "red") record.status = "open";
  delete unit.approval;
  delete unit.browser;
  delete cycle.question;
  if (cycle.status === "awaiting_approval") cycle.status = "in_progress";
}
