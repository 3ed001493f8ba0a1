// The project's own checks that a run did not cover, so that a narrowed run never passes for a whole one.
import path from 'node:path';
import { splitWords } from '../../shared/command-line.js';
import { InputError } from '../../shared/errors.js';
import { findCheckCommands, type CheckCommand } from '../../project/checks/check-commands.js';
import { scriptCalled } from '../../project/checks/package-scripts.js';

/** The same for `npm test`, `npm run test` and `pnpm test`. */
function identityOf({ argv, dir }: Pick<CheckCommand, 'argv' | 'dir'>): string {
  const [program = '', flag, prefix = '', ...rest] = argv;
  if (program === 'npm' && flag === '--prefix') return identityOf({ argv: [program, ...rest], dir: path.posix.join(dir, prefix) });
  return JSON.stringify([dir, scriptCalled(argv) ?? argv]);
}

/** The project's checks that none of these command lines runs. `--command` must work where the manifest cannot be read. */
export function checksBeyond(root: string, lines: string[]): CheckCommand[] {
  const given = lines.map((line) => identityOf({ argv: splitWords(line) ?? [], dir: '.' }));
  try {
    return findCheckCommands(root).filter((check) => !given.includes(identityOf(check)));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Each command that did not pass, with its outcome. */
export function failuresOf(results: { command: string; outcome: string }[]): string[] {
  return results.flatMap(({ command, outcome }) => (outcome === 'passed' ? [] : `${command} (${outcome})`));
}

function commandOf(failure: string): string {
  return failure.replace(/ \([^()]*\)$/, '');
}

export function failuresAmong(commands: string[], failures: string[]): string[] {
  return failures.filter((failure) => commands.includes(commandOf(failure)));
}

export function describeLeftOut(commands: string[], failedEarlier: string[] = []): string[] {
  const untried = commands.filter((command) => !failedEarlier.map(commandOf).includes(command));
  return [
    failedEarlier.length > 0 && `Checks that did not pass here and were then left out: ${failedEarlier.join(', ')}`,
    untried.length > 0 && `Checks not run here: ${untried.join(', ')}`,
  ].filter((line) => typeof line === 'string');
}
