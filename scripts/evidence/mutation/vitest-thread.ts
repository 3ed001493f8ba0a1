// A thread of its own: Vitest's worker, made fit to run one test file after another. Each gets the project's modules
// and its packages anew, and Vitest is told whether anything else was left behind.
import { createRequire, register } from 'node:module';
import { getEnvironmentData, parentPort, type MessagePort } from 'node:worker_threads';
import type { WorkerRequest } from 'vitest/node';
import { watchForLeftovers } from './leftovers.js';

/** Node never frees a module that it imported. */
const MOST_TURNS = 50;

await import(getEnvironmentData('ring.worker') as string);
const port = parentPort as MessagePort;
// Other environments, such as jsdom, keep a state of their own.
port.once('message', (first: WorkerRequest) => first.type === 'start' && first.context.environment.name === 'node' && prepare());

function prepare(): void {
  const turn = new Int32Array(new SharedArrayBuffer(4));
  register('./fresh-imports.js', import.meta.url, { data: turn });
  const { cache } = createRequire(import.meta.url);
  const own = new Set(Object.keys(cache));
  const leftover = watchForLeftovers();
  const cleanUp = (): boolean => {
    const { evaluatedModules } = (Reflect.get(globalThis, '__vitest_worker__') ?? {}) as { evaluatedModules?: { clear(): void } };
    if (!evaluatedModules) return false;
    evaluatedModules.clear();
    const required = Object.keys(cache).filter((file) => !own.has(file));
    for (const file of required) Reflect.deleteProperty(cache, file);
    const hasAddon = required.some((file) => file.endsWith('.node'));
    return Atomics.add(turn, 0, 1) < MOST_TURNS && !hasAddon && leftover() === undefined;
  };
  const post = port.postMessage.bind(port);
  port.postMessage = (message: { type?: string }): void =>
    post(message.type === 'testfileFinished' ? { ...message, isClean: cleanUp() } : message);
}
