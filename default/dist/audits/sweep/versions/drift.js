// Generated from scripts/audits/sweep/versions/drift.ts by `npm run compile`. Do not edit.
import semver from "semver";
import { withoutMajor } from "../library-format.js";
export function pinsOf(modules, module) {
  const isLibrary = (modulePath) => withoutMajor(modulePath) === module;
  return modules.flatMap(
    ({ file, requires, replaces }) => requires.filter(({ path }) => isLibrary(path)).map(({ path, version: required, indirect, line }) => {
      const applicable = replaces.filter((each) => each.path === path);
      const replace = applicable.find(({ version: version2 }) => version2 === required) ?? applicable.find(({ version: version2 }) => version2 === void 0);
      const own = replace?.toVersion !== void 0 && isLibrary(replace.to) ? replace : void 0;
      const version = own?.toVersion ?? required;
      const replacedBy = replace && !own ? [replace.to, replace.toVersion].filter(Boolean).join(" ") : void 0;
      return {
        file,
        line,
        module: own?.to ?? path,
        version,
        indirect,
        commit: /[-.]\d{14}-([0-9a-f]{12})\b/.exec(version)?.[1],
        replacedBy
      };
    })
  );
}
export function driftOf({ module, version, replacedBy }, latest) {
  if (replacedBy !== void 0) return "replaced";
  const pinned = semver.parse(version);
  if (!pinned) return "unreadable";
  const pathMajor = Number(/\/v(\d+)$/.exec(module)?.[1] ?? 1);
  if (pathMajor !== Math.max(pinned.major, 1)) return "module-mismatch";
  const order = pinned.compare(latest);
  if (order >= 0) return order === 0 ? "up-to-date" : "ahead";
  if (pinned.major !== semver.major(latest)) return "major-behind";
  return pinned.minor === semver.minor(latest) ? "patch-behind" : "minor-behind";
}
export function isPinnedTo({ version }, range) {
  const release = semver.coerce(version);
  return release !== null && semver.satisfies(release, range);
}
