import { joinWords } from '../../shared/command-line.js';
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, MIN_COVERAGE, readConfig } from '../../project/config.js';
import { listProjectFiles } from '../../git/git.js';
import type { Settings } from './state.js';
import { runProjectCommand } from '../../project/project-command.js';
import { defaultEngineer } from '../../project/engineer.js';
import { readPackage } from '../../project/manifests.js';
import { detectServiceType } from '../../project/service-type.js';
import { commandFrom, planTests } from '../../project/test-plan.js';

/** What the gates will hold to: the config, and what is detected where it is silent. */
export function resolveSettings(root: string, { needsTests }: { needsTests: boolean }): Settings {
  const config = readConfig(root);
  const files = listProjectFiles(root);
  const [service_type, sign] = config.service_type ? [config.service_type] : detectServiceType(root, files);
  const tests = needsTests ? planTests(root, config, files) : undefined;
  return {
    service_type,
    service_type_reason: sign ? `detected: ${sign}` : `set in ${CONFIG_FILE}`,
    engineer: defaultEngineer(files, tests?.runner),
    tests,
    lint_command: commandFrom(config, 'lint_command'),
    timeout_seconds: config.test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS,
    coverage_threshold: config.coverage_threshold ?? MIN_COVERAGE,
    coverage_exclude: config.coverage_exclude ?? [],
  };
}

export function describeSettings({ service_type, service_type_reason, tests }: Settings): string {
  return `${service_type} (${service_type_reason}); tests: ${joinWords(tests?.command ?? [])}`;
}

export function describeProject(root: string): string {
  return describeSettings(resolveSettings(root, { needsTests: true }));
}

/** A detected linter is adopted only if it passes now: a unit should not answer for the project's backlog. */
export async function withDetectedLinter(root: string, settings: Settings): Promise<Settings> {
  if (settings.lint_command || !settings.tests) return settings;
  const scripts = readPackage(root)?.scripts ?? {};
  const called = String(scripts.lint)
    .split(/\s+/)
    .map((word) => scripts[word]);
  const rewritesFiles = [scripts.lint, ...called].some((script) => /--(fix|write|apply)\b| -w\b|\*$/.test(String(script)));
  const command =
    settings.tests.runner === 'go' ? ['go', 'vet', './...'] : scripts.lint && !rewritesFiles ? ['npm', 'run', 'lint'] : undefined;
  const passes = command && (await runProjectCommand(root, command, Math.min(120, settings.timeout_seconds))).exitCode === 0;
  return passes ? { ...settings, lint_command: command } : settings;
}
