// What to say about a path that leads nowhere, and how to fix it.
import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { closestMatch } from '../../../shared/similarity.js';
import { oncePer } from '../caches.js';
import { ancestors } from '../model/paths.js';
import type { Workspace } from '../model/types.js';
import type { Edit } from '../model/edit.js';
import { didYouMean, quoted, type Problem } from '../rule.js';
import type { FaultyPath, Target } from './targets.js';

/** Past this, comparing each fault with each candidate would take longer than the whole run. */
const MAX_CANDIDATES = 500;

const filesByName = oncePer(({ files }: Workspace) => groupBy(files, (file) => path.basename(file)));

export function hasNamesake(file: string, workspace: Workspace): boolean {
  return filesByName(workspace).has(path.basename(file));
}

/** Suggests a file of a similar name in the same folder, or the one file of the same name elsewhere. */
export function fixForMissing(file: string, workspace: Workspace): string {
  const name = path.basename(file);
  const sibling = closestMatch(
    name,
    workspace.disk
      .entries(path.dirname(file))
      .slice(0, MAX_CANDIDATES)
      .map((entry) => entry.name),
  );
  const namesakes = sibling === undefined ? (filesByName(workspace).get(name) ?? []) : [];
  const moved = namesakes.length === 1 ? namesakes[0] : undefined;
  return moved ? `A file of that name is at ${workspace.label(moved)}.` : didYouMean(sibling, 'Correct the path, or add the file.');
}

/** One folder that moved breaks every path into it, so it is the cause of them all. */
export function firstMissing(file: string, { disk }: Workspace): string | undefined {
  return ancestors(file).findLast((place) => !disk.has(place));
}

/** For a path in a manifest. The message is the rest of a sentence that starts with that path. */
export function faultOnDisk(file: string, noun: string, workspace: Workspace): Pick<Problem, 'message' | 'fix'> | undefined {
  const found = workspace.disk.find(file);
  if (found === undefined) return { message: 'does not exist', fix: fixForMissing(file, workspace) };
  if (found === file) return undefined;
  return { message: 'is in the wrong letter case, which fails on Linux', fix: `The ${noun} is ${workspace.label(found)}.` };
}

export function ignoredByGit({ doc, at, written }: FaultyPath): Problem {
  return { file: doc.file, at, message: `Git ignores ${quoted(written)}, so it is not installed.`, fix: 'Commit it.' };
}

export function fixForAnchor({ file, anchor = '' }: Target, workspace: Workspace): string {
  const all = workspace.docAt(file).markdown.anchors();
  const anchors = all.size > MAX_CANDIDATES ? [] : [...all];
  const longer = anchors.filter((known) => known.includes(anchor));
  return didYouMean(closestMatch(anchor, anchors) ?? (longer.length === 1 ? longer[0] : undefined), 'Name a heading that the file has.');
}

/** Respells the end of a written path as it is on disk. */
export function caseFix({ doc, at, written, file }: FaultyPath, actual: string): Edit | undefined {
  const location = written.replace(/\/?([#?].*)?$/s, '');
  const tail = location.replace(/^.*\}"?\/|^(\.{0,2}\/)+/, '');
  const [typed, real] = [file, actual].map((name) => name.replaceAll(path.sep, '/').slice(-tail.length));
  if (typed !== tail || real === undefined || real === tail || !doc.source.text.startsWith(location, at)) return undefined;
  return { start: at + location.length - tail.length, end: at + location.length, text: real };
}
