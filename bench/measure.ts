// Benchmarks report ratios taken in one run, because seconds say little about another machine.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const RING: string[] = [process.execPath, path.join(import.meta.dirname, '..', 'default', 'bin', 'ring')];

// Extra certificates slow every start of Node alike, which would flatter each ratio.
const PLAIN_NODE = { RING_OFFLINE: '1', NODE_EXTRA_CA_CERTS: undefined };

export interface Subject {
  argv: string[];
  cwd?: string;
  input?: string;
  /** Exit codes that mean the work was done. Only 0 by default. */
  exitCodes?: number[];
  /** Runs untimed before each round, for example to empty a cache. */
  prepare?: () => void;
}

function runOnce(
  { argv: [program = '', ...args], cwd, input, exitCodes = [0], prepare }: Subject,
  env?: object,
): { ms: number; stdout: string; stderr: string } {
  prepare?.();
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd,
    input,
    env: { ...process.env, ...PLAIN_NODE, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (!exitCodes.includes(run.status ?? -1))
    throw new Error(`${[program, ...args].join(' ')} exited with ${run.status}: ${run.error ?? run.stderr}`);
  return { ms: performance.now() - start, stdout: run.stdout, stderr: run.stderr };
}

export function outputOf(subject: Subject): string {
  return runOnce(subject).stdout;
}

/** The median wall time of each subject. They take turns, so that a change in load falls on all alike. */
export function medianMs<Name extends string>(subjects: Record<Name, Subject>, rounds: number): Record<Name, number> {
  const entries = Object.entries<Subject>(subjects).map(([name, subject]) => ({ name, subject, times: [] as number[] }));
  for (let round = 0; round < rounds; round++) for (const { subject, times } of entries) times.push(runOnce(subject).ms);
  return Object.fromEntries(entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[rounds >> 1]])) as Record<Name, number>;
}

/** The peak resident memory of a Node program. */
export function peakMegabytes(subject: Subject): number {
  const report = "process.on('exit',()=>console.error('peak-kb',process.resourceUsage().maxRSS))";
  const { stderr } = runOnce(subject, { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(report)}` });
  return Math.max(...[...stderr.matchAll(/^peak-kb (\d+)/gm)].map(([, kilobytes]) => Number(kilobytes) / 1024));
}

/** Prints a figure beside its target. A miss makes the benchmark exit 1. */
export function reportAgainst(label: string, value: number, atMost: number, unit = '×'): void {
  console.log(`${label}: ${value.toFixed(2)}${unit} (target: at most ${atMost}${unit}) ${value <= atMost ? 'met' : 'MISSED'}`);
  if (value > atMost) process.exitCode = 1;
}

export function corpusArgument(usage: string): string {
  const [corpus] = process.argv.slice(2);
  if (corpus) return path.resolve(corpus);
  console.error(`Usage: ${usage}`);
  process.exit(2);
}
