import fs from 'node:fs';
import path from 'node:path';
import { whyNoTestFound } from '../../evidence/no-test-found.js';
import { runTests } from '../../evidence/run-tests.js';
import { appsOf } from '../../project/browser/apps.js';
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, readConfig } from '../../project/config.js';
import { describeKind, describeTests, proposalFor, readProject } from '../../project/model.js';
import type { Package } from '../../project/package-format.js';
import { isFailing } from '../../project/runners/results.js';
import { findTrouble, whyNoTestLoads } from '../../project/trouble.js';
import { count } from '../../shared/markdown.js';
import { ringDir } from '../../shared/workspace.js';

export interface Check {
  name: string;
  /** `note`: some commands will not work here, which may be fine. */
  status: 'ok' | 'note' | 'fail';
  detail: string;
}

const note = (name: string, detail: string): Check => ({ name, status: 'note', detail });

/** What the project is, and what keeps a cycle from using its tests. Only `withTests` runs any of the project's code. */
export async function projectChecks(root: string, withTests: boolean): Promise<Check[]> {
  const { packages, serviceType, serviceTypeReason, unreadable } = readProject(root);
  const kind = describeKind(serviceType, serviceTypeReason);
  const broken = unreadable.map(({ error }) => note('project', error.message));
  const browser = await browserChecks(root, packages);
  const [main] = packages;
  if (!main?.tests) {
    const advice = (main && proposalFor(root, main)?.text) ?? `Ring found no test runner here. Set test_command in ${CONFIG_FILE}.`;
    return [...(broken.length > 0 ? broken : [note('project', `${kind}. ${advice}`)]), ...browser];
  }
  const trouble = await findTrouble(root, packages, withTests);
  const checks: Check[] = [
    { name: 'project', status: 'ok', detail: `${kind}; tests: ${describeTests(packages)}` },
    ...broken,
    ...browser,
    ...trouble.map(({ kind: what, text }) => note(what === 'install' ? 'tests' : 'coverage', text)),
  ];
  if (!withTests)
    return [...checks, note('tests', 'not run. `ring doctor --tests` shows whether they load, and finds a missing coverage tool.')];

  const ready = packages.filter(({ dir }) => !trouble.some((each) => each.dir === dir && each.kind === 'install'));
  if (!ready.some(({ tests }) => tests)) return checks;
  const dir = path.join(ringDir(root), 'doctor');
  fs.rmSync(dir, { recursive: true, force: true });
  const timeoutSeconds = readConfig(root).test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS;
  const run = await runTests({ root, packages: ready, dir: ringDir(root, 'doctor'), timeoutSeconds });
  const problem = whyNoTestLoads(root, ready, run) ?? run.fault ?? whyNoTestFound(root, ready, run);
  const faults = run.cases.filter(isFailing).length + run.loadErrors.length + (run.crashes?.length ?? 0);
  const tally = `${count(run.cases.length, 'test')} ran, with ${count(faults, 'failure')}.`;
  return [
    ...checks,
    { name: 'tests', status: problem || faults > 0 ? 'note' : 'ok', detail: `${problem ?? tally} The output is in ${run.log}.` },
  ];
}

async function browserChecks(root: string, packages: Package[]): Promise<Check[]> {
  const apps = appsOf(packages, readConfig(root).browser);
  if (apps.length === 0) return [];
  const trouble = (await import('../../evidence/browser/trouble.js')).whyNoPages(root, apps);
  return [trouble ? note('browser', trouble.problem) : { name: 'browser', status: 'ok', detail: 'found' }];
}
