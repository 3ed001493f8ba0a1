import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { cleanEnv, scratchDir } from '../../support/project.js';

export const PASSWORD = 'hunter2-of-redis';

export async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export interface Started {
  child: ChildProcess;
  output(): string;
  stop(): Promise<unknown>;
}

/** Starts a program for this test, and waits until it prints `sign`. */
export async function start([program, ...args]: string[], sign: string, env = {}): Promise<Started> {
  const child = spawn(program, args, { env: cleanEnv(env), cwd: scratchDir() });
  const ended = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const stop = () => (child.kill('SIGKILL'), ended);
  onTestFinished(async () => void (await stop()));
  await Promise.race([ended, expect.poll(() => output, { timeout: 60_000 }).toContain(sign)]);
  expect(output).toContain(sign);
  return { child, output: () => output, stop };
}

export function startRedis(port: number): Promise<Started> {
  return start(
    ['redis-server', '--bind', '127.0.0.1', '--port', String(port), '--save', '', '--requirepass', PASSWORD],
    'Ready to accept connections',
  );
}
