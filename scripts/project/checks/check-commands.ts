// The commands by which a project checks itself. Its own definitions come first: Ring's config, then a task runner, then
// the manifests.
import path from 'node:path';
import { splitWords } from '../../shared/command-line.js';
import { CONFIG_FILE, readConfig } from '../config.js';
import { InputError } from '../../shared/errors.js';
import { listProjectFiles } from '../../git/git.js';
import { oneLine } from '../../shared/markdown.js';
import type { Check } from '../ecosystems/ecosystem.js';
import { findSites, type Site } from '../model.js';
import { KINDS } from './check-names.js';
import { fromOtherTools, fromScripts, fromTaskRunner } from './own-commands.js';

export interface CheckCommand extends Check {
  /** Relative to the project root. */
  dir: string;
}

/** Integration and end-to-end suites often need services, so they run only on request. */
export function needsServices({ kind }: CheckCommand): boolean {
  return kind === 'integration' || kind === 'e2e';
}

export function findCheckCommands(root: string): CheckCommand[] {
  const sites = findSites(root, listProjectFiles(root));
  const atRoot = commandsIn(root, '.', sites);
  const testsIn = (checks: Check[]): boolean => checks.some(({ kind }) => kind === 'test');
  if (testsIn([...fromConfig(root), ...fromTaskRunner(root), ...fromScripts(root)])) return atRoot;
  // The root's tests stand for those of the packages in its own language.
  const covered = sites.filter(({ ecosystem, folder }) => folder.dir === '.' && testsIn(ecosystem.checks?.(folder) ?? []));
  const parts = sites.filter(({ ecosystem, folder }) => folder.dir !== '.' && !covered.some((top) => top.ecosystem === ecosystem));
  return [...atRoot, ...[...new Set(parts.map(({ folder }) => folder.dir))].sort().flatMap((dir) => commandsIn(root, dir, sites))];
}

function commandsIn(root: string, dir: string, sites: Site[]): CheckCommand[] {
  const here = path.join(root, dir);
  const declared = sites.flatMap(({ ecosystem, folder }) => (folder.dir === dir && ecosystem.checks?.(folder)) || []);
  const tiers = [fromConfig(here), fromTaskRunner(here), [...declared, ...fromOtherTools(here)], fromScripts(here)];
  return KINDS.flatMap(
    (kind) => tiers.map((tier) => tier.filter((found) => found.kind === kind)).find((tier) => tier.length > 0) ?? [],
  ).map((found) => ({ ...found, dir, source: path.posix.join(dir, found.source) }));
}

export function splitCommand(line: string): string[] {
  const words = splitWords(line);
  if (words?.length) return words;
  throw new InputError(`Cannot run "${oneLine(line)}": a check is one program and its arguments, with no shell. Put the rest in a script.`);
}

function fromConfig(folder: string): Check[] {
  const { lint_command: lint, test_command: test } = readConfig(folder);
  return (
    [
      ['lint', lint],
      ['test', test],
    ] as const
  ).flatMap(([kind, command]) =>
    command === undefined ? [] : { kind, argv: typeof command === 'string' ? splitCommand(command) : command, source: CONFIG_FILE },
  );
}
