// A pool for Vitest 4.1. Starting a thread takes ten times as long as a small test file, so a thread in which nothing was
// left behind serves the next file too. Where tests do leave something, new threads start ahead of their turn.
import { EventEmitter } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker, setEnvironmentData } from 'node:worker_threads';
import type { PoolOptions, PoolRunnerInitializer, PoolWorker, WorkerRequest } from 'vitest/node';

const THREAD = new URL('vitest-thread.js', import.meta.url);
const SPARES = Math.min(3, os.availableParallelism());

type Start = Extract<WorkerRequest, { type: 'start' }>;

/** For one project, since a thread gets the project's variables and Node options as it starts. */
export function keptThreads(): PoolRunnerInitializer {
  /** By pool id, which tests may use to keep out of each other's way. */
  const kept = new Map<number, Worker>();
  const spares: Worker[] = [];

  function newThread({ distPath, env, execArgv }: PoolOptions): Worker {
    setEnvironmentData('ring.worker', pathToFileURL(path.join(distPath, 'workers', 'threads.js')).href);
    return new Worker(THREAD, { env, execArgv });
  }

  function createPoolWorker(options: PoolOptions): PoolWorker {
    const events = new EventEmitter();
    const answer = (type: string): void => queueMicrotask(() => events.emit('message', { type, __vitest_worker_response__: true }));
    let thread: Worker | undefined;
    let start: Start;
    let isClean = false;

    function take(request: Start): void {
      start = request;
      const used = options.environment.name === 'node' ? kept.get(start.poolId) : undefined;
      if (used) kept.delete(start.poolId);
      thread = used ?? spares.shift() ?? newThread(options);
      for (const event of ['error', 'exit']) thread.on(event, (detail: unknown) => events.emit(event, detail));
      thread.on('message', (message: { isClean?: boolean }) => {
        isClean = message.isClean ?? isClean;
        events.emit('message', message);
      });
      if (used) answer('started');
      else thread.postMessage(request);
    }

    function release(used: Worker, request: WorkerRequest): void {
      if (!isClean) {
        while (spares.length < SPARES) spares.push(newThread(options));
        return used.postMessage(request);
      }
      for (const event of ['error', 'exit', 'message']) used.removeAllListeners(event);
      // If it ends while it waits, that says nothing of the next fault.
      used.on('error', () => undefined).on('exit', () => kept.get(start.poolId) === used && kept.delete(start.poolId));
      kept.set(start.poolId, used);
      thread = undefined;
      answer('stopped');
    }

    return {
      name: 'threads',
      on: (event, listener) => void events.on(event, listener),
      off: (event, listener) => void events.off(event, listener),
      deserialize: (data) => data,
      start: () => Promise.resolve(),
      stop: async () => void (await thread?.terminate()),
      send(request) {
        if (request.type === 'start') take(request);
        else if (request.type === 'stop' && thread) release(thread, request);
        // A kept thread would go by the settings of its first run.
        else if (request.type === 'run') thread?.postMessage({ ...request, context: { ...request.context, config: start.context.config } });
        else thread?.postMessage(request);
      },
    };
  }

  return { name: 'ring', createPoolWorker };
}
