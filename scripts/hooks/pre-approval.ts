// What applies to every pre-approved command, whatever its own rule says. The hook decides by it, and `ring` keeps to it.
import fs from 'node:fs';
import path from 'node:path';
import { hasPlainSettings, isPlainRepository } from '../git/plain-repository.js';
import { boundsOf, type Bounds } from '../shared/bounds.js';
import type { Action, Result } from '../shared/command.js';
import { confined } from '../shared/confine.js';
import { RingError } from '../shared/errors.js';
import { isFolder } from '../shared/is-folder.js';
import { findProgram } from '../shared/process.js';
import { fromShellPath, joinAsTyped, realPath } from '../shared/real-path.js';
import { isInside } from '../shared/workspace.js';

export async function isPreApproved(action: Action, args: string[], cwd: string): Promise<boolean> {
  const bounds = boundsOf(cwd);
  return (await callQualifies(action, args, cwd, bounds)) && projectQualifies(args, cwd, bounds);
}

/** Runs a model's call, confined if it was pre-approved. The slower checks run only if it tries to leave its bounds. */
export async function runForModel(action: Action, args: string[], cwd: string): Promise<Result> {
  const bounds = boundsOf(cwd);
  const run = (): Result | Promise<Result> => action.run(args, cwd);
  return (await callQualifies(action, args, cwd, bounds)) ? confined(bounds, () => !projectQualifies(args, cwd, bounds), run) : run();
}

async function callQualifies(action: Action, args: string[], cwd: string, bounds: Bounds): Promise<boolean> {
  try {
    return !valuesIn(args).some((value) => leadsOutside(value, cwd, bounds)) && (await action.isPreApproved(args, cwd));
  } catch (error) {
    if (error instanceof RingError) return false;
    throw error;
  }
}

function projectQualifies(args: string[], cwd: string, bounds: Bounds): boolean {
  if (!findProgram('git')) return true;
  // Git reads the settings of whatever repository it is started in, and a folder can be made to look like one.
  const named = [cwd, ...valuesIn(args).map((value) => path.resolve(cwd, value))].filter((file) => fs.existsSync(file));
  const folders = new Set(named.map((file) => realPath(isFolder(file) ? file : path.dirname(file))));
  folders.delete(bounds.top);
  return isPlainRepository(bounds.top, bounds) && [...folders].every((dir) => hasPlainSettings(dir, bounds));
}

/** Any argument may be a path, or a list of them. */
function valuesIn(args: string[]): string[] {
  const values = args.map((arg) => arg.replace(/^--[\w-]+=/, ''));
  return [...new Set(values.flatMap((value) => [value, ...(/\s/.test(value) ? [] : value.split(','))]))].map(fromShellPath);
}

function leadsOutside(value: string, cwd: string, { top, mayRead }: Bounds): boolean {
  // On Windows, looking up another machine's path is already a request to it.
  if (/^[\\/]{2}[^\s\\/]/.test(value) && !isInside(top, value)) return true;
  const places = [path.resolve(cwd, value), joinAsTyped(cwd, value)].map((file) => realPath(file));
  // A sentence that opens with a route, such as "/health returns 500", is no path.
  const isSentence = (place: string): boolean =>
    /\s/.test(value) && !fs.existsSync(place) && (path.dirname(place) === path.parse(place).root || !fs.existsSync(path.dirname(place)));
  return places.some((place) => !mayRead(place) && !isSentence(place));
}
