// Generated from scripts/audits/audit-run.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { dispatchText, dispatchesWithId } from "../agents/briefs/store.js";
import { InputError, Refusal } from "../shared/errors.js";
import { oneLine, plain } from "../shared/markdown.js";
import { isInside, projectRoot, relativePath } from "../shared/workspace.js";
import { latestRun, runFolder, summaryText, writeOutputs } from "../agents/explorers/api.js";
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
    text: [...notes, ...sentBack, ...stalled ? stuck : [], dispatchText(root, pending), `Then run: ring ${run.kind} next`].join("\n"),
    json: { run: run.id, complete: false, notes, refused, dispatch: dispatchesWithId(root, pending) }
  };
}
