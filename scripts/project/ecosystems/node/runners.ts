import type { Runner } from '../../runners/runner.js';
import { bun } from './bun.js';
import { jest, vitest } from './jest-like.js';
import { mocha } from './mocha.js';
import { nodeTest } from './node-test.js';
import { playwright } from './playwright.js';
import { ava, tap, tape } from './tap-like.js';

/** `node --test` comes before tap, which is also the name of one of its reporters. */
export const RUNNERS = { vitest, jest, node: nodeTest, mocha, ava, tape, tap, bun, playwright } satisfies Record<string, Runner>;
