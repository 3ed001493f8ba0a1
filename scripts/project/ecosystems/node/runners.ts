import type { Runner } from '../../runners/runner.js';
import { jest, vitest } from './jest-like.js';
import { nodeTest } from './node-test.js';

export const RUNNERS = { vitest, jest, node: nodeTest } satisfies Record<string, Runner>;
