// Generated from scripts/audits/simplify/keep-decision.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { Codebase, fileOf } from "../../code/scan/api.js";
import { auditTarget, currentRun } from "../audit-run.js";
import { InputError } from "../../shared/errors.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { closestMatch } from "../../shared/similarity.js";
import { relativePath } from "../../shared/workspace.js";
import { statusOf } from "../../agents/explorers/api.js";
import { isBranchSmell } from "./judge.js";
import { KEEP_FILE, remember } from "./keep-list.js";
import { itemById } from "./lists.js";
import { KIND, judgeOf } from "./progress.js";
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
      declared.length > 0 ? `${file} declares no ${name}.${meant ? ` Did you mean ${meant}?` : ""}` : `${file} is not a Go or TypeScript file of this project.`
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
