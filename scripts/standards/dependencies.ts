import fs from 'node:fs';
import path from 'node:path';
import { parseDirectives } from '../project/go-mod.js';
import { readText } from '../shared/text-file.js';
import { isRecord } from '../shared/validate.js';

type Manifest = 'go.mod' | 'package.json';

/** Gives the direct dependencies in the manifest nearest above a file, reading each manifest once. */
export function manifestReader(root: string): (file: string, manifest: Manifest) => string[] {
  const known = new Map<string, string[]>();
  const inFolder = (dir: string, manifest: Manifest): string[] => {
    const file = path.join(dir, manifest);
    const isTop = dir === path.dirname(dir) || fs.existsSync(path.join(dir, '.git'));
    const found = known.get(file) ?? (fs.existsSync(file) ? dependenciesIn(file) : isTop ? [] : inFolder(path.dirname(dir), manifest));
    known.set(file, found);
    return found;
  };
  return (file, manifest) => inFolder(path.resolve(root, path.dirname(file)), manifest);
}

/** A manifest that cannot be read is for the compiler to report; here it only selects fewer rules. */
function dependenciesIn(file: string): string[] {
  try {
    const text = readText(file);
    if (file.endsWith('go.mod')) return directRequirements(text);
    const manifest: unknown = JSON.parse(text);
    const groups = isRecord(manifest) ? [manifest.dependencies, manifest.peerDependencies] : [];
    return groups.filter(isRecord).flatMap((group) => Object.keys(group));
  } catch {
    return [];
  }
}

/** In lower case. A module that is only replaced, excluded or `// indirect` is not one that the code uses. */
export function directRequirements(goMod: string): string[] {
  const direct = parseDirectives(goMod).directives.filter(({ verb, indirect }) => verb === 'require' && !indirect);
  return direct.flatMap(({ words: [module] }) => module?.toLowerCase() ?? []);
}
