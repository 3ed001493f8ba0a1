import fs from 'node:fs';
import path from 'node:path';

const MAX_LINKS = 40;

/** Where a path really leads, whether or not its last parts exist yet. */
export function realPath(file: string, linksLeft = MAX_LINKS): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    if (parent === file) return path.resolve(file);
    const place = path.join(realPath(parent, linksLeft), path.basename(file));
    const target = linksLeft > 0 ? linkTarget(place) : undefined;
    return target === undefined ? place : realPath(joinAsTyped(path.dirname(place), target), linksLeft - 1);
  }
}

/** Unlike `path.resolve`, it keeps `..`, which after a link means the parent of the link's target. */
export function joinAsTyped(dir: string, file: string): string {
  return process.platform === 'win32' ? path.resolve(dir, file) : path.isAbsolute(file) ? file : `${dir}/${file}`;
}

function linkTarget(file: string): string | undefined {
  try {
    return fs.readlinkSync(file);
  } catch {
    return undefined;
  }
}

/** Git Bash writes `C:\x` as `/c/x`. */
export function fromShellPath(file: string): string {
  return process.platform === 'win32' ? file.replace(/^\/([a-z])(?:\/|$)/i, '$1:/') : file;
}
