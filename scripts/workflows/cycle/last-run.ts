// The last run of the whole suite, kept so that the same tests do not run twice on the same files.
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { InputError } from '../../shared/errors.js';
import { sha256 } from '../../shared/sha256.js';
import { readJsonIfPresent } from '../../shared/text-file.js';
import { sameContent } from '../../git/tree.js';
import { ringDir } from '../../shared/workspace.js';
import type { TestRun } from '../../project/runners/results.js';
import { MAX_REPORT_BYTES } from '../../project/runners/xml.js';
import { packagesOf } from './settings.js';
import type { Cycle } from './state.js';

/** Installed packages, services and the date are in no snapshot, so another cycle trusts a run for only so long. */
const MAX_AGE_MS = 12 * 3600 * 1000;

export interface LastRun {
  cycle: string;
  tree: string;
  /** A hash of how the tests were run. */
  setup: string;
  at: number;
  result: TestRun;
}

const fileIn = (root: string): string => path.join(ringDir(root, 'cycles'), 'last-run.json');
const setupOf = ({ settings }: Cycle): string =>
  sha256(JSON.stringify([packagesOf(settings).map(({ dir, tests }) => [dir, tests]), process.version]));

export function saveLastRun(root: string, cycle: Cycle, tree: string, result: TestRun): void {
  const last: LastRun = { cycle: cycle.id, tree, setup: setupOf(cycle), at: Date.now(), result };
  writeAtomic(fileIn(root), JSON.stringify(last));
}

/** The last run, if it ran this cycle's tests on the same files and gave results. */
export function lastRunOn(root: string, cycle: Cycle, tree: string): LastRun | undefined {
  const last = readLastRun(root);
  if (last?.setup !== setupOf(cycle) || last.result.fault) return undefined;
  const isRecent = last.cycle === cycle.id || Date.now() - last.at < MAX_AGE_MS;
  return isRecent && sameContent(root, last.tree, tree) ? last : undefined;
}

function readLastRun(root: string): LastRun | undefined {
  try {
    return readJsonIfPresent(fileIn(root), { maxBytes: MAX_REPORT_BYTES }) as LastRun | undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
