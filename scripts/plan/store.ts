// A plan is a folder. Its `plan.json` holds the approvals and is meant to be committed with the documents.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../shared/atomic-file.js';
import { InputError } from '../shared/errors.js';
import { refuseNewerFormat } from '../shared/format-version.js';
import { isFolder } from '../shared/is-folder.js';
import { shortList } from '../shared/markdown.js';
import { s, type Infer } from '../shared/schema.js';
import { closestMatch } from '../shared/similarity.js';
import { readJson } from '../shared/text-file.js';
import { validated } from '../shared/validate.js';
import { findProjectRoot, relativePath } from '../shared/workspace.js';
import { TRACK_NAMES } from './steps.js';

export const PLANS_FOLDER = 'docs/pre-dev';
const RECORD_FILE = 'plan.json';
const FORMAT_VERSION = 1;

const approvalSchema = s.object({
  hash: s.text({ description: 'SHA-256 of the document as approved. Line ends, trailing space and ticked boxes do not count.' }),
  built_on: s.record(s.text(), { description: 'The hashes that the earlier documents had then, by step.' }),
  at: s.text(),
  by: s.optional(s.string({ description: "git's user.name." })),
  via: s.enum(['message', 'terminal']),
});

export const recordSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  track: s.enum(TRACK_NAMES),
  idea: s.string({ description: 'What the user asked for.' }),
  approvals: s.record(approvalSchema, { description: 'By step.' }),
});
export type PlanRecord = Infer<typeof recordSchema>;

export interface Folder {
  root: string;
  dir: string;
  name: string;
  /** Relative to `root`. */
  label: string;
  /** Undefined for a plan that was written by hand. */
  record?: PlanRecord;
}

export type Plan = Required<Folder>;

export function folderAt(root: string, dir: string): Folder {
  const label = relativePath(root, dir);
  const file = path.join(dir, RECORD_FILE);
  const folder = { root, dir, name: path.basename(dir), label };
  if (!fs.existsSync(file)) return folder;
  const value = readJson(file, { label: `${label}/${RECORD_FILE}` });
  refuseNewerFormat(value, `${label}/${RECORD_FILE}`, FORMAT_VERSION);
  return { ...folder, record: validated(recordSchema, value, `${label}/${RECORD_FILE}`) };
}

export function savePlan(folder: Folder, content: Omit<PlanRecord, 'format_version'>): Plan {
  const record: PlanRecord = { format_version: FORMAT_VERSION, ...content };
  writeJson(path.join(folder.dir, RECORD_FILE), record);
  return { ...folder, record };
}

export function isPlan(folder: Folder): folder is Plan {
  return folder.record !== undefined;
}

export function planNames(root: string): string[] {
  const dir = path.join(root, PLANS_FOLDER);
  return isFolder(dir)
    ? fs
        .readdirSync(dir)
        .filter((name) => isFolder(path.join(dir, name)))
        .sort()
    : [];
}

/** Such as `export-em-acao` for "Export em Ação". A script with no Latin form keeps its letters. */
export function folderNameOf(feature: string): string {
  const unaccented = feature
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC');
  const name = unaccented
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  if (!name || name.length > 60 || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) {
    throw new InputError(`"${feature.slice(0, 80)}" makes no folder name. Give a few words, such as csv-export.`);
  }
  return name;
}

/** `given` is a plan's name, its folder or a file in it. */
export function findFolder(cwd: string, given: string): Folder {
  const root = findProjectRoot(cwd) ?? cwd;
  const names = planNames(root);
  const named =
    names.find((name) => name === given) ?? names.find((name) => name.toLowerCase() === given.toLowerCase().replace(/\s+/g, '-'));
  if (named) return folderAt(root, path.join(root, PLANS_FOLDER, named));
  const target = path.resolve(cwd, given);
  if (fs.existsSync(target)) return folderAt(root, isFolder(target) ? target : path.dirname(target));
  const meant = closestMatch(given, names);
  const hint = meant
    ? `Did you mean ${meant}?`
    : names.length > 0
      ? `The plans are ${shortList(names, 10)}.`
      : 'Begin one with `ring plan start`.';
  throw new InputError(`There is no plan "${given}" in ${PLANS_FOLDER}/. ${hint}`);
}
