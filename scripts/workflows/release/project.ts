// What the project's root manifest calls it, at one commit.
import { parse as parseToml } from 'smol-toml';
import { runGit } from '../../git/git.js';
import { modulePathOf, parseDirectives } from '../../project/go-mod.js';
import { oneLine } from '../../shared/markdown.js';
import { decodeText } from '../../shared/text-file.js';
import { at } from './manifests.js';
import { NO_FETCH } from './repository.js';

export interface Manifest {
  file: string;
  name?: string;
  version?: string;
}

const READERS: Record<string, (text: string) => unknown> = {
  'go.mod': (text) => ({ name: modulePathOf(parseDirectives(text).directives)?.replace(/\/v\d+$/, '') }),
  'package.json': (text) => JSON.parse(text),
  'pyproject.toml': (text) => at(parseToml(text), 'project') ?? at(parseToml(text), 'tool', 'poetry'),
  'Cargo.toml': (text) => at(parseToml(text), 'package'),
  'composer.json': (text) => JSON.parse(text),
};
/** What the root of a workspace is called where it has no name of its own. */
const NO_NAME = /^(root|monorepo|workspace)$/i;

export function rootManifests(dir: string, commit: string): Manifest[] {
  return Object.entries(READERS).flatMap(([file, read]) => {
    const { ok, stdout } = runGit(dir, ['cat-file', 'blob', `${commit}:${file}`], { env: NO_FETCH });
    if (!ok) return [];
    try {
      const fields = read(decodeText(stdout, file));
      const [fullName, version] = [at(fields, 'name'), at(fields, 'version')].map((value) =>
        typeof value === 'string' ? oneLine(value, 200) : undefined,
      );
      const name = fullName?.split('/').at(-1);
      return { file, name: name && !NO_NAME.test(name) ? name : undefined, version };
    } catch {
      // Both are conveniences: a manifest that does not parse leaves the remote's name and no hint.
      return [];
    }
  });
}
