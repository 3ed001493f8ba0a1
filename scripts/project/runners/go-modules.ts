import fs from 'node:fs';
import path from 'node:path';
import { listProjectFiles } from '../../git/git.js';
import { modulePathOf, parseDirectives } from '../go-mod.js';
import { readText } from '../../shared/text-file.js';
import { relativePath } from '../../shared/workspace.js';

/** Maps a Go import path, of a package or a file in one, to its path in the project. */
export function goPathResolver(root: string): (importPath: string) => string | undefined {
  const manifests = listProjectFiles(root)
    .filter((file) => path.basename(file) === 'go.mod')
    .map((file) => path.join(root, file));
  // A service in a monorepo may belong to a module that starts above it.
  for (let dir = root; manifests.length === 0 && dir !== path.dirname(dir); dir = path.dirname(dir)) {
    if (fs.existsSync(path.join(dir, 'go.mod'))) manifests.push(path.join(dir, 'go.mod'));
  }
  const modules = manifests
    .map((file) => ({ dir: path.dirname(file), name: modulePathOf(parseDirectives(readText(file)).directives) ?? '' }))
    .sort((a, b) => b.name.length - a.name.length);
  return (importPath) => {
    const owner = modules.find(({ name }) => `${importPath}/`.startsWith(`${name}/`));
    return owner && relativePath(root, path.join(owner.dir, importPath.slice(owner.name.length)));
  };
}
