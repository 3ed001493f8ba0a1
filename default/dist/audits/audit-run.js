// Generated from scripts/audits/audit-run.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { dispatchText, dispatchesWithId } from "../agents/briefs/store.js";
import { UsageError } from "../shared/command.js";
import { InputError, Refusal } from "../shared/errors.js";
import { folderSizes } from "../shared/folder-sizes.js";
import { fenced, oneLine, plain, shortList } from "../shared/markdown.js";
import { isVendored, languageOf } from "../project/file-kinds.js";
import { isInside, projectRoot, relativePath } from "../shared/workspace.js";
import {
  describeRepeats,
  latestRun,
  runFolder,
  summaryText,
  writeOutputs
} from "../agents/explorers/api.js";
import { listFiles } from "../code/syntax/source-files.js";
import { existingFolder } from "../code/scan/paths.js";
export function auditTarget(cwd, typed) {
  const root = fs.realpathSync(projectRoot(cwd));
  const dir = typed === void 0 ? root : existingFolder(cwd, typed);
  if (!isInside(root, dir)) throw new InputError(`${typed} is outside this project. Run the audit from inside it.`);
  return { root, scope: relativePath(root, dir) };
}
export function isInScope(scope, file) {
  return scope === "." || file.startsWith(`${scope}/`);
}
export function filesToAudit(root, scope) {
  const files = listFiles(root).filter((file) => isInScope(scope, file) && !isVendored(file));
  const sources = files.filter((file) => languageOf(file));
  if (sources.length === 0) throw new InputError(`The folder ${scope === "." ? path.basename(root) : scope} has no source code to audit.`);
  return { files, sources };
}
export function folderList(files) {
  const folders = folderSizes(files).map(([folder, size]) => oneLine(`${folder} (${size})`));
  return fenced(shortList(folders, 40));
}
export const PLANS = "docs/refactor";
export function freePlanName(root, typed, prefix) {
  if (typed !== void 0 && !/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u.test(typed))
    throw new UsageError(`--name becomes a folder: use up to 64 letters, digits, "-" and "_"; not "${typed}".`);
  const isTaken = (name2) => ["report.md", "tasks.md"].some((file) => fs.existsSync(path.join(root, PLANS, name2, file)));
  if (typed !== void 0 && isTaken(typed))
    throw new Refusal(`${PLANS}/${typed} contains an earlier plan, and Ring does not overwrite it. Choose another --name.`);
  const stem = typed ?? `${prefix}-${(/* @__PURE__ */ new Date()).toISOString().slice(0, 10)}`;
  let name = stem;
  for (let suffix = 2; isTaken(name); suffix++) name = `${stem}-${suffix}`;
  return name;
}
export function currentRun(root, kind) {
  const run = latestRun(root, kind);
  if (!run) throw new Refusal(`This project has no ${kind} run yet. Start one with \`ring ${kind} start\`.`);
  return run;
}
export function describeRun({ id, commit }, scope) {
  const at = commit ? `, at commit \`${commit.slice(0, 12)}\`` : "";
  return `Scope: ${scope === "." ? "the whole project" : plain(scope)}. Run \`${id}\`${at}.`;
}
export function saveFile(cwd, dir, name, content) {
  writeAtomic(path.join(dir, name), content);
  return relativePath(cwd, path.join(dir, name));
}
export function writePlan(root, progress, content) {
  const [file, lastWritten] = [path.join(root, content.dir, "tasks.md"), path.join(runFolder(root, progress.run.id), "tasks.written")];
  const textOf = (name) => fs.existsSync(name) ? fs.readFileSync(name, "utf8").replaceAll("\r\n", "\n") : void 0;
  if (fs.existsSync(file) && textOf(file) !== textOf(lastWritten)) {
    throw new Refusal(
      `${content.dir}/tasks.md has been edited, and Ring would overwrite that. Use it as it is, or move it away and run this again.`
    );
  }
  const outputs = writeOutputs(root, progress, content);
  if (outputs.tasks) fs.copyFileSync(file, lastWritten);
  else fs.rmSync(file, { force: true });
  return outputs;
}
export function awaitExplorers(progress, notes = []) {
  const { root, run, pending, stalled, angles } = progress;
  const stuck = [
    summaryText(progress),
    `These explorers keep giving no answer. Ask the user whether to try again, or to run: ring ${run.kind} report`
  ];
  const refused = angles.flatMap(({ rejections }) => rejections);
  const sentBack = refused.slice(-5).map(({ file, line, reason }) => oneLine(`Refused: ${file}:${line}: ${reason}.`, 300));
  return {
    text: [
      ...notes,
      ...sentBack,
      ...stalled ? stuck : describeRepeats(root, run, pending),
      dispatchText(root, pending),
      `Then run: ring ${run.kind} next`
    ].join("\n"),
    json: { run: run.id, complete: false, notes, refused, dispatch: dispatchesWithId(root, pending) }
  };
}
