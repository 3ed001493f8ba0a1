// Apart from scripts/standards, so that the permission hook loads little.
import { readConfig } from '../project/config.js';
import { RingError } from '../shared/errors.js';
import { projectRoot } from '../shared/workspace.js';

/** Whether pinning the standards would use the network, because the team gives one by URL. */
export function fetchesStandards(cwd: string): boolean {
  try {
    const { standards = [] } = readConfig(projectRoot(cwd));
    return standards.some((entry) => (typeof entry === 'string' ? entry.includes('://') : entry.url !== undefined));
  } catch (error) {
    // With a config that cannot be read, the command stops before any fetch.
    if (error instanceof RingError) return false;
    throw error;
  }
}
