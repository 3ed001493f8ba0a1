// Generated from scripts/authoring/version/bump.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import semver from "semver";
import { dependenciesIn, editFile, isWithin, openPublishable } from "../lint/api.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { groupBy } from "../../shared/group-by.js";
import { relativePath } from "../../shared/workspace.js";
import { placeAt, unitsOf } from "./places.js";
const STEPS = ["major", "minor", "patch", "prerelease"];
function open(dir, cwd) {
  const publishable = openPublishable(dir, cwd);
  const units = unitsOf(publishable);
  if (units.length === 0)
    throw new InputError(`Nothing in ${publishable.workspace.root} has a version. Add "version" to a plugin.json first.`);
  return { publishable, units, shown: ({ owner }) => relativePath(fs.realpathSync.native(cwd), owner.file) };
}
export function currentVersions(dir, cwd) {
  const { units, shown } = open(dir, cwd);
  const all = units.flatMap(({ places }) => places).map((place) => ({ file: shown(place), version: place.value }));
  return [...new Map(all.map((item) => [JSON.stringify(item), item])).values()];
}
export function bump(wanted, { dir, cwd, dryRun, allowLower }) {
  const step = STEPS.find((name) => name === wanted);
  if (!step && !semver.valid(wanted))
    throw new InputError(`"${wanted}" is neither a version such as 1.2.3 nor one of ${STEPS.join(", ")}.`);
  const { publishable, units, shown } = open(dir, cwd);
  const nextOf = ({ places }) => {
    const [highest] = places.filter(({ value }) => semver.valid(value)).sort((a, b) => semver.rcompare(a.value, b.value));
    const next = step ? highest && semver.inc(highest.value, step) : wanted.trim().replace(/^v/, "");
    if (!next)
      throw new InputError(
        `${places.map(shown)[0]} has "${places[0]?.value}", which is not a semantic version. Give an exact version instead.`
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
    ...rangesToFollow(publishable, versions, shown)
  ];
  const due = planned.filter(({ value, to }) => value !== to);
  if (!dryRun) write(due);
  return due.map((place) => ({ file: shown(place), from: place.value, to: place.to }));
}
function rangesToFollow({ marketplace, plugins }, versions, shown) {
  return plugins.flatMap(({ declarations }) => declarations).flatMap(
    (owner) => dependenciesIn(owner).filter((dependency) => isWithin(marketplace, dependency)).map((dependency) => ({ owner, ...dependency }))
  ).flatMap(({ owner, name, path }) => {
    const [range] = placeAt(owner, [...path, "version"]);
    const version = versions.get(name);
    if (!range || version === void 0 || semver.satisfies(version, range.value)) return [];
    const [, operator] = /^(\^|~|=|>=|)[\w.+-]+$/.exec(range.value) ?? [];
    if (operator === void 0)
      throw new Refusal(`${shown(range)} needs ${name} ${range.value}, which leaves out ${version}. Widen that range first.`);
    return [{ ...range, to: operator + version }];
  });
}
function write(due) {
  for (const [file, own] of groupBy(due, ({ owner }) => owner.file)) {
    const edits = own.flatMap(({ owner, path, to }) => owner.replace(path, to) ?? []);
    editFile(file, edits);
  }
}
