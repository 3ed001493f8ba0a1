// Generated from scripts/project/ecosystems/node/runners.ts by `npm run compile`. Do not edit.
import { jest, vitest } from "./jest-like.js";
import { nodeTest } from "./node-test.js";
export const RUNNERS = { vitest, jest, node: nodeTest };
