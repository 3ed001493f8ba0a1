import fs from 'node:fs';
import path from 'node:path';
import { projectRoot, relativePath } from '../../shared/workspace.js';

/** Whether `typed` is a new `docs/refactor/NAME`, where Ring keeps its plans, with no link or glob that could lead elsewhere. */
export function isNewPlanFolder(cwd: string, typed: string): boolean {
  if (/[*?[{~]/.test(typed)) return false;
  const root = projectRoot(cwd);
  const folder = relativePath(root, path.resolve(cwd, typed));
  if (!/^docs\/refactor\/[\p{L}\p{N}][\p{L}\p{N}._-]*$/u.test(folder)) return false;
  const entryAt = (name: string): fs.Stats | undefined => fs.lstatSync(path.join(root, name), { throwIfNoEntry: false });
  return ['docs', 'docs/refactor'].every((parent) => entryAt(parent)?.isDirectory() ?? true) && !entryAt(folder);
}
