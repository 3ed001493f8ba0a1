// Generated from scripts/simplify/progress.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import path from "node:path";
import { Codebase, auditTarget, awaitExplorers, currentRun, fileOf, firstLines, placeOf, writePlan } from "../scan/api.js";
import { writeJson } from "../shared/atomic-file.js";
import { InputError } from "../shared/errors.js";
import { count, oneLine, shortList } from "../shared/markdown.js";
import { s } from "../shared/schema.js";
import { closestMatch } from "../shared/similarity.js";
import { readJson } from "../shared/text-file.js";
import { validated } from "../shared/validate.js";
import { relativePath } from "../shared/workspace.js";
import { advanceRun, describeState, runFolder, statusOf } from "../sweep/api.js";
import { settingsSchema } from "./formats.js";
import { Judge, isBranchSmell } from "./judge.js";
import { KEEP_FILE, remember } from "./keep-list.js";
import { itemById, listsOf } from "./lists.js";
import { chainsOf, orderKills } from "./order.js";
import { headlineOf, renderReport } from "./report.js";
import { risksOf } from "./risks.js";
import { batchBranchLines, taskIdOf, tasksOf } from "./tasks.js";
export const KIND = "simplify";
export async function resume(cwd, options) {
  const { root } = auditTarget(cwd, void 0);
  const run = currentRun(root, KIND);
  return advance(await judgeOf(root, run), run, options);
}
async function judgeOf(root, run) {
  return new Judge(root, validated(settingsSchema, run.data, `The run ${run.id}`), await Codebase.load(root));
}
export async function advance(judge, { id }, { notes, finish = false, approve = [] }) {
  const progress = await advanceRun(judge.root, id, { vet: (finding) => judge.refusalOf(finding), dispatch: !finish });
  return progress.pending.length > 0 ? awaitExplorers(progress, notes) : conclude(judge, progress, approve);
}
function conclude(judge, progress, approve) {
  const { root, settings, code } = judge;
  const { run, complete, angles } = progress;
  const approvals = path.join(runFolder(root, run.id), "approved.json");
  const earlier = fs.existsSync(approvals) ? validated(s.array(s.text()), readJson(approvals), "approved.json") : [];
  const approved = [.../* @__PURE__ */ new Set([...earlier, ...approve.map((id) => id.toUpperCase())])];
  const lists = listsOf(judge, progress, approved);
  const ordered = orderKills(code, lists.kill);
  const [steps, chains] = [batchBranchLines(ordered), chainsOf(ordered)];
  const plan = { ...lists, remembered: judge.kept, steps, chains, risks: risksOf(judge, steps, chains) };
  const tasks = tasksOf(steps, plan.risks, settings);
  const outputs = writePlan(root, progress, { report: renderReport(progress, plan, settings), tasks, dir: `docs/refactor/${run.id}` });
  writeJson(approvals, approved);
  remember(root, lists.keep);
  const shown = (label, items) => firstLines(items.map((item) => oneLine(`${label} ${item.id} ${item.name} ${placeOf(item)} (${item.smell})`, 200)));
  const refused = angles.flatMap(({ rejections }) => rejections);
  const lines = [
    headlineOf(progress, plan),
    ...angles.filter(({ state }) => state === "not-checked").map((angle) => oneLine(`${angle.title}: ${describeState(angle)}`)),
    ...shown("Kill", lists.kill),
    ...shown("Review", lists.review),
    refused.length > 0 && `Ring refused ${count(refused.length, "finding")}; the report says why.`,
    `Report: ${outputs.report}`,
    outputs.tasks ? `Task file: ${outputs.tasks} (${count(tasks.length, "task")})` : "No task file: there is nothing to kill.",
    lists.keep.length > 0 && `Added ${lists.keep.length} to ${KEEP_FILE}. It is the team's to commit.`
  ];
  const plainItem = ({ targets, ...item }) => ({ ...item, declarations: targets.map(({ label }) => label) });
  return {
    text: lines.filter(Boolean).join("\n"),
    json: {
      run: run.id,
      complete,
      kill: lists.kill.map(plainItem),
      review: lists.review.map(plainItem),
      keep: [...lists.keep, ...judge.kept],
      chains: chains.map((chain) => ({ terminal: chain.terminal, tasks: chain.steps.map((step) => taskIdOf(steps, step)) })),
      risks: plan.risks,
      refused,
      dispatch: [],
      ...outputs
    },
    exitCode: complete ? 0 : 1
  };
}
async function declarationsOfItem(root, id) {
  const run = currentRun(root, KIND);
  const judge = await judgeOf(root, run);
  const item = itemById(judge, statusOf(root, run), id);
  if (isBranchSmell(item))
    throw new InputError(`${id} is a line of the branch, and the keep list holds declarations. Leave it, or take it out of the task file.`);
  const { name, file, targets } = item;
  return targets.length > 0 ? targets.map((symbol) => ({ name: symbol.label, file: fileOf(symbol) })) : [{ name, file }];
}
async function declarationAt(root, cwd, target) {
  const [, typedFile, name] = /^(.+)#([^#]+)$/.exec(target) ?? [];
  if (typedFile === void 0 || name === void 0)
    throw new InputError("Name what to keep by its id in the report, or as FILE#Name, such as store/store.go#Store.");
  const fromHere = path.resolve(fs.realpathSync(cwd), typedFile);
  const file = relativePath(root, fs.existsSync(fromHere) ? fromHere : typedFile);
  const declared = (await Codebase.load(root)).declaredIn(file).map(({ label }) => label);
  if (!declared.includes(name)) {
    const meant = closestMatch(name, declared);
    throw new InputError(
      declared.length > 0 ? `${file} declares no ${name}.${meant ? ` Did you mean ${meant}?` : ""}` : `${file} is no Go or TypeScript file of this project.`
    );
  }
  return { name, file };
}
export async function keepByDecision(cwd, target, reason) {
  const { root } = auditTarget(cwd, void 0);
  const declared = /^[FR]-\d+$/i.test(target) ? await declarationsOfItem(root, target.toUpperCase()) : [await declarationAt(root, cwd, target)];
  const entries = declared.map((each) => ({ ...each, ground: "team-decision", reason }));
  remember(root, entries);
  const names = oneLine(shortList(entries.map(({ name }) => name)));
  return {
    text: `Added ${names} to ${KEEP_FILE}. \`ring simplify report\` brings the report and the tasks up to date.`,
    json: { ...entries[0], kept: entries }
  };
}
