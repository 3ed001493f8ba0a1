// Coverage through coverage.py, with settings of Ring's own: the project's could leave out the very lines that changed.
import fs from 'node:fs';
import path from 'node:path';
import { runProjectCommand } from '../../project-command.js';
import { coverageIn } from '../../runners/coverage-formats.js';
import type { RunContext, Runner } from '../../runners/runner.js';
import { Folder } from '../ecosystem.js';
import { installer, missingModules, splitPython } from './environment.js';

export function coverageSettings({ cwd, dir, measure = [] }: RunContext): string {
  const file = path.join(dir, 'coveragerc');
  const included = measure.map((name) => `  ${path.resolve(fs.realpathSync(cwd), name).replace(/[[\]]/g, '?')}\n`).join('');
  const settings = `[run]\ndisable_warnings = include-ignored, no-data-collected\ndata_file = ${path.join(dir, 'coverage.data')}\ninclude =\n${included || '  none\n'}`;
  fs.writeFileSync(file, settings.replaceAll('$', '$$$$'));
  return file;
}

/** The command, run under coverage.py where the run measures. */
export function measured(command: string[], context: RunContext): string[] {
  const parts = splitPython(command);
  if (!context.measure || !parts) return command;
  const [python, args] = parts;
  const start = args.findIndex((arg, at) => arg === '-m' || (!arg.startsWith('-') && !/^-[WX]$/.test(args[at - 1] ?? '')));
  return [...python, ...args.slice(0, start), '-m', 'coverage', 'run', `--rcfile=${coverageSettings(context)}`, ...args.slice(start)];
}

export const coveragePy: Pick<Runner, 'coverage' | 'lacksCoverage'> = {
  async coverage(context) {
    const { cwd, dir, plan } = context;
    const [python] = splitPython(plan.command) ?? [];
    const report = path.join(dir, 'coverage.xml');
    if (python && !fs.existsSync(report))
      await runProjectCommand(cwd, [...python, '-m', 'coverage', 'xml', '-i', `--rcfile=${coverageSettings(context)}`, '-o', report], 120);
    // With no line of the measured files run, there is data but no report.
    return (await coverageIn('coverage.xml')(context)) ?? (fs.existsSync(path.join(dir, 'coverage.data')) ? new Map() : undefined);
  },
  async lacksCoverage({ command }, { cwd }, mayRun) {
    const [missing] = await missingModules(command, cwd, ['coverage', 'pytest_cov'], mayRun);
    return missing === 'coverage'
      ? { problem: 'Coverage needs coverage.py.', cure: `${installer(new Folder(cwd, '.')).one} coverage` }
      : undefined;
  },
};
