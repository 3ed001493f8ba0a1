// Where a pre-approved command may read and write. Each path is judged by where it really leads.
import fs from 'node:fs';
import path from 'node:path';
import { pluginFolders } from './install.js';
import { isFile } from './is-file.js';
import { realPath } from './real-path.js';
import { findProjectRoot, isInside } from './workspace.js';

export interface Bounds {
  /** The top of the repository, since one service of a monorepo reads its neighbours. */
  top: string;
  mayRead(real: string): boolean;
  mayWrite(real: string): boolean;
}

export function boundsOf(cwd: string): Bounds {
  const start = realPath(cwd);
  const top = foldersUp(start).find((dir) => fs.existsSync(path.join(dir, '.git'))) ?? findProjectRoot(start) ?? start;
  const plugins = pluginFolders();
  const packages = foldersUp(plugins[0] ?? top).map((dir) => path.join(dir, 'node_modules'));
  const readable = [top, ...plugins, ...packages.filter(fs.existsSync).map((dir) => realPath(dir)), ...linkedGitFolders(top)];
  return {
    top,
    mayRead: (real) => readable.some((dir) => isInside(dir, real)),
    // What is written in .git can become a hook or a setting, and so be run later.
    mayWrite: (real) => isInside(top, real) && !/(^|[\\/])\.git([\\/]|$)/i.test(path.relative(top, real)),
  };
}

function foldersUp(dir: string): string[] {
  return dir === path.dirname(dir) ? [dir] : [dir, ...foldersUp(path.dirname(dir))];
}

/** In a linked worktree or a submodule, `.git` is a file that names git's folder. */
function linkedGitFolders(top: string): string[] {
  const namedIn = (file: string): string | undefined =>
    isFile(file)
      ? realPath(
          path.resolve(
            path.dirname(file),
            fs
              .readFileSync(file, 'utf8')
              .replace(/^gitdir:/, '')
              .trim(),
          ),
        )
      : undefined;
  const own = namedIn(path.join(top, '.git'));
  const folders = own ? [own, namedIn(path.join(own, 'commondir')) ?? own] : [];
  return folders.filter((dir) => isFile(path.join(dir, 'HEAD')));
}
