import fs from 'node:fs';
import os from 'node:os';
import { codeOf } from './errors.js';

/** Names where a process id is valid: this machine, or a sandbox or container on it, which shares folders but cannot see our processes. */
export function pidScope(): string {
  const namespace = fs.existsSync('/proc/self/ns/pid') ? fs.readlinkSync('/proc/self/ns/pid') : '';
  return `${os.hostname()}${namespace.replace(/\D/g, '')}`.replace(/\W/g, '_');
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
