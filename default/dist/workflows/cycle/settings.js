// Generated from scripts/workflows/cycle/settings.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { Refusal } from "../../shared/errors.js";
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, MIN_COVERAGE, readConfig } from "../../project/config.js";
import { commandFrom } from "../../project/configured-plan.js";
import { describeKind, describeTests, readProject } from "../../project/model.js";
import { packagesOwning, rootPackage } from "../../project/packages.js";
import { runProjectCommand } from "../../project/project-command.js";
export function resolveSettings(root, { needsTests }) {
  const config = readConfig(root);
  const { packages, serviceType, serviceTypeReason, unreadable } = readProject(root, config);
  const [main] = packages;
  if (needsTests && !main?.tests && unreadable[0]) throw unreadable[0].error;
  if (needsTests === true && !main?.tests) throw new Refusal(`Ring found no test runner here. Set test_command in ${CONFIG_FILE}.`);
  return {
    service_type: serviceType,
    service_type_reason: serviceTypeReason,
    engineer: main?.engineer ?? "general-engineer",
    tests: needsTests ? main?.tests : void 0,
    packages,
    lint_command: commandFrom(config, "lint_command"),
    timeout_seconds: config.test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS,
    coverage_threshold: config.coverage_threshold ?? MIN_COVERAGE,
    coverage_exclude: config.coverage_exclude ?? [],
    mutation: process.env.RING_MUTATION === "0" && !config.mutation_threshold ? false : void 0,
    mutation_threshold: config.mutation_threshold,
    review_pool: config.review_pool,
    browser: config.browser
  };
}
export function packagesOf({ packages, tests, engineer }) {
  return packages ?? [rootPackage(tests, engineer)];
}
export function describeSettings(settings) {
  return `${describeKind(settings.service_type, settings.service_type_reason)}; tests: ${describeTests(packagesOf(settings))}`;
}
const MOST_LINTERS = 4;
export async function withDetectedLinter(root, settings) {
  if (settings.lint_command || !settings.tests) return settings;
  const all = packagesOf(settings);
  const linted = all.filter(({ linter }) => linter);
  const packages = [];
  for (const each of all) {
    const command = (each.dir === "." || linted.length <= MOST_LINTERS) && each.linter;
    const run = command && await runProjectCommand(path.join(root, each.dir), command, Math.min(120, settings.timeout_seconds));
    packages.push(run && run.exitCode === 0 ? { ...each, linter_passed: true } : each);
  }
  return { ...settings, packages };
}
export function lintersFor(settings, files) {
  if (settings.lint_command) return [{ dir: ".", command: settings.lint_command }];
  const adopted = packagesOf(settings).filter(({ linter_passed: passed }) => passed);
  return packagesOwning(adopted, files).map(({ dir, linter = [] }) => ({ dir, command: linter }));
}
