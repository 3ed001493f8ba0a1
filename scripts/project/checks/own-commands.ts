// The commands that a project names in a task runner or a script, whatever its language.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import type { Check } from '../ecosystems/ecosystem.js';
import { projectText } from '../project-text.js';
import { checksByName } from './check-names.js';

const TASK_RUNNERS: [program: string, files: string[], targetsIn: (text: string) => string[]][] = [
  ['make', ['GNUmakefile', 'Makefile', 'makefile'], (text) => namesIn(text, /^([\w-]+)[ \t]*:(?!=)/gm)],
  ['just', ['justfile', 'Justfile', '.justfile'], (text) => namesIn(text, /^@?([\w-]+)(?:[ \t][^:\n]*)?:(?!=)/gm)],
  ['task', ['Taskfile.yml', 'Taskfile.yaml'], tasksIn],
];
/** Build tools that have no adapter. Their exit code is all that Ring reads. */
const OTHER_TOOLS: [file: RegExp, command: string][] = [
  [/^mix\.exs$/, 'mix test'],
  [/^Package\.swift$/, 'swift test'],
  [/\.(slnx?|csproj|fsproj)$/, 'dotnet test'],
  [/^deno\.jsonc?$/, 'deno test -A'],
  [/^build\.sbt$/, 'sbt test'],
  [/^build\.zig$/, 'zig build test'],
  [/^pubspec\.yaml$/, 'dart test'],
];

export function fromOtherTools(folder: string): Check[] {
  const present = fs.readdirSync(folder);
  return OTHER_TOOLS.flatMap(([file, command]) => {
    const source = present.find((name) => file.test(name));
    return source ? { kind: 'test', argv: command.split(' '), source } : [];
  });
}

function firstFile(folder: string, names: string[]): string | undefined {
  const present = fs.readdirSync(folder);
  return names.find((name) => present.includes(name));
}

export function fromTaskRunner(folder: string): Check[] {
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

export function fromScripts(folder: string): Check[] {
  const scripts = ['scripts', 'script', 'bin'].flatMap((dir) =>
    (['lint', 'test'] as const).flatMap((kind) => ['', '.sh'].map((extension) => ({ kind, source: `${dir}/${kind}${extension}` }))),
  );
  return scripts.filter(({ source }) => isFile(path.join(folder, source))).map((script) => ({ ...script, argv: [`./${script.source}`] }));
}
