import { posix } from 'node:path';
import { isRecord } from '../../../shared/validate.js';
import type { Linter, ToolFinding } from './linter.js';
import { fields, json, located, records, securitySeverity, text } from './reports.js';

const base = {
  family: 'go',
  projectFiles: ['go.mod'],
  needsProject: true,
  accepts: (file) => !/(^|\/)testdata\//.test(file),
} satisfies Partial<Linter>;
const packagesOf = (files: string[]): string[] => [...new Set(files.map((file) => posix.dirname(file)))];

const vet: Linter = {
  ...base,
  name: 'go vet',
  programs: ['go'],
  args: ({ files }) => ['vet', '-json', ...packagesOf(files)],
  // With -json, findings leave the exit code at 0. Any other means that a package did not build.
  finished: (exitCode) => exitCode === 0,
  parse({ stdout, stderr }) {
    // One indented document a package, on standard error or, in newer versions, standard output.
    const documents = `${stdout}\n${stderr}`.match(/^\{\r?$[^]*?^\}/gm) ?? [];
    const analyzers = documents
      .flatMap((document) => Object.values(fields(json(document))))
      .flatMap((checks) => Object.entries(fields(checks)));
    return analyzers.flatMap(([rule, results]) => {
      if (isRecord(results)) throw new Error(text(results.error));
      return records(results, 'diagnostics').map(({ posn, message }): ToolFinding => {
        const [, file, line, column] = /^(.*?):(\d+)(?::(\d+))?$/.exec(text(posn)) ?? [];
        return { rule, severity: 'warning', ...located(file, line, column), message: text(message) };
      });
    });
  },
};

const staticcheck: Linter = {
  ...base,
  name: 'staticcheck',
  // Debian installs it under the second name.
  programs: ['staticcheck', 'go-staticcheck'],
  args: ({ files }) => ['-f', 'json', ...packagesOf(files)],
  finished: (exitCode) => exitCode <= 1,
  parse: ({ stdout }) =>
    stdout
      .split('\n')
      .filter((line) => line.trim())
      .map((row) => {
        const { code, location, message } = fields(json(row));
        if (code === 'compile') throw new Error(`the code does not compile: ${text(message)}`);
        const { file, line, column } = fields(location);
        const severity = text(code).startsWith('SA') ? 'warning' : 'info';
        return { rule: text(code), severity, ...located(file, line, column), message: text(message) };
      }),
};

const golangciLint: Linter = {
  ...base,
  name: 'golangci-lint',
  programs: ['golangci-lint'],
  versionArgs: ['--version'],
  args({ files, version }) {
    const [, major, minor] = /version v?(\d+)\.(\d+)/.exec(version) ?? [];
    const output = major === '1' ? ['--out-format=json'] : ['--output.json.path=stdout', '--show-stats=false'];
    // Version 2 gives paths from its settings file, and has had a way to change that since 2.1.
    if (major !== '1' && !(major === '2' && minor === '0')) output.push('--path-mode=abs');
    // A project's settings may turn on fixing, and the default limits hide findings.
    return [
      'run',
      ...output,
      '--fix=false',
      '--max-issues-per-linter=0',
      '--max-same-issues=0',
      '--allow-parallel-runners',
      ...packagesOf(files),
    ];
  },
  finished: (exitCode) => exitCode <= 1,
  parse({ stdout }) {
    // A project's settings may add a text report around the JSON one.
    const { Issues, Report } = fields(json(stdout.split('\n').find((line) => line.startsWith('{"Issues"')) ?? stdout));
    if (fields(Report).Error) throw new Error(text(fields(Report).Error));
    return records(Issues === null ? [] : Issues, 'issues').map(({ FromLinter, Text, Severity, Pos }) => {
      if (FromLinter === 'typecheck') throw new Error(`the code does not compile: ${text(Text)}`);
      const { Filename, Line, Column } = fields(Pos);
      const place = located(Filename, Line, Column);
      return {
        rule: text(FromLinter),
        severity: Severity === 'error' ? 'error' : 'warning',
        ...place,
        message: text(Text),
        security: FromLinter === 'gosec',
      };
    });
  },
};

const gosec: Linter = {
  ...base,
  name: 'gosec',
  programs: ['gosec'],
  args: ({ files }) => ['-fmt=json', ...packagesOf(files)],
  finished: (exitCode) => exitCode <= 1,
  parse({ stdout }) {
    const { Issues, 'Golang errors': errors } = fields(json(stdout));
    const [broken] = Object.values(fields(errors)).flat();
    if (broken) throw new Error(`the code does not compile: ${text(fields(broken).error)}`);
    return records(Issues === null ? [] : Issues, 'issues').map(({ rule_id, severity, file, line, column, details }) => {
      const place = located(file, line, column);
      return { rule: text(rule_id), severity: securitySeverity(severity), ...place, message: text(details), security: true };
    });
  },
};

export const GO_LINTERS: Linter[] = [golangciLint, staticcheck, gosec, vet];
