// A library's sweep is data: default/sweeps/NAME.yaml, or a file of the user's own.
import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { InputError, messageOf } from '../../shared/errors.js';
import { refuseNewerFormat } from '../../shared/format-version.js';
import { closestMatch } from '../../shared/similarity.js';
import { validated } from '../../shared/validate.js';
import { readYaml } from '../../shared/yaml-file.js';
import { bundledFile, bundledLibraries } from './bundled.js';
import { LIBRARY_VERSION, librarySchema, withoutMajor, type Library } from './library-format.js';
import { compileRule } from './scan/rule.js';

const MAX_LIBRARY_BYTES = 256 * 1024;
const IMPORT_PATH = /^[\w.~+-]+(\/[\w.~+-]+)*(?<!\.)$/;

export function isLibraryFile(name: string): boolean {
  return /\.(ya?ml|json)$/i.test(name);
}

/** `name` is a bundled library, with or without `using-`, or the path of a YAML or JSON file. */
export function loadLibrary(name: string, cwd: string): Library {
  if (isLibraryFile(name)) return readLibrary(path.resolve(cwd, name), name);
  const known = bundledLibraries();
  const bare = name.toLowerCase().replace(/^(ring:)?using-/, '');
  const found = known.find((each) => each === bare || each === `lib-${bare}`);
  if (found) return readLibrary(bundledFile(found), `sweeps/${found}.yaml`);
  const meant = closestMatch(bare, known);
  const hint = fs.existsSync(path.resolve(cwd, name)) ? ' A file of your own must end in .yaml or .json.' : '';
  throw new InputError(`There is no sweep "${name}"${meant ? ` (did you mean ${meant}?)` : ''}. Ring has: ${known.join(', ')}.${hint}`);
}

function readLibrary(file: string, label: string): Library {
  const value = readYaml(file, { label, maxBytes: MAX_LIBRARY_BYTES });
  refuseNewerFormat(value, label, LIBRARY_VERSION);
  const library = withPlainPaths(validated(librarySchema, value, label));
  const problem = problemIn(library);
  if (problem) throw new InputError(`${label}: ${problem}`);
  return library;
}

/** The scan compares paths without their /vN, so one that was copied from the code with it would match nothing. */
function withPlainPaths(library: Library): Library {
  const { module, former, packages } = library;
  const plain = (written: string): string => withoutMajor(written.trim());
  return {
    ...library,
    module: plain(module),
    former: former && { ...former, module: plain(former.module) },
    packages: Object.fromEntries(Object.entries(packages).map(([key, paths]) => [key, paths.map(plain)])),
  };
}

function problemIn({ module, newest_known, version_notes = [], former, angles, packages }: Library): string | undefined {
  if (!semver.valid(newest_known)) return `newest_known must be a version such as v1.2.3, not "${newest_known}".`;
  const notPath = [module, ...Object.values(packages).flat()].find((written) => !IMPORT_PATH.test(written));
  if (notPath !== undefined) return `"${notPath}" is not an import path, so no file would match it.`;
  const ranges = [...version_notes.map(({ versions }) => versions), ...(former ? [former.versions] : [])];
  const wrong = ranges.find((range) => !semver.validRange(range));
  if (wrong !== undefined) return `"${wrong}" is not a version range such as "<2" or ">=3.1".`;
  for (const [index, angle] of angles.entries()) {
    if (angles.findIndex(({ id }) => id === angle.id) !== index) return `two angles have the id "${angle.id}".`;
    try {
      for (const rule of [...(angle.find ?? []), ...(angle.programs?.that ?? []), ...(angle.programs?.without ?? [])])
        compileRule(rule, packages);
    } catch (error) {
      return `angle ${angle.id}: ${messageOf(error)}`;
    }
  }
  return undefined;
}
