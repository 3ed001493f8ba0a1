// Generated from scripts/workflows/cycle/store.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { InputError, messageOf } from "../../shared/errors.js";
import { newerFormatMessage } from "../../shared/format-version.js";
import { s } from "../../shared/schema.js";
import { readJson } from "../../shared/text-file.js";
import { isRecord, problemsWith } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
import { CYCLE_KINDS, FORMAT, FORMAT_VERSION, cycleHead, cycleSchema, now, unitSchema } from "./state.js";
export const STATE_FILES = {
  feature: "docs/dev-cycle/current-cycle.json",
  refactor: "docs/dev-refactor/current-cycle.json",
  quick: ".ring/quick/current-cycle.json",
  gate: ".ring/gate/current-gate.json"
};
const MAX_STATE_BYTES = 64 * 1024 * 1024;
export class StateFileError extends InputError {
  constructor(kind, fault, message) {
    super(`${message} The file is left as it is.`);
    this.kind = kind;
    this.fault = fault;
  }
  kind;
  fault;
}
export function isOpen({ status }) {
  return status !== "completed" && status !== "cancelled";
}
export function loadCycle(root, depth = "whole", scope = "cycle") {
  const ended = [];
  let fault;
  for (const kind of scope === "gate" ? ["gate"] : CYCLE_KINDS) {
    try {
      const cycle = readState(root, kind, depth);
      if (cycle && isOpen(cycle)) return cycle;
      if (cycle) ended.push(cycle);
    } catch (error) {
      fault ??= error;
    }
  }
  if (fault) throw fault;
  return ended.sort((a, b) => a.updated_at < b.updated_at ? 1 : -1)[0];
}
export function readState(root, kind, depth = "whole", file = STATE_FILES[kind]) {
  if (!fs.existsSync(path.join(root, file))) return void 0;
  const damaged = (cause) => {
    const canRestore = kind !== "gate" && fs.existsSync(path.join(root, backupFile(kind)));
    const wayBack = canRestore ? "`ring cycle restore` sets it aside and brings back the last state that Ring wrote" : "Repair it, or move it aside and start again";
    return new StateFileError(kind, "damaged", `The cycle's state is damaged: ${cause} ${wayBack}.`);
  };
  let value;
  try {
    value = readJson(path.join(root, file), { label: file, maxBytes: MAX_STATE_BYTES });
  } catch (error) {
    throw damaged(messageOf(error));
  }
  if (!isRecord(value) || value.format !== FORMAT) {
    throw new StateFileError(
      kind,
      "foreign",
      `${file} was not written by this Ring. Finish that cycle with the tool that began it, or move the file aside.`
    );
  }
  const newer = newerFormatMessage(value, file, FORMAT_VERSION);
  if (newer) throw new StateFileError(kind, "newer", newer);
  const unit = Array.isArray(value.units) ? value.units[Number(value.current)] : void 0;
  const problems = [
    ...problemsWith(depth === "whole" ? cycleSchema : s.object(cycleHead), value),
    ...problemsWith(unitSchema, unit, "the current unit")
  ];
  if (problems.length > 0) throw damaged(`${file}: ${problems.slice(0, 3).join("; ")}.`);
  return { ...value, kind };
}
export function backupFile(kind) {
  return `.ring/cycles/last-${kind}.json`;
}
export function saveCycle(root, cycle) {
  cycle.updated_at = now();
  const text = `${JSON.stringify(cycle, null, 1)}
`;
  ringDir(root, "cycles");
  for (const file of [backupFile(cycle.kind), STATE_FILES[cycle.kind]]) writeAtomic(path.join(root, file), text);
}
export function evidenceDir(root, cycle, ...segments) {
  return ringDir(root, "cycles", cycle.id, ...segments);
}
