// A program of its own, which cleans up when Ring is interrupted or killed. Its input lists the processes that Ring has
// running, and ends when Ring does. A test that a fault sent into a loop would otherwise never stop.
import fs from 'node:fs';
import readline from 'node:readline';
import { killTree } from '../../shared/process.js';

const [home = ''] = process.argv.slice(2);
let pids: number[] = [];
for await (const line of readline.createInterface({ input: process.stdin })) pids = JSON.parse(line) as number[];
for (const pid of pids) killTree({ pid, exitCode: null });
fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
