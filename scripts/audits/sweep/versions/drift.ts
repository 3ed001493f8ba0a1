import semver from 'semver';
import { withoutMajor } from '../library-format.js';
import type { GoModule } from './go-mod.js';

export type Drift =
  'up-to-date' | 'patch-behind' | 'minor-behind' | 'major-behind' | 'ahead' | 'module-mismatch' | 'replaced' | 'unreadable';

export interface Pin {
  file: string;
  line: number;
  /** As required, with its /vN. */
  module: string;
  /** The one that is built, after any replace by another version of the library. */
  version: string;
  indirect: boolean;
  /** The commit of a pseudo-version. */
  commit?: string;
  /** A folder or fork that stands in for the library. */
  replacedBy?: string;
}

/** Each requirement of `module`, in any major version. */
export function pinsOf(modules: GoModule[], module: string): Pin[] {
  const isLibrary = (modulePath: string): boolean => withoutMajor(modulePath) === module;
  return modules.flatMap(({ file, requires, replaces }) =>
    requires
      .filter(({ path }) => isLibrary(path))
      .map(({ path, version: required, indirect, line }) => {
        const applicable = replaces.filter((each) => each.path === path);
        const replace = applicable.find(({ version }) => version === required) ?? applicable.find(({ version }) => version === undefined);
        const own = replace?.toVersion !== undefined && isLibrary(replace.to) ? replace : undefined;
        const version = own?.toVersion ?? required;
        const replacedBy = replace && !own ? [replace.to, replace.toVersion].filter(Boolean).join(' ') : undefined;
        return {
          file,
          line,
          module: own?.to ?? path,
          version,
          indirect,
          commit: /[-.]\d{14}-([0-9a-f]{12})\b/.exec(version)?.[1],
          replacedBy,
        };
      }),
  );
}

export function driftOf({ module, version, replacedBy }: Pin, latest: string): Drift {
  if (replacedBy !== undefined) return 'replaced';
  const pinned = semver.parse(version);
  if (!pinned) return 'unreadable';
  const pathMajor = Number(/\/v(\d+)$/.exec(module)?.[1] ?? 1);
  if (pathMajor !== Math.max(pinned.major, 1)) return 'module-mismatch';
  const order = pinned.compare(latest);
  if (order >= 0) return order === 0 ? 'up-to-date' : 'ahead';
  if (pinned.major !== semver.major(latest)) return 'major-behind';
  return pinned.minor === semver.minor(latest) ? 'patch-behind' : 'minor-behind';
}

/** Whether a pin is in a range. A pre-release counts as the release that it leads to. */
export function isPinnedTo({ version }: Pin, range: string): boolean {
  const release = semver.coerce(version);
  return release !== null && semver.satisfies(release, range);
}
