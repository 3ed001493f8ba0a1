// The commands by which a project checks itself. Its own words come first: Ring's config, then a task runner, then
// the manifests.
import fs from 'node:fs';
import path from 'node:path';
import { splitWords } from '../../shared/command-line.js';
import { CONFIG_FILE, readConfig } from '../config.js';
import { InputError } from '../../shared/errors.js';
import { isTestFile, isVendored } from '../file-kinds.js';
import { listProjectFiles } from '../../git/git.js';
import { isFile } from '../../shared/is-file.js';
import { oneLine } from '../../shared/markdown.js';
import { readJson } from '../../shared/text-file.js';
import { isRecord } from '../../shared/validate.js';
import type { Check } from '../ecosystems/ecosystem.js';
import { KINDS, checksByName } from './check-names.js';
import { projectText } from '../project-text.js';

export interface CheckCommand {
  kind: Check['kind'];
  argv: string[];
  /** Relative to the project root. */
  dir: string;
  /** The file that it was read from. */
  source: string;
}

type Found = Omit<CheckCommand, 'dir'>;

const TASK_RUNNERS: [program: string, files: string[], targetsIn: (text: string) => string[]][] = [
  ['make', ['GNUmakefile', 'Makefile', 'makefile'], (text) => namesIn(text, /^([\w-]+)[ \t]*:(?!=)/gm)],
  ['just', ['justfile', 'Justfile', '.justfile'], (text) => namesIn(text, /^@?([\w-]+)(?:[ \t][^:\n]*)?:(?!=)/gm)],
  ['task', ['Taskfile.yml', 'Taskfile.yaml'], tasksIn],
];
const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };
const MANIFESTS: [file: string, commands: Partial<Record<Check['kind'], string>>][] = [
  ['go.mod', { lint: 'go vet ./...', test: 'go test ./...' }],
  ['Cargo.toml', { lint: 'cargo clippy', test: 'cargo test' }],
  ['pom.xml', { test: 'mvn test' }],
  ['gradlew', { test: './gradlew check' }],
  ['mix.exs', { test: 'mix test' }],
  ['Package.swift', { test: 'swift test' }],
  ['.rspec', { test: 'bundle exec rspec' }],
  ['phpunit.xml.dist', { test: 'vendor/bin/phpunit' }],
  ['phpunit.xml', { test: 'vendor/bin/phpunit' }],
];

/** Integration and end-to-end suites often need services, so they run only on request. */
export function needsServices({ kind }: CheckCommand): boolean {
  return kind === 'integration' || kind === 'e2e';
}

export function findCheckCommands(root: string): CheckCommand[] {
  const atRoot = commandsIn(root, '.');
  if (atRoot.some(({ kind }) => kind === 'test')) return atRoot;
  const parts = listProjectFiles(root)
    .filter((file) => /^([^/]+\/){1,2}(package\.json|go\.mod|pyproject\.toml|Cargo\.toml)$/.test(file))
    .filter((file) => !isVendored(file) && !isTestFile(file) && !/^(examples?|fixtures)\//.test(file));
  return [...atRoot, ...[...new Set(parts.map(path.posix.dirname))].sort().flatMap((dir) => commandsIn(root, dir))];
}

function commandsIn(root: string, dir: string): CheckCommand[] {
  const folder = path.join(root, dir);
  const tiers = [
    fromConfig(folder),
    fromTaskRunner(folder),
    [...fromPackage(folder, dir), ...fromManifests(folder), ...fromPython(folder)],
    fromScripts(folder),
  ];
  return KINDS.flatMap(
    (kind) => tiers.map((tier) => tier.filter((found) => found.kind === kind)).find((tier) => tier.length > 0) ?? [],
  ).map((found) => ({ ...found, dir, source: path.posix.join(dir, found.source) }));
}

/** Those of a task runner or a script, which need no knowledge of the language. */
export function ownCommandsIn(folder: string): Found[] {
  return [...fromTaskRunner(folder), ...fromScripts(folder), ...fromManifests(folder)];
}

export function splitCommand(line: string): string[] {
  const words = splitWords(line);
  if (words?.length) return words;
  throw new InputError(`Cannot run "${oneLine(line)}": a check is one program and its arguments, with no shell. Put the rest in a script.`);
}

function fromConfig(folder: string): Found[] {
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

function firstFile(folder: string, names: string[]): string | undefined {
  const present = fs.readdirSync(folder);
  return names.find((name) => present.includes(name));
}

function fromTaskRunner(folder: string): Found[] {
  for (const [program, files, targetsIn] of TASK_RUNNERS) {
    const file = firstFile(folder, files);
    if (file === undefined) continue;
    const text = program === 'make' ? withIncludes(folder, file) : projectText(folder, file);
    return checksByName(targetsIn(text), [program], file);
  }
  return [];
}

function namesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name = '']) => name);
}

