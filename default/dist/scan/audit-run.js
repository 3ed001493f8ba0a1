// Generated from scripts/scan/audit-run.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import { dispatchOf, dispatchText } from "../shared/briefs/store.js";
import { InputError, Refusal } from "../shared/errors.js";
import { isInside, projectRoot, relativePath } from "../shared/workspace.js";
import { latestRun, summaryText } from "../sweep/api.js";
import { existingFolder } from "./walk.js";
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
export function awaitExplorers(progress, notes = []) {
  const { run, pending, stalled, angles } = progress;
  const stuck = `${summaryText(progress)}
These explorers keep giving no answer. Ask the user whether to try again, or to end here with: ring ${run.kind} report`;
  const refused = angles.flatMap(({ rejections }) => rejections);
  const sentBack = refused.slice(-5).map(({ file, line, reason }) => `Refused: ${file}:${line}: ${reason}.`);
  return {
    text: [...notes, ...sentBack, ...stalled ? [stuck] : [], dispatchText(pending), `Then run: ring ${run.kind} next`].join("\n"),
    json: { run: run.id, complete: false, notes, refused, dispatch: pending.map((brief) => ({ brief: brief.id, ...dispatchOf(brief) })) }
  };
}
