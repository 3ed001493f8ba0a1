import path from 'node:path';
import { tryReadJson } from '../../../shared/text-file.js';
import type { TestCase } from '../../runners/results.js';
import { indexOfProgram, projectPath, withFiles, without, type Runner } from '../../runners/runner.js';
import { preloading, rubyCoverage } from './preload.js';

interface Report {
  messages?: string[];
  examples: {
    id: string;
    description: string;
    full_description: string;
    status: string;
    exception?: { class: string; message: string; backtrace: string[] | null };
  }[];
}

export const rspec: Runner = {
  starts: (command) => indexOfProgram(command, 'rspec') >= 0,
  holdsTests: (file) => file.endsWith('_spec.rb'),
  argv(command, context) {
    const own = without(command, /^(-[fo]|--(format|out))$/, /^--fail-fast$/);
    return [
      ...preloading(context),
      ...withFiles(own, indexOfProgram(own, 'rspec'), /^(-[rIO]|--(require|options|default-path|(exclude-)?pattern))$/, context),
      ...[
        '--no-fail-fast',
        '--order',
        'defined',
        '--format',
        'progress',
        '--format',
        'json',
        '--out',
        path.join(context.dir, 'results.json'),
      ],
    ];
  },
  read(_, context) {
    const report = tryReadJson(path.join(context.dir, 'results.json')) as Report | undefined;
    if (!report) return undefined;
    const cases = report.examples.map(({ id, description: name, full_description: title, status, exception }): TestCase => {
      const file = projectPath(context, id.replace(/\[[\d:]+\]$/, ''));
      const group = title.endsWith(name) ? title.slice(0, -name.length).trim() : title.trim();
      const head = exception && `${exception.class}: ${exception.message.trim()}`;
      const stack = exception?.backtrace?.filter((frame) => !/\/rspec[-/]/.test(frame) || /run_before/.test(frame)) ?? [];
      const outcome = status === 'failed' ? ({ status, message: [head, ...stack].join('\n') } as const) : undefined;
      return {
        id: [file, group, name].filter(Boolean).join(' > '),
        name,
        file,
        status: status === 'passed' ? status : 'skipped',
        ...outcome,
      };
    });
    const errors = (report.messages ?? []).filter((message) => /^\s*(An error occurred|While loading)/.test(message));
    const loading = (message: string): string | undefined => /hile loading (\S+?)\.?\s/.exec(message)?.[1];
    const toError = (message: string): { where: string; message: string } => ({
      where: projectPath(context, loading(message) ?? '.'),
      message: message.replace(/^(\S*Error):\n\s+/m, '$1: '),
    });
    return { cases, loadErrors: errors.filter(loading).map(toError), crashes: errors.filter((each) => !loading(each)).map(toError) };
  },
  coverage: rubyCoverage,
};
