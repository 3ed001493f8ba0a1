// Generated from scripts/audits/sweep/library.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import semver from "semver";
import { InputError, messageOf } from "../../shared/errors.js";
import { refuseNewerFormat } from "../../shared/format-version.js";
import { closestMatch } from "../../shared/similarity.js";
import { validated } from "../../shared/validate.js";
import { readYaml } from "../../shared/yaml-file.js";
import { bundledFile, bundledLibraries } from "./bundled.js";
import { LIBRARY_VERSION, librarySchema, withoutMajor } from "./library-format.js";
import { compileRule } from "./scan/rule.js";
const MAX_LIBRARY_BYTES = 256 * 1024;
const IMPORT_PATH = /^[\w.~+-]+(\/[\w.~+-]+)*(?<!\.)$/;
export function isLibraryFile(name) {
  return /\.(ya?ml|json)$/i.test(name);
}
export function loadLibrary(name, cwd) {
  if (isLibraryFile(name)) return readLibrary(path.resolve(cwd, name), name);
  const known = bundledLibraries();
  const bare = name.toLowerCase().replace(/^(ring:)?using-/, "");
  const found = known.find((each) => each === bare || each === `lib-${bare}`);
  if (found) return readLibrary(bundledFile(found), `sweeps/${found}.yaml`);
  const meant = closestMatch(bare, known);
  const hint = fs.existsSync(path.resolve(cwd, name)) ? " A file of your own must end in .yaml or .json." : "";
  throw new InputError(`There is no sweep "${name}"${meant ? ` (did you mean ${meant}?)` : ""}. Ring has: ${known.join(", ")}.${hint}`);
}
function readLibrary(file, label) {
  const value = readYaml(file, { label, maxBytes: MAX_LIBRARY_BYTES });
  refuseNewerFormat(value, label, LIBRARY_VERSION);
  const library = withPlainPaths(validated(librarySchema, value, label));
  const problem = problemIn(library);
  if (problem) throw new InputError(`${label}: ${problem}`);
  return library;
}
function withPlainPaths(library) {
  const { module, former, packages } = library;
  const plain = (written) => withoutMajor(written.trim());
  return {
    ...library,
    module: plain(module),
    former: former && { ...former, module: plain(former.module) },
    packages: Object.fromEntries(Object.entries(packages).map(([key, paths]) => [key, paths.map(plain)]))
  };
}
function problemIn({ module, newest_known, version_notes = [], former, angles, packages }) {
  if (!semver.valid(newest_known)) return `newest_known must be a version such as v1.2.3, not "${newest_known}".`;
  const notPath = [module, ...Object.values(packages).flat()].find((written) => !IMPORT_PATH.test(written));
  if (notPath !== void 0) return `"${notPath}" is not an import path, so no file would match it.`;
  const ranges = [...version_notes.map(({ versions }) => versions), ...former ? [former.versions] : []];
  const wrong = ranges.find((range) => !semver.validRange(range));
  if (wrong !== void 0) return `"${wrong}" is not a version range such as "<2" or ">=3.1".`;
  for (const [index, angle] of angles.entries()) {
    if (angles.findIndex(({ id }) => id === angle.id) !== index) return `two angles have the id "${angle.id}".`;
    try {
      for (const rule of [...angle.find ?? [], ...angle.programs?.that ?? [], ...angle.programs?.without ?? []])
        compileRule(rule, packages);
    } catch (error) {
      return `angle ${angle.id}: ${messageOf(error)}`;
    }
  }
  return void 0;
}
