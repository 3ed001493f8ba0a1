// What a project that does not have the library yet should require.
import { paragraphs } from '../../../shared/markdown.js';
import type { Library } from '../library-format.js';

/** From v2 on, Go wants the major version in the path. gopkg.in has its own way, and a release with no go.mod has none. */
function modulePathAt(module: string, version: string): string {
  const major = Number(/\d+/.exec(version)?.[0]);
  return major < 2 || module.startsWith('gopkg.in/') || version.endsWith('+incompatible') ? module : `${module}/v${major}`;
}

/** For the explorers and for each task, so that both mean the same version. */
export function describeAdoption(library: Library): string {
  const { module, packages, adopt, newest_known } = library;
  const version = adopt?.version ?? newest_known.replace(/^v?/, 'v');
  const required = modulePathAt(module, version);
  const own =
    Object.values(packages)
      .flat()
      .find((known) => `${known}/`.startsWith(`${module}/`)) ?? module;
  return paragraphs(
    `The fixes are for ${version}: \`go get ${required}@${version}\`, with imports such as \`${required}${own.slice(module.length)}\`.`,
    adopt?.note?.trim(),
  );
}
