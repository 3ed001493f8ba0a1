import { joinWords } from '../../shared/command-line.js';
import { projectPath, type Runner } from './runner.js';

/** Any other command. All of its tests are one case, which passes when it exits 0. */
export const exitCode: Runner = {
  argv: (command) => command,
  read({ exitCode: code, output }, context) {
    const name = joinWords(context.plan.command);
    const dir = projectPath(context, '.');
    const outcome = code === 0 ? ({ status: 'passed' } as const) : ({ status: 'failed', message: output || `Exit code ${code}` } as const);
    return { cases: [{ id: dir === '.' ? name : `${dir} > ${name}`, name, ...outcome }], loadErrors: [], exitCodeOnly: true };
  },
};
