// Under nx a project need not declare the others that it uses: nx reads that from its imports.
import path from 'node:path';
import { ownersOf } from '../../packages.js';
import type { Folder } from '../ecosystem.js';
import { nameIn } from './manifest.js';
import { importsIn } from './test-files.js';

/** By pattern, since a tsconfig may have comments. */
const ALIAS = /"([^"]+)"\s*:\s*\[\s*"([^"]+)"/g;

/** The names of the projects that this one imports, or lists as implicit. None outside an nx workspace. */
export function nxNeeds(folder: Folder, all: Folder[]): string[] {
  const top = folder.upwards().find((above) => above.has('nx.json'));
  if (!top || all.length === 1) return [];
  const aliases = [...top.text('tsconfig.base.json', 'tsconfig.json').matchAll(ALIAS)];
  const placeOf = (specifier: string, file: string): string | undefined => {
    if (specifier.startsWith('.')) return path.posix.join(folder.dir, file, '..', specifier);
    const target = aliases.find(([, alias = '']) => (alias.endsWith('*') ? specifier.startsWith(alias.slice(0, -1)) : specifier === alias));
    return target && path.posix.join(top.dir, target[2]?.replace('*', () => specifier.slice((target[1] ?? '').length - 1)) ?? '');
  };
  const imported = folder.files
    .filter((file) => /\.([cm]?[jt]sx?|vue|svelte)$/.test(file))
    .flatMap((file) =>
      importsIn(folder.text(file)).flatMap((specifier) => {
        const place = placeOf(specifier, file);
        return place === undefined ? (/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? []) : ownersOf(all, place).map(nxName);
      }),
    );
  const implicit = /"implicitDependencies"\s*:\s*\[[^\]]*/.exec(folder.text('project.json', 'package.json'))?.[0] ?? '';
  const listed = all.filter((other) => ['*', nxName(other), nameIn(other, 'project.json')].some((name) => implicit.includes(`"${name}"`)));
  return [...new Set([...imported, ...listed.map(nxName)])];
}

export function nxName(folder: Folder): string {
  return nameIn(folder) ?? nameIn(folder, 'project.json') ?? path.posix.basename(folder.dir);
}
