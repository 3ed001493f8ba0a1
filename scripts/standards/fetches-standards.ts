// Apart from scripts/standards, so that the permission hook loads little.
import path from 'node:path';
import { readConfig } from '../project/config.js';
import { boundsOf } from '../shared/bounds.js';
import { RingError } from '../shared/errors.js';
import { realPath } from '../shared/real-path.js';
import { findProjectRoot, projectRoot } from '../shared/workspace.js';

/** Whether pinning the standards would leave the project, because the team gives one by URL or by a path outside it. */
export function fetchesStandards(cwd: string): boolean {
  return teamSources(cwd).some((source) => source.includes('://')) || hasOutsideStandards(cwd);
}

export function hasOutsideStandards(cwd: string): boolean {
  const root = findProjectRoot(cwd) ?? cwd;
  return teamSources(cwd).some((source) => !boundsOf(cwd).mayRead(realPath(path.resolve(root, source.replaceAll('\\', '/')))));
}

function teamSources(cwd: string): string[] {
  try {
    const { standards = [] } = readConfig(projectRoot(cwd));
    return standards.map((entry) => (typeof entry === 'string' ? entry : (entry.url ?? entry.path ?? '')));
  } catch (error) {
    // With a config that cannot be read, the command stops before it reads any standard.
    if (error instanceof RingError) return [];
    throw error;
  }
}