/** The keys right under `tasks:`, however far they are indented. */
function tasksIn(taskfile: string): string[] {
  const block = /^["']?tasks["']?:.*\n((?:[ #].*\n|\n)*)/m.exec(`${taskfile}\n`)?.[1] ?? '';
  const indent = /^ +(?=[^\s#])/m.exec(block)?.[0] ?? '';
  return namesIn(block, new RegExp(String.raw`^${indent}['"]?([\w:-]+?)['"]?:(?:\s|$)`, 'gm'));
}

/** An include's folder is often a variable, so the usual folders are tried too. */
function withIncludes(folder: string, makefile: string): string {
  const texts = new Map([[makefile, projectText(folder, makefile)]]);
  for (const text of texts.values()) {
    for (const [, included = ''] of text.matchAll(/^-?include[ \t]+(\S+\.mk)[ \t]*$/gm)) {
      const name = path.posix.basename(included);
      for (const file of [included, `mk/${name}`, `make/${name}`]) if (!texts.has(file)) texts.set(file, projectText(folder, file));
    }
  }
  return [...texts.values()].join('\n');
}

function fromPackage(folder: string, dir: string): Found[] {
  if (!firstFile(folder, ['package.json'])) return [];
  const manifest = readJson(path.join(folder, 'package.json'), { label: path.posix.join(dir, 'package.json') });
  if (!isRecord(manifest) || !isRecord(manifest.scripts)) return [];
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(String(manifest.packageManager))?.[1];
  const manager = declared ?? Object.entries(LOCKFILES).find(([file]) => firstFile(folder, [file]))?.[1] ?? 'npm';
  const scripts = Object.entries(manifest.scripts).flatMap(([name, body]) => (String(body).includes('no test specified') ? [] : name));
  return checksByName(scripts, [manager, 'run'], 'package.json');
}

function fromManifests(folder: string): Found[] {
  const golangci = firstFile(folder, ['.golangci.yml', '.golangci.yaml', '.golangci.toml']);
  return MANIFESTS.filter(([file]) => firstFile(folder, [file])).flatMap(([source, commands]) =>
    KINDS.flatMap((kind) => {
      if (source === 'go.mod' && kind === 'lint' && golangci) return { kind, argv: ['golangci-lint', 'run'], source: golangci };
      return commands[kind] ? { kind, argv: commands[kind].split(' '), source } : [];
    }),
  );
}

function fromPython(folder: string): Found[] {
  const source = firstFile(folder, ['pyproject.toml', 'pytest.ini', 'setup.cfg', 'setup.py', 'tox.ini']);
  if (source === undefined) return [];
  const settings = projectText(folder, source);
  const prefix = firstFile(folder, ['uv.lock']) ? ['uv', 'run'] : firstFile(folder, ['poetry.lock']) ? ['poetry', 'run'] : [];
  const uses = (tool: string, file: string): boolean => settings.includes(`[tool.${tool}`) || firstFile(folder, [file]) !== undefined;
  const commands: [Check['kind'], string[], boolean][] = [
    ['lint', ['ruff', 'check', '.'], uses('ruff', 'ruff.toml')],
    ['types', ['mypy', '.'], uses('mypy', 'mypy.ini')],
    ['test', ['pytest'], true],
  ];
  return commands.flatMap(([kind, argv, used]) => (used ? { kind, argv: [...prefix, ...argv], source } : []));
}

function fromScripts(folder: string): Found[] {
  const scripts = ['scripts', 'script', 'bin'].flatMap((dir) =>
    (['lint', 'test'] as const).flatMap((kind) => ['', '.sh'].map((extension) => ({ kind, source: `${dir}/${kind}${extension}` }))),
  );
  return scripts.filter(({ source }) => isFile(path.join(folder, source))).map((script) => ({ ...script, argv: [`./${script.source}`] }));
}
