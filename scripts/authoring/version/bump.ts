import fs from 'node:fs';
import semver from 'semver';
import { dependenciesIn, editFile, isWithin, openPublishable, type Publishable } from '../lint/api.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { groupBy } from '../../shared/group-by.js';
import { relativePath } from '../../shared/workspace.js';
import { placeAt, unitsOf, type Place, type Unit } from './places.js';

const STEPS = ['major', 'minor', 'patch', 'prerelease'] as const;

export interface BumpOptions {
  dir: string;
  cwd: string;
  dryRun: boolean;
  allowLower: boolean;
}

export interface Change {
  file: string;
  from: string;
  to: string;
}

type Planned = Place & { to: string };

function open(dir: string, cwd: string): { publishable: Publishable; units: Unit[]; shown: (place: Place) => string } {
  const publishable = openPublishable(dir, cwd);
  const units = unitsOf(publishable);
  if (units.length === 0)
    throw new InputError(`Nothing in ${publishable.workspace.root} has a version. Add "version" to a plugin.json first.`);
  return { publishable, units, shown: ({ owner }) => relativePath(fs.realpathSync.native(cwd), owner.file) };
}

export function currentVersions(dir: string, cwd: string): { file: string; version: string }[] {
  const { units, shown } = open(dir, cwd);
  const all = units.flatMap(({ places }) => places).map((place) => ({ file: shown(place), version: place.value }));
  return [...new Map(all.map((item) => [JSON.stringify(item), item])).values()];
}

/** A step raises each plugin from its own version. An exact version is given to all. Every check comes before the first write. */
export function bump(wanted: string, { dir, cwd, dryRun, allowLower }: BumpOptions): Change[] {
  const step = STEPS.find((name) => name === wanted);
  if (!step && !semver.valid(wanted))
    throw new InputError(`"${wanted}" is neither a version such as 1.2.3 nor one of ${STEPS.join(', ')}.`);
  const { publishable, units, shown } = open(dir, cwd);
  const nextOf = ({ places }: Unit): string => {
    const [highest] = places.filter(({ value }) => semver.valid(value)).sort((a, b) => semver.rcompare(a.value, b.value));
    const next = step ? highest && semver.inc(highest.value, step) : wanted.trim().replace(/^v/, '');
    if (!next)
      throw new InputError(
        `${places.map(shown)[0]} has "${places[0]?.value}", which is not a semantic version. Give an exact version instead.`,
      );
    if (highest && semver.lt(next, highest.value) && !allowLower) {
      throw new Refusal(`${next} is lower than ${highest.value} in ${shown(highest)}. Add --allow-lower if you mean it.`);
    }
    return next;
  };
  const targets = units.map((unit) => ({ ...unit, to: nextOf(unit) }));
  const versions = new Map(targets.map(({ plugin, to }) => [plugin, to]));
  const planned = [
    ...targets.flatMap(({ places, to }) => places.map((place) => ({ ...place, to }))),
    ...rangesToFollow(publishable, versions, shown),
  ];
  const due = planned.filter(({ value, to }) => value !== to);
  if (!dryRun) write(due);
  return due.map((place) => ({ file: shown(place), from: place.value, to: place.to }));
}

/** A range on a plugin of the same marketplace must still take its new version, or the install fails. */
function rangesToFollow(
  { marketplace, plugins }: Publishable,
  versions: Map<string | undefined, string>,
  shown: (place: Place) => string,
): Planned[] {
  return plugins
    .flatMap(({ declarations }) => declarations)
    .flatMap((owner) =>
      dependenciesIn(owner)
        .filter((dependency) => isWithin(marketplace, dependency))
        .map((dependency) => ({ owner, ...dependency })),
    )
    .flatMap(({ owner, name, path }) => {
      const [range] = placeAt(owner, [...path, 'version']);
      const version = versions.get(name);
      if (!range || version === undefined || semver.satisfies(version, range.value)) return [];
      const [, operator] = /^(\^|~|=|>=|)[\w.+-]+$/.exec(range.value) ?? [];
      if (operator === undefined)
        throw new Refusal(`${shown(range)} needs ${name} ${range.value}, which leaves out ${version}. Widen that range first.`);
      return [{ ...range, to: operator + version }];
    });
}

function write(due: Planned[]): void {
  for (const [file, own] of groupBy(due, ({ owner }) => owner.file)) {
    const edits = own.flatMap(({ owner, path, to }) => owner.replace(path, to) ?? []);
    editFile(file, edits);
  }
}
