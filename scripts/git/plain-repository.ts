// Whether git can be run in a repository, and its files read, with no surprise. Asking runs none of its programs.
import fs from 'node:fs';
import path from 'node:path';
import type { Bounds } from '../shared/bounds.js';
import { realPath } from '../shared/real-path.js';
import { isInside } from '../shared/workspace.js';
import { splitNul, tryGit } from './git.js';

/** The settings that make a git command which uses no network, editor or pager start a program. */
const NAMES_A_PROGRAM = new RegExp(
  `^(${[
    'core\\.(fsmonitor|alternaterefscommand)',
    'filter\\..*\\.(clean|smudge|process)',
    'diff\\.(external|.*\\.(command|textconv))',
    'merge\\..*\\.driver',
    'gpg\\.(.*\\.)?(program|defaultkeycommand)',
    'trailer\\..*\\.(cmd|command)',
    'gc\\.recentobjectshook',
    'hook\\..*',
  ].join('|')})\\n`,
);
const HARMLESS = /^(core\.fsmonitor\n(true|false)?|filter\.lfs\.\w+\ngit-lfs (filter-process|clean -- %f|smudge -- %f)( --skip)?)$/;

/** The user's global settings are their own choice. Those of a repository may have come with it. */
export function hasPlainSettings(dir: string, bounds: Bounds): boolean {
  const fields = tryGit(dir, ['config', '--list', '--show-scope', '-z'])?.split('\0');
  if (!fields) return false;
  const own = fields.filter((_, index) => index % 2 === 1 && ['local', 'worktree'].includes(fields[index - 1] ?? ''));
  if (own.some((setting) => NAMES_A_PROGRAM.test(setting) && !HARMLESS.test(setting))) return false;
  const movedTo = own.some((setting) => setting.startsWith('core.worktree\n')) && tryGit(dir, ['rev-parse', '--show-toplevel']);
  return !movedTo || isInside(bounds.top, realPath(movedTo));
}

/** Its settings name no program, no link that it tracks leads out of the project, and its submodules are the same. */
export function isPlainRepository(dir: string, bounds: Bounds): boolean {
  if (!hasPlainSettings(dir, bounds)) return false;
  return splitNul(tryGit(dir, ['ls-files', '-z', '--stage']) ?? '').every((entry) => {
    if (!/^1[26]0000 /.test(entry)) return true;
    const file = realPath(path.join(dir, entry.slice(entry.indexOf('\t') + 1)));
    if (!bounds.mayWrite(file)) return false;
    const isSubmodule = entry.startsWith('160000') && file !== dir && isInside(dir, file) && fs.existsSync(path.join(file, '.git'));
    return !isSubmodule || isPlainRepository(file, bounds);
  });
}
