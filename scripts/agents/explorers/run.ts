// A run is one fan-out of explorers over a project. All that is known of it is in its folder, so any later call resumes it.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { sharesOf } from '../../shared/batches.js';
import { InputError } from '../../shared/errors.js';
import { refuseNewerFormat } from '../../shared/format-version.js';
import { headCommit } from '../../git/git.js';
import type { JsonSchema } from '../../shared/schema.js';
import { sha256 } from '../../shared/sha256.js';
import { readJson } from '../../shared/text-file.js';
import { isRecord } from '../../shared/validate.js';
import { newRunId, ringDir } from '../../shared/workspace.js';

export const SEVERITIES = ['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'] as const;
export type Severity = (typeof SEVERITIES)[number];

const FORMAT_VERSION = 1;
const MAX_RUN_BYTES = 256 * 1024 * 1024;
/** Past this an explorer skims, so a longer list goes to several. */
const CANDIDATES_PER_BRIEF = 60;

/** A place that a program found, for an explorer to judge. */
export interface Candidate {
  file: string;
  line: number;
  /** The line of code, or the name of the thing. */
  text: string;
  /** Why it was picked, or facts about it. */
  note?: string;
}

/** Fields that a caller adds to a part of the answer. They come back under `extra`. */
export interface Extension {
  /** Made with `s.object`. */
  schema: JsonSchema;
  example: Record<string, unknown>;
}

export interface Angle {
  id: string;
  title: string;
  /** Markdown: what to hunt, what to leave, how to rate it. */
  instructions: string;
  candidates: Candidate[];
  /** Without the `ring:` prefix. `codebase-explorer` by default. */
  agent?: string;
  /** A batch starts when those before it are answered, and is told their findings. 1 by default. */
  batch?: number;
  /** Why the angle does not apply. It is then reported, and no explorer gets it. */
  notApplicable?: string;
  /** The user asked for other angles. No explorer gets this one, and it is reported as not checked. */
  unasked?: boolean;
  extend?: { finding?: Extension; dismissal?: Extension; answer?: Extension };
}

export interface RunSpec {
  /** Names the runs that replace one another, such as `assert` or `simplify`. */
  kind: string;
  title: string;
  /** Markdown for every explorer. */
  context: string;
  angles: Angle[];
  /** Any JSON that the caller wants back with the run. */
  data?: unknown;
}

export interface Finding {
  /** Such as `F-001`, unique in the run. */
  id: string;
  angle: string;
  severity: Severity;
  file: string;
  /** Where the quote really is. */
  line: number;
  quote: string;
  problem: string;
  fix: string;
  /** The candidates that it settles. None when the explorer found it unaided. */
  candidates: Candidate[];
  extra: Record<string, unknown>;
}

export interface Dismissal {
  candidates: Candidate[];
  reason: string;
  extra: Record<string, unknown>;
}

/** A finding that failed a check. It is reported, and becomes no task. */
export interface Rejection {
  file: string;
  line: number;
  problem: string;
  reason: string;
}

/** One explorer's share of an angle. */
export interface Part {
  angle: string;
  /** The numbers, from 1, of the angle's candidates that have no verdict yet. */
  open: number[];
  /** Whether it also looks for what no query sees. One part of each angle does. */
  searches: boolean;
  /** The brief that awaits its answer. */
  brief?: string;
  /** How often that brief has been handed out. */
  offers: number;
  answers: number;
  /** Why the caller refused the latest answer whole. */
  refusal?: string;
  /** Why the explorer says that it could not finish its latest answer. */
  unfinished?: string;
  done: boolean;
  relayed: boolean;
  /** What the explorer says that it looked at. */
  searched: string[];
  findings: Finding[];
  dismissals: Dismissal[];
  /** One list for each answer. */
  rejections: Rejection[][];
  extras: Record<string, unknown>[];
}

export interface Run extends RunSpec {
  format_version: number;
  id: string;
  startedAt: string;
  commit?: string;
  fingerprint: string;
  parts: Part[];
}

export interface Started {
  run: Run;
  resumed: boolean;
}

/** Resumes the kind's latest run if that is unfinished and asks the same of the same commit. Otherwise starts one. */
export function startRun(root: string, spec: RunSpec, { fresh = false } = {}): Started {
  const repeated = spec.angles.find((angle, index) => spec.angles.findIndex(({ id }) => id === angle.id) !== index);
  if (repeated) throw new InputError(`Two angles have the id "${repeated.id}".`);
  const commit = headCommit(root);
  const fingerprint = sha256(JSON.stringify([commit, spec.context, spec.angles]));
  const latest = fresh ? undefined : latestRun(root, spec.kind);
  if (latest?.fingerprint === fingerprint && latest.parts.some((part) => !part.done)) return { run: latest, resumed: true };
  const run: Run = {
    format_version: FORMAT_VERSION,
    id: `${spec.kind}-${newRunId()}`,
    startedAt: new Date().toISOString(),
    commit,
    fingerprint,
    ...spec,
    parts: spec.angles.filter((angle) => angle.notApplicable === undefined && !angle.unasked).flatMap(partsOf),
  };
  saveRun(root, run);
  return { run, resumed: false };
}

function partsOf({ id, candidates }: Angle): Part[] {
  const numbers = candidates.map((_, index) => index + 1);
  // An angle with no candidate still gets an explorer, to search.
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
    extras: [],
  }));
}

export function runFolder(root: string, id: string): string {
  if (!/^[a-z0-9][a-z0-9-]*$/.test(id)) throw new InputError(`"${id}" is not the id of a run.`);
  return path.join(root, '.ring', 'sweeps', id);
}

export function saveRun(root: string, run: Run): void {
  ringDir(root, 'sweeps');
  writeJson(path.join(runFolder(root, run.id), 'run.json'), run);
}

export function readRun(root: string, id: string): Run {
  const file = path.join(runFolder(root, id), 'run.json');
  if (!fs.existsSync(file)) throw new InputError(`There is no run "${id}" in this project.`);
  const label = `.ring/sweeps/${id}/run.json`;
  const stored = readJson(file, { label, maxBytes: MAX_RUN_BYTES });
  refuseNewerFormat(stored, label, FORMAT_VERSION);
  if (!isRecord(stored) || stored.id !== id || !Array.isArray(stored.parts) || !Array.isArray(stored.angles)) {
    throw new InputError(`${label} is damaged. Delete its folder and start again.`);
  }
  return stored as unknown as Run;
}

/** The newest run of any of these kinds. */
export function latestRun(root: string, ...kinds: string[]): Run | undefined {
  return latestRunWhere(root, (kind) => kinds.includes(kind));
}

export function latestRunWhere(root: string, isWanted: (kind: string) => boolean): Run | undefined {
  const dir = path.join(root, '.ring', 'sweeps');
  const runs = (fs.existsSync(dir) ? fs.readdirSync(dir) : []).flatMap((id) => {
    const [, kind = '', second = ''] = /^(.+)-(\d{8}-\d{6})-\w+$/.exec(id) ?? [];
    return kind !== '' && isWanted(kind) && fs.existsSync(path.join(dir, id, 'run.json')) ? [{ id, second }] : [];
  });
  const newest = runs
    .map(({ second }) => second)
    .sort()
    .at(-1);
  const tied = runs.filter(({ second }) => second === newest).map(({ id }) => readRun(root, id));
  return tied.sort((a, b) => a.startedAt.localeCompare(b.startedAt)).at(-1);
}
