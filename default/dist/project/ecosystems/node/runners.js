// Generated from scripts/project/ecosystems/node/runners.ts by `npm run compile`. Do not edit.
import { bun } from "./bun.js";
import { jest, vitest } from "./jest-like.js";
import { mocha } from "./mocha.js";
import { nodeTest } from "./node-test.js";
import { playwright } from "./playwright.js";
import { ava, tap, tape } from "./tap-like.js";
export const RUNNERS = { vitest, jest, node: nodeTest, mocha, ava, tape, tap, bun, playwright };
