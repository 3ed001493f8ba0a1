// Test plans from a command that the project gives, as opposed to one that an adapter works out.
import { splitWords } from '../shared/command-line.js';
import { InputError } from '../shared/errors.js';
import { fromOtherTools, fromScripts, fromTaskRunner } from './checks/own-commands.js';
import { CONFIG_FILE, type Config } from './config.js';
import type { Folder } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS, runnerNamed } from './ecosystems/index.js';
import { runnerFor } from './runners/runner.js';
import type { TestPlan } from './test-plan-format.js';

export function commandFrom(config: Config, key: 'test_command' | 'coverage_command' | 'lint_command'): string[] | undefined {
  const value = config[key];
  if (typeof value !== 'string') return value;
  const words = splitWords(value);
  if (words) return words;
  throw new InputError(
    `${CONFIG_FILE}: ${key} runs with no shell, so it cannot use |, &&, >, $ or \\. Put it in a script, or give it as an array of words.`,
  );
}

/** Undefined where the config says nothing of tests. */
export function configuredPlan(folder: Folder, config: Config, detected: TestPlan | undefined): TestPlan | undefined {
  const command = commandFrom(config, 'test_command');
  const coverage = commandFrom(config, 'coverage_command');
  const { junit_file, coverage_file, test_runner: runner } = config;
  if (runner) runnerNamed(runner);
  if (runner === 'junit' || (junit_file && !runner)) {
    if (!command || !junit_file) throw new InputError(`${CONFIG_FILE}: reading JUnit XML needs both test_command and junit_file.`);
    return { runner: 'junit', command, coverage_command: coverage, setup: [], junit_file, coverage_file };
  }
  if (!command && !coverage && !coverage_file) return undefined;
  const known = command && runner !== 'command' ? recognise(command, folder) : undefined;
  const plan = command ? (known ?? { runner: runner ?? 'command', command, setup: [] }) : detected;
  return plan && { ...plan, coverage_command: coverage && (recognise(coverage, folder)?.command ?? coverage), coverage_file };
}

export function scriptedPlan(folder: Folder): TestPlan | undefined {
  const command = [fromTaskRunner, fromOtherTools, fromScripts]
    .flatMap((find) => find(folder.path))
    .find(({ kind }) => kind === 'test')?.argv;
  return command && { runner: 'command', command, setup: [] };
}

function recognise(command: string[], folder: Folder): TestPlan | undefined {
  for (const ecosystem of ECOSYSTEMS) {
    const runner = runnerFor(ecosystem.runners, command);
    const plan = ecosystem.planFor?.(command, folder) ?? (runner === undefined ? undefined : { runner, command, setup: [] });
    if (plan) return plan;
  }
  return undefined;
}
