import path from 'node:path';
import { Refusal } from '../../shared/errors.js';
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, MIN_COVERAGE, readConfig } from '../../project/config.js';
import { commandFrom } from '../../project/configured-plan.js';
import { describeKind, describeTests, readProject } from '../../project/model.js';
import type { Package } from '../../project/package-format.js';
import { packagesOwning, rootPackage } from '../../project/packages.js';
import { runProjectCommand } from '../../project/project-command.js';
import type { Settings } from './state.js';

/** The settings that the gates will use: the config, and what is detected where it is silent. */
export function resolveSettings(root: string, { needsTests }: { needsTests: boolean | 'if-any' }): Settings {
  const config = readConfig(root);
  const { packages, serviceType, serviceTypeReason, unreadable } = readProject(root, config);
  const [main] = packages;
  if (needsTests && !main?.tests && unreadable[0]) throw unreadable[0].error;
  if (needsTests === true && !main?.tests) throw new Refusal(`Ring found no test runner here. Set test_command in ${CONFIG_FILE}.`);
  return {
    service_type: serviceType,
    service_type_reason: serviceTypeReason,
    engineer: main?.engineer ?? 'general-engineer',
    tests: needsTests ? main?.tests : undefined,
    packages,
    lint_command: commandFrom(config, 'lint_command'),
    timeout_seconds: config.test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS,
    coverage_threshold: config.coverage_threshold ?? MIN_COVERAGE,
    coverage_exclude: config.coverage_exclude ?? [],
    mutation: process.env.RING_MUTATION === '0' && !config.mutation_threshold ? false : undefined,
    mutation_threshold: config.mutation_threshold,
    review_pool: config.review_pool,
    browser: config.browser,
  };
}

/** A cycle from the first release holds only one test plan. */
export function packagesOf({ packages, tests, engineer }: Settings): Package[] {
  return packages ?? [rootPackage(tests, engineer)];
}

export function describeSettings(settings: Settings): string {
  return `${describeKind(settings.service_type, settings.service_type_reason)}; tests: ${describeTests(packagesOf(settings))}`;
}

/** Each costs a run at the start. A larger workspace has one linter at its root. */
const MOST_LINTERS = 4;

/** A detected linter is adopted only if it passes now: a unit should not answer for the project's backlog. */
export async function withDetectedLinter(root: string, settings: Settings): Promise<Settings> {
  if (settings.lint_command || !settings.tests) return settings;
  const all = packagesOf(settings);
  const linted = all.filter(({ linter }) => linter);
  const packages: Package[] = [];
  for (const each of all) {
    const command = (each.dir === '.' || linted.length <= MOST_LINTERS) && each.linter;
    const run = command && (await runProjectCommand(path.join(root, each.dir), command, Math.min(120, settings.timeout_seconds)));
    packages.push(run && run.exitCode === 0 ? { ...each, linter_passed: true } : each);
  }
  return { ...settings, packages };
}

/** The configured linter, or those adopted by the packages that these files belong to. */
export function lintersFor(settings: Settings, files: string[]): { dir: string; command: string[] }[] {
  if (settings.lint_command) return [{ dir: '.', command: settings.lint_command }];
  const adopted = packagesOf(settings).filter(({ linter_passed: passed }) => passed);
  return packagesOwning(adopted, files).map(({ dir, linter = [] }) => ({ dir, command: linter }));
}
