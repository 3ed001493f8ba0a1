import path from 'node:path';
import { isVendored } from '../../project/file-kinds.js';
import { groupBy } from '../../shared/group-by.js';
import { placeOf, type Place } from '../../shared/place.js';
import { sha256 } from '../../shared/sha256.js';
import { isInside, relativePath } from '../../shared/workspace.js';
import type { Frame, Stack } from './stacks.js';

export interface StackPlace extends Place {
  function: string;
  /** In a library or the runtime. `file` is then only the file's name. */
  external?: true;
}

/** The goroutines of one package that wait at the same line and have the same creator. */
export interface Leak {
  /** Made of function names, so that it outlasts an edit that moves lines. */
  id: string;
  package: string;
  state: string;
  count: number;
  /** The innermost frame of the project's own code, or else the top of the stack. */
  blocked_at: StackPlace;
  created_at?: StackPlace;
  /** Innermost first. */
  stack: StackPlace[];
  tests: string[];
}

export function leaksOf(root: string, packageDir: string, stacks: Stack[]): Leak[] {
  // Each later VerifyNone reports the same goroutine again. The first report names the test that left it.
  const distinct = [...groupBy(stacks, ({ id }) => String(id)).values()].flatMap((reports) => reports.slice(0, 1));
  const located = distinct.flatMap(({ state, frames, creator, test }) => {
    const stack = frames.map((frame) => locate(root, frame));
    const blocked = stack.find(({ external }) => !external) ?? stack[0];
    return blocked ? [{ state, stack, blocked, created: creator && locate(root, creator), test }] : [];
  });
  const groups = groupBy(located, ({ blocked, created }) => `${placeOf(blocked)} ${created && placeOf(created)}`);
  return [...groups.values()]
    .flatMap((group) =>
      group.slice(0, 1).map(({ state, stack, blocked, created }) => ({
        id: `leak-${sha256([packageDir, blocked.function, created?.function].join()).slice(0, 8)}`,
        package: packageDir,
        state,
        count: group.length,
        blocked_at: blocked,
        ...(created && { created_at: created }),
        stack,
        tests: [...new Set(group.flatMap(({ test }) => test ?? []))],
      })),
    )
    .sort((a, b) => a.blocked_at.file.localeCompare(b.blocked_at.file, 'en') || a.blocked_at.line - b.blocked_at.line);
}

function locate(root: string, frame: Frame): StackPlace {
  const file = relativePath(root, frame.file);
  const isOwn = path.isAbsolute(frame.file) && isInside(root, frame.file) && !isVendored(file) && !/@v\d/.test(file);
  return isOwn ? { ...frame, file } : { ...frame, file: path.posix.basename(frame.file), external: true };
}

export function describePlace(place: StackPlace): string {
  return place.external ? `${place.function} (library)` : `${placeOf(place)} (${place.function.replace(/^.*\//, '')})`;
}

export function describeLeak({ count, state, blocked_at, created_at }: Leak): string {
  const creator = created_at ? `, started at ${describePlace(created_at)}` : '';
  return `${count > 1 ? `${count} × ` : ''}${state} at ${describePlace(blocked_at)}${creator}`;
}
