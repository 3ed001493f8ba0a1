// Lock libraries judge a holder by a file's age alone, so a killed process blocks the next one for a while and a
// long test run can lose its lock. Here a ticket names its process, and is void as soon as that process is gone.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from './errors.js';
import { isRunning, pidScope } from './is-running.js';
import { ringDir } from './workspace.js';

const HEARTBEAT_MS = 5_000;
/** Covers a reused process id, and a holder on another machine or in a sandbox. */
const ABANDONED_MS = 120_000;
let ticketsDrawn = 0;

/** Runs `work` while no other process holds the lock of this name in this project. Not re-entrant. */
export async function withLock<T>(root: string, name: string, work: () => T | Promise<T>, waitMs = 10_000): Promise<T> {
  const dir = ringDir(root, 'locks', name);
  const ticket = path.join(dir, `${process.pid}-${pidScope()}-${ticketsDrawn++}`);
  const deadline = Date.now() + waitMs;
  for (;;) {
    fs.writeFileSync(ticket, '');
    const rival = fs.readdirSync(dir).find((other) => other !== path.basename(ticket) && keepIfLive(path.join(dir, other)));
    if (rival === undefined) break;
    fs.rmSync(ticket);
    if (Date.now() > deadline) {
      throw new Refusal(`Another ring command (process ${rival.split('-')[0]}) is working on this ${name}. Wait for it, then try again.`);
    }
    await sleep(10 + Math.random() * 90);
  }
  const heartbeat = setInterval(() => fs.utimes(ticket, new Date(), new Date(), () => undefined), HEARTBEAT_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    fs.rmSync(ticket, { force: true });
  }
}

function keepIfLive(ticket: string): boolean {
  const [pid, scope] = path.basename(ticket).split('-');
  const touched = fs.statSync(ticket, { throwIfNoEntry: false })?.mtimeMs;
  if (touched === undefined) return false;
  const live = Date.now() - touched < ABANDONED_MS && (scope !== pidScope() || isRunning(Number(pid)));
  if (!live) fs.rmSync(ticket, { force: true });
  return live;
}
