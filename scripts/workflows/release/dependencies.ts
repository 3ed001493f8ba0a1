import semver from 'semver';
import { isTestFile, isVendored } from '../../project/file-kinds.js';
import type { Place } from '../../shared/place.js';
import type { Diff, Side } from './diff.js';
import { manifestReader, type Requirement } from './manifests.js';

export interface Dependency extends Place {
  name: string;
  /** Null for one that is new. */
  from: string | null;
  /** Null for one that is gone. */
  to: string | null;
  scope: Requirement['scope'];
  /** The first number differs, or the second of a 0.x version. */
  major: boolean;
}

export function dependenciesIn(diff: Diff): Dependency[] {
  const manifests = diff.changes.filter(({ file }) => manifestReader(file) && !isVendored(file) && !isTestFile(file));
  return manifests.flatMap(({ file, previous_file = file }) => {
    const [before, after] = [requirementsOf(diff, 'before', previous_file), requirementsOf(diff, 'after', file)];
    if (!before || !after) return [];
    return [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
      const [was, is] = [before.get(key), after.get(key)];
      const latest = is ?? was;
      if (!latest || was?.version === is?.version) return [];
      const [from, to] = [was?.version ?? null, is?.version ?? null];
      return [{ name: latest.name, from, to, scope: latest.scope, major: isMajor(from, to), file: latest.file, line: latest.line }];
    });
  });
}

/** Undefined for a manifest that cannot be read: taking it as empty would report every dependency as gone. */
function requirementsOf(diff: Diff, side: Side, file: string): Map<string, Requirement & Place> | undefined {
  if (!diff.trees[side].has(file)) return new Map();
  const text = diff.text(side, file);
  if (text === undefined) return undefined;
  let requirements: Requirement[];
  try {
    requirements = manifestReader(file)?.(text) ?? [];
  } catch {
    diff.unread.add(file);
    return undefined;
  }
  const lines = text.split('\n');
  // A Go module's path ends in its major version, so `lib/v2` to `lib/v3` is one bump. Two majors side by side stay apart.
  const stem = (name: string): string => (file.endsWith('go.mod') ? name.replace(/[/.]v\d+$/, '') : name);
  const placed = new Map<string, Requirement & Place>();
  for (const requirement of requirements.toReversed()) {
    const { name, version } = requirement;
    const holder = placed.get(stem(name));
    if (holder?.name === name) continue;
    const naming = (line: string): boolean => line.includes(name);
    const exact = lines.findIndex((line) => naming(line) && line.includes(version));
    placed.set(holder ? `${name} ` : stem(name), {
      ...requirement,
      file,
      line: Math.max(0, exact < 0 ? lines.findIndex(naming) : exact) + 1,
    });
  }
  return new Map([...placed].reverse());
}

function isMajor(from: string | null, to: string | null): boolean {
  const [a, b] = [semver.coerce(from), semver.coerce(to)];
  return a !== null && b !== null && (a.major !== b.major || (a.major === 0 && a.minor !== b.minor));
}
