import fs from 'node:fs';
import path from 'node:path';
import { runProjectCommand } from '../../project-command.js';
import { coverageIn } from '../../runners/coverage-formats.js';
import { unloaded } from '../../runners/failures.js';
import { readJunit, reportFiles } from '../../runners/junit.js';
import { anyOf, indexOfProgram, without, type Runner } from '../../runners/runner.js';

export const phpunit: Runner = {
  starts: (command) => indexOfProgram(command, 'phpunit') >= 0,
  holdsTests: (file) => file.endsWith('Test.php'),
  argv(command, { dir, measure, only }) {
    const own = without(command, /^--(log-junit|coverage-(clover|html|xml|cobertura))$/, /^--(stop-on-\w+|no-coverage|coverage-text)$/);
    const folders = new Set(measure?.filter((file) => file.endsWith('.php')).map(path.posix.dirname));
    const flags = [
      ...['--log-junit', path.join(dir, 'junit.xml'), '--do-not-cache-result'],
      ...(only ? ['--filter', `/${anyOf(only.files.map((file) => path.parse(file).name))}::/`] : []),
      ...(measure ? ['--coverage-clover', path.join(dir, 'clover.xml')] : ['--no-coverage']),
      ...[...folders].flatMap((folder) => ['--coverage-filter', folder]),
    ];
    return [...(measure ? ['XDEBUG_MODE=coverage'] : []), ...own.toSpliced(indexOfProgram(own, 'phpunit') + 1, 0, ...flags)];
  },
  async read({ output, exitCode }, context) {
    const reports = reportFiles(path.join(context.dir, 'junit.xml')).filter((file) => fs.statSync(file).size > 0);
    const results = await readJunit(context, reports);
    return results ?? (exitCode === 0 ? { cases: [], loadErrors: [] } : unloaded(output, context));
  },
  coverage: coverageIn('clover.xml'),
  async lacksCoverage(_, { cwd }, mayRun) {
    if (!mayRun) return undefined;
    const { stdout } = await runProjectCommand(cwd, ['php', '-m'], 60);
    return /^(pcov|xdebug)$/im.test(stdout)
      ? undefined
      : { problem: 'Coverage needs the PCOV or Xdebug extension.', cure: 'pecl install pcov' };
  },
};
