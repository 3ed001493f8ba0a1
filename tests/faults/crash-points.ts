import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { RING_BIN, run, scratchDir, type Run } from '../support/project.js';

const KILLER = pathToFileURL(path.join(import.meta.dirname, 'kill-at.js')).href;

export interface Command {
  args: string[];
  input?: string;
}

export interface Crash extends Command {
  /** A copy of the project in which the command was killed. */
  root: string;
  before: string;
  after: string;
  label: string;
}

function copyOf(root: string): string {
  const copy = scratchDir();
  fs.cpSync(root, copy, { recursive: true, preserveTimestamps: true });
  return copy;
}

function runKilled(root: string, { args, input }: Command, at: number): Promise<Run> {
  return run(root, [process.execPath, '--import', KILLER, RING_BIN, ...args], { env: { KILL_AT: String(at) }, input });
}

/** Runs a scenario's commands for real, and keeps the project as it was around each, to crash them afterwards. */
export class Scenario {
  private readonly points: (Omit<Crash, 'root'> & { at: number })[] = [];

  constructor(readonly root: string) {}

  async ring(args: string[], input?: string): Promise<Run> {
    const before = copyOf(this.root);
    const result = await runKilled(this.root, { args, input }, 0);
    const calls = Number(/^calls: (\d+)$/m.exec(result.stderr)?.[1]);
    const after = copyOf(this.root);
    for (let at = 1; at <= calls; at++)
      this.points.push({ args, input, before, after, at, label: `ring ${args.join(' ')}, killed at call ${at} of ${calls}` });
    return result;
  }

  /** Kills a command at each of `amount` different seeded points, and hands over what is left. */
  async crash(amount: number, seed: number, inspect: (crash: Crash) => Promise<void>): Promise<void> {
    const [chosen = []] = fc.sample(fc.shuffledSubarray(this.points, { minLength: amount, maxLength: amount }), { seed, numRuns: 1 });
    for (const point of chosen) {
      const root = copyOf(point.before);
      const { code } = await runKilled(root, point, point.at);
      if (code !== null) throw new Error(`${point.label}: it was not killed.`);
      await inspect({ ...point, root });
      fs.rmSync(root, { recursive: true, maxRetries: 5 });
    }
  }
}
