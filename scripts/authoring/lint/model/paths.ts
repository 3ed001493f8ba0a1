// The linter's paths are absolute and normalised, so plain string work is enough, and far quicker than `path.relative`.
import fs from 'node:fs';
import path from 'node:path';

export function contains(dir: string, file: string): boolean {
  return file.startsWith(dir) && (file.length === dir.length || file[dir.length] === path.sep || dir.endsWith(path.sep));
}

/** The path of `file` below `dir`, with `/`. */
export function below(dir: string, file: string): string {
  const rest = file.slice(dir.length + (dir.endsWith(path.sep) ? 0 : 1));
  return path.sep === '/' ? rest : rest.replaceAll(path.sep, '/');
}

/** `dir` and the folders above it, nearest first. */
export function ancestors(dir: string): string[] {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

/** The path itself, or the nearest folder above it, that is one of these. */
export function nearest(file: string, among: Set<string> | Map<string, unknown>): string | undefined {
  if (among.size <= 1) {
    const { value: only } = among.keys().next();
    return only !== undefined && contains(only, file) ? only : undefined;
  }
  for (let end = file.length; end > 0; end = file.lastIndexOf(path.sep, end - 1))
    if (among.has(file.slice(0, end))) return file.slice(0, end);
  const top = file.slice(0, file.indexOf(path.sep) + 1);
  return among.has(top) ? top : undefined;
}

export function gitRootOf(dir: string): string | undefined {
  return ancestors(dir).find((folder) => fs.existsSync(path.join(folder, '.git')));
}

export function ancestorsInRepository(dir: string): string[] {
  const gitRoot = gitRootOf(dir);
  return ancestors(dir).filter((folder) => gitRoot === undefined || contains(gitRoot, folder));
}

export function isMarkdown(file: string): boolean {
  return /\.md$/i.test(file);
}

export function stem(file: string): string {
  return path.basename(file, path.extname(file));
}

/** Changelogs, upgrade guides and dated plans tell of things as they were. */
export function isHistory(file: string): boolean {
  return /(^|\/)(change(log|s)|history|release[-_]?notes|releases|migration|upgrad(e|ing))(\.md$|\/)|(^|\/)\d{4}-\d\d-\d\d[^/]*$|(^|\/)docs\/(.*\/)?(plans|specs|adrs?)\//i.test(
    file,
  );
}

export function decoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
