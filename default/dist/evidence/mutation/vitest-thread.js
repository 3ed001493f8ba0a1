// Generated from scripts/evidence/mutation/vitest-thread.ts by `npm run compile`. Do not edit.
import { createRequire, register } from "node:module";
import { getEnvironmentData, parentPort } from "node:worker_threads";
import { watchForLeftovers } from "./leftovers.js";
const MOST_TURNS = 50;
await import(getEnvironmentData("ring.worker"));
const port = parentPort;
port.once("message", (first) => first.type === "start" && first.context.environment.name === "node" && prepare());
function prepare() {
  const turn = new Int32Array(new SharedArrayBuffer(4));
  register("./fresh-imports.js", import.meta.url, { data: turn });
  const { cache } = createRequire(import.meta.url);
  const own = new Set(Object.keys(cache));
  const leftover = watchForLeftovers();
  const cleanUp = () => {
    const { evaluatedModules } = Reflect.get(globalThis, "__vitest_worker__") ?? {};
    if (!evaluatedModules) return false;
    evaluatedModules.clear();
    const required = Object.keys(cache).filter((file) => !own.has(file));
    for (const file of required) Reflect.deleteProperty(cache, file);
    const hasAddon = required.some((file) => file.endsWith(".node"));
    return Atomics.add(turn, 0, 1) < MOST_TURNS && !hasAddon && leftover() === void 0;
  };
  const post = port.postMessage.bind(port);
  port.postMessage = (message) => post(message.type === "testfileFinished" ? { ...message, isClean: cleanUp() } : message);
}
