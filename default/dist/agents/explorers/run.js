// Generated from scripts/agents/explorers/run.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { sharesOf } from "../../shared/batches.js";
import { InputError } from "../../shared/errors.js";
import { refuseNewerFormat } from "../../shared/format-version.js";
import { headCommit } from "../../git/git.js";
import { sha256 } from "../../shared/sha256.js";
import { readJson } from "../../shared/text-file.js";
import { isRecord } from "../../shared/validate.js";
import { newRunId, ringDir } from "../../shared/workspace.js";
export const SEVERITIES = ["CRITICAL", "HIGH", "MEDIUM", "LOW"];
const FORMAT_VERSION = 1;
const MAX_RUN_BYTES = 256 * 1024 * 1024;
const CANDIDATES_PER_BRIEF = 60;
export function startRun(root, spec, { fresh = false } = {}) {
  const repeated = spec.angles.find((angle, index) => spec.angles.findIndex(({ id }) => id === angle.id) !== index);
  if (repeated) throw new InputError(`Two angles have the id "${repeated.id}".`);
  const commit = headCommit(root);
  const fingerprint = sha256(JSON.stringify([commit, spec.context, spec.angles]));
  const latest = fresh ? void 0 : latestRun(root, spec.kind);
  if (latest?.fingerprint === fingerprint && latest.parts.some((part) => !part.done)) return { run: latest, resumed: true };
  const run = {
    format_version: FORMAT_VERSION,
    id: `${spec.kind}-${newRunId()}`,
    startedAt: (/* @__PURE__ */ new Date()).toISOString(),
    commit,
    fingerprint,
    ...spec,
    parts: spec.angles.filter((angle) => angle.notApplicable === void 0 && !angle.unasked).flatMap(partsOf)
  };
  saveRun(root, run);
  return { run, resumed: false };
}
function partsOf({ id, candidates }) {
  const numbers = candidates.map((_, index) => index + 1);
  const shares = numbers.length > 0 ? sharesOf(numbers, CANDIDATES_PER_BRIEF) : [[]];
  return shares.map((open, index) => ({
    angle: id,
    open,
    searches: index === 0,
    offers: 0,
    answers: 0,
    done: false,
    relayed: false,
    searched: [],
    findings: [],
    dismissals: [],
    rejections: [],
    extras: []
  }));
}
export function runFolder(root, id) {
  if (!/^[a-z0-9][a-z0-9-]*$/.test(id)) throw new InputError(`"${id}" is not the id of a run.`);
  return path.join(root, ".ring", "sweeps", id);
}
export function saveRun(root, run) {
  ringDir(root, "sweeps");
  writeJson(path.join(runFolder(root, run.id), "run.json"), run);
}
export function readRun(root, id) {
  const file = path.join(runFolder(root, id), "run.json");
  if (!fs.existsSync(file)) throw new InputError(`There is no run "${id}" in this project.`);
  const label = `.ring/sweeps/${id}/run.json`;
  const stored = readJson(file, { label, maxBytes: MAX_RUN_BYTES });
  refuseNewerFormat(stored, label, FORMAT_VERSION);
  if (!isRecord(stored) || stored.id !== id || !Array.isArray(stored.parts) || !Array.isArray(stored.angles)) {
    throw new InputError(`${label} is damaged. Delete its folder and start again.`);
  }
  return stored;
}
export function latestRun(root, ...kinds) {
  return latestRunWhere(root, (kind) => kinds.includes(kind));
}
export function latestRunWhere(root, isWanted) {
  const dir = path.join(root, ".ring", "sweeps");
  const runs = (fs.existsSync(dir) ? fs.readdirSync(dir) : []).flatMap((id) => {
    const [, kind = "", second = ""] = /^(.+)-(\d{8}-\d{6})-\w+$/.exec(id) ?? [];
    return kind !== "" && isWanted(kind) && fs.existsSync(path.join(dir, id, "run.json")) ? [{ id, second }] : [];
  });
  const newest = runs.map(({ second }) => second).sort().at(-1);
  const tied = runs.filter(({ second }) => second === newest).map(({ id }) => readRun(root, id));
  return tied.sort((a, b) => a.startedAt.localeCompare(b.startedAt)).at(-1);
}
