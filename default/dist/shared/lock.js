// Generated from scripts/shared/lock.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "./errors.js";
import { isRunning, pidScope } from "./is-running.js";
import { ringDir } from "./workspace.js";
const HEARTBEAT_MS = 5e3;
const ABANDONED_MS = 12e4;
let ticketsDrawn = 0;
export async function withLock(root, name, work, waitMs = 1e4) {
  const dir = ringDir(root, "locks", name);
  const ticket = path.join(dir, `${process.pid}-${pidScope()}-${ticketsDrawn++}`);
  const deadline = Date.now() + waitMs;
  for (; ; ) {
    fs.writeFileSync(ticket, "");
    const rival = fs.readdirSync(dir).find((other) => other !== path.basename(ticket) && keepIfLive(path.join(dir, other)));
    if (rival === void 0) break;
    fs.rmSync(ticket);
    if (Date.now() > deadline) {
      throw new Refusal(`Another ring command (process ${rival.split("-")[0]}) is working on this ${name}. Wait for it, then try again.`);
    }
    await sleep(10 + Math.random() * 90);
  }
  const heartbeat = setInterval(() => fs.utimes(ticket, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date(), () => void 0), HEARTBEAT_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    fs.rmSync(ticket, { force: true });
  }
}
function keepIfLive(ticket) {
  const [pid, scope] = path.basename(ticket).split("-");
  const touched = fs.statSync(ticket, { throwIfNoEntry: false })?.mtimeMs;
  if (touched === void 0) return false;
  const live = Date.now() - touched < ABANDONED_MS && (scope !== pidScope() || isRunning(Number(pid)));
  if (!live) fs.rmSync(ticket, { force: true });
  return live;
}
