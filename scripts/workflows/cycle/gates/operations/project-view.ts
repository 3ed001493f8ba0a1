// The project's files after the unit or before it, so that a check can tell the unit's problems from older ones.
import path from 'node:path';
import { listProjectFiles } from '../../../../git/git.js';
import { readFromTree } from '../../../../git/tree.js';
import { InputError } from '../../../../shared/errors.js';
import { decodeText, readText } from '../../../../shared/text-file.js';
import type { UnitContext } from '../../context.js';

export interface ProjectView {
  files: string[];
  /** A file or a folder. */
  has(name: string): boolean;
  read(file: string): string;
}

/** Gives problems, each starting with its file. */
export type Check = (view: ProjectView) => string[] | Promise<string[]>;

export function viewOf(files: string[], read: ProjectView['read']): ProjectView {
  const names = new Set(['.']);
  for (const file of files) for (let name = file; !names.has(name); name = path.posix.dirname(name)) names.add(name);
  return { files, read, has: (name) => names.has(path.posix.normalize(name).replace(/\/$/, '')) };
}

export function viewsOf(context: UnitContext): Record<'before' | 'after', ProjectView> {
  const { root, base } = context;
  const after = viewOf(listProjectFiles(root), (file) => readText(path.join(root, file), { label: file }));
  const changes = context.changes();
  const changed = new Set(changes.map((change) => change.path));
  const former = new Set(changes.flatMap(({ path: file, oldPath = file, status }) => (status === 'added' ? [] : [oldPath])));
  const readFormer = (file: string): string => decodeText(readFromTree(root, base, file) ?? Buffer.alloc(0), file);
  const files = [...after.files.filter((file) => !changed.has(file)), ...former];
  return { after, before: viewOf(files, (file) => (former.has(file) ? readFormer(file) : after.read(file))) };
}

/** A file that cannot be read is a problem like any other. */
export async function inFile(view: ProjectView, file: string, check: (file: string, text: string) => ReturnType<Check>): Promise<string[]> {
  try {
    return await check(file, view.read(file));
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}

export async function inEach(view: ProjectView, files: string[], check: Parameters<typeof inFile>[2]): Promise<string[]> {
  const problems = [];
  for (const file of files) problems.push(...(await inFile(view, file, check)));
  return problems;
}

/** The problems that the unit introduced. One that only moved to another line is not among them. */
export async function newProblems({ before, after }: Record<'before' | 'after', ProjectView>, check: Check): Promise<string[]> {
  const problems = await check(after);
  const withoutLine = (problem: string): string => problem.replace(/:\d+:/, ':');
  const old = new Set(problems.length > 0 ? (await check(before)).map(withoutLine) : []);
  return problems.filter((problem) => !old.has(withoutLine(problem)));
}

/** `name`, as written in `file`, from the project's root. Undefined for a URL, a variable, or a path outside the project. */
export function resolveFrom(folder: string, name: string): string | undefined {
  const resolved = path.posix.join(folder, name).replace(/(.)\/$/, '$1');
  return /^[/~]|[:$\\]/.test(name) || /^\.\.(\/|$)/.test(resolved) ? undefined : resolved;
}
