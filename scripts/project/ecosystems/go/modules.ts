import path from 'node:path';
import { isFile } from '../../../shared/is-file.js';
import { relativePath } from '../../../shared/workspace.js';
import { isVendored } from '../../file-kinds.js';
import { modulePathOf, parseDirectives, type Directive } from '../../go-mod.js';
import { projectText } from '../../project-text.js';

export function directivesIn(folder: string, file: 'go.mod' | 'go.work'): Directive[] {
  return parseDirectives(projectText(folder, file)).directives;
}

/** The folder of the module that `dir` is in. It may lie above the project's root. */
export function moduleAround(dir: string): string | undefined {
  if (isFile(path.join(dir, 'go.mod'))) return dir;
  return dir === path.dirname(dir) ? undefined : moduleAround(path.dirname(dir));
}

/** The folders of all modules, samples included. The go command itself skips testdata. */
export function modulesAmong(files: string[]): string[] {
  return files.filter((file) => /(^|\/)go\.mod$/.test(file) && !/(^|\/)testdata\//.test(file) && !isVendored(file)).map(path.posix.dirname);
}

/** Of the Go package that holds this file. */
export function importPathOf(cwd: string, file: string): string | undefined {
  const dir = path.dirname(path.resolve(cwd, file));
  const module = moduleAround(dir);
  return module && path.posix.join(modulePathOf(directivesIn(module, 'go.mod')) ?? '', relativePath(module, dir));
}

/** Maps an import path, of a package or a file in one, to its place: in the module or workspace at `cwd`, or a module of `files`. */
export function goPathResolver(cwd: string, files: string[] = []): (importPath: string) => string | undefined {
  const used = directivesIn(cwd, 'go.work').flatMap(({ verb, words }) => (verb === 'use' ? words : []));
  const folders = new Set(['.', ...used, ...files.map(path.dirname)].flatMap((dir) => moduleAround(path.resolve(cwd, dir)) ?? []));
  const modules = [...folders]
    .map((dir) => ({ dir, name: modulePathOf(directivesIn(dir, 'go.mod')) ?? '' }))
    .sort((a, b) => b.name.length - a.name.length);
  return (importPath) => {
    const owner = modules.find(({ name }) => `${importPath}/`.startsWith(`${name}/`));
    return owner && path.join(owner.dir, importPath.slice(owner.name.length));
  };
}
