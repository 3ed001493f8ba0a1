// Generated from scripts/evidence/mutation/kept-threads.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { EventEmitter } from "node:events";
import os from "node:os";
import path from "node:path";
const { pathToFileURL } = requireBuiltin("node:url");
import { Worker, setEnvironmentData } from "node:worker_threads";
const THREAD = new URL("vitest-thread.js", import.meta.url);
const SPARES = Math.min(3, os.availableParallelism());
export function keptThreads() {
  const kept = /* @__PURE__ */ new Map();
  const spares = [];
  function newThread({ distPath, env, execArgv }) {
    setEnvironmentData("ring.worker", pathToFileURL(path.join(distPath, "workers", "threads.js")).href);
    return new Worker(THREAD, { env, execArgv });
  }
  function createPoolWorker(options) {
    const events = new EventEmitter();
    const answer = (type) => queueMicrotask(() => events.emit("message", { type, __vitest_worker_response__: true }));
    let thread;
    let start;
    let isClean = false;
    function take(request) {
      start = request;
      const used = options.environment.name === "node" ? kept.get(start.poolId) : void 0;
      if (used) kept.delete(start.poolId);
      thread = used ?? spares.shift() ?? newThread(options);
      for (const event of ["error", "exit"]) thread.on(event, (detail) => events.emit(event, detail));
      thread.on("message", (message) => {
        isClean = message.isClean ?? isClean;
        events.emit("message", message);
      });
      if (used) answer("started");
      else thread.postMessage(request);
    }
    function release(used, request) {
      if (!isClean) {
        while (spares.length < SPARES) spares.push(newThread(options));
        return used.postMessage(request);
      }
      for (const event of ["error", "exit", "message"]) used.removeAllListeners(event);
      used.on("error", () => void 0).on("exit", () => kept.get(start.poolId) === used && kept.delete(start.poolId));
      kept.set(start.poolId, used);
      thread = void 0;
      answer("stopped");
    }
    return {
      name: "threads",
      on: (event, listener) => void events.on(event, listener),
      off: (event, listener) => void events.off(event, listener),
      deserialize: (data) => data,
      start: () => Promise.resolve(),
      stop: async () => void await thread?.terminate(),
      send(request) {
        if (request.type === "start") take(request);
        else if (request.type === "stop" && thread) release(thread, request);
        else if (request.type === "run") thread?.postMessage({ ...request, context: { ...request.context, config: start.context.config } });
        else thread?.postMessage(request);
      }
    };
  }
  return { name: "ring", createPoolWorker };
}
