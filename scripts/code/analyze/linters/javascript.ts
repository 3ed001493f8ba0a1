import path from 'node:path';
import type { Linter, ToolFinding } from './linter.js';
import { json, located, records, text, typeErrors } from './reports.js';

const tsc: Linter = {
  name: 'tsc',
  family: 'js',
  programs: ['tsc'],
  projectFiles: ['tsconfig.json'],
  needsProject: true,
  checksProject: true,
  // An incremental project writes its build record even with --noEmit, so the record is sent to the cache.
  args: ({ cacheDir }) => [
    '--noEmit',
    '--pretty',
    'false',
    '--listFiles',
    '--incremental',
    '--tsBuildInfoFile',
    path.join(cacheDir, 'tsbuildinfo'),
  ],
  finished: (exitCode) => exitCode <= 2,
  parse({ stdout }) {
    const general = /^(?:.*\.json\(\d+,\d+\): )?error (TS\d+: .*)/m.exec(stdout);
    if (general) throw new Error(general[1]);
    if (!stdout.trim()) throw new Error('its tsconfig.json names no files of its own; project references are not followed');
    return typeErrors(stdout, /^(?<file>.+?)\((?<line>\d+),(?<column>\d+)\): error (?<rule>TS\d+): (?<message>.*(?:\r?\n +.*)*)/gm);
  },
};

const eslint: Linter = {
  name: 'eslint',
  family: 'js',
  programs: ['eslint'],
  projectFiles: [
    ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `eslint.config.${ending}`),
    ...['', '.js', '.cjs', '.json', '.yml', '.yaml'].map((ending) => `.eslintrc${ending}`),
  ],
  needsProject: true,
  // Without --cache, ESLint deletes the cache file that it finds at this place.
  args: ({ files, cacheDir }) => ['--format', 'json', '--cache-location', path.join(cacheDir, 'eslintcache'), ...files],
  finished: (exitCode) => exitCode <= 1,
  parse: ({ stdout }) =>
    records(json(stdout), 'files').flatMap(({ filePath, messages }) =>
      records(messages, 'messages')
        // The notice that a file is ignored has neither.
        .filter(({ ruleId, line, fatal }) => ruleId ?? line ?? fatal)
        .map(({ ruleId, severity, line, column, message, fatal }): ToolFinding => {
          const rule = text(ruleId) || (fatal ? 'parse-error' : 'directive');
          const place = located(filePath, line, column);
          return {
            rule,
            severity: severity === 2 ? 'error' : 'warning',
            ...place,
            message: text(message),
            security: /^security\/|eval$/.test(rule),
          };
        }),
    ),
};

export const JAVASCRIPT_LINTERS: Linter[] = [tsc, eslint];
