// Preloaded into `ring`. It counts the calls that change the disk or start a program, and kills the process at the
// one that KILL_AT names: just before it, or, for a write, halfway through. With KILL_AT=0 it prints the count.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const target = Number(process.env.KILL_AT);
let calls = 0;
// A git call that only reads is the same point as the call after it.
const WRITING_GIT = /^(update-index|update-ref|write-tree|read-tree|unpack-objects|hash-object)$/;

for (const [module, names] of [
  [fs, ['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync', 'copyFileSync']],
  [childProcess, ['spawn', 'spawnSync']],
]) {
  for (const name of names) {
    const original = module[name];
    module[name] = (...args) => {
      const counts = name !== 'spawnSync' || args[1].some((arg) => WRITING_GIT.test(arg));
      if (counts && ++calls === target) {
        if (name === 'writeFileSync') original(args[0], args[1].slice(0, args[1].length / 2));
        process.kill(process.pid, 'SIGKILL');
      }
      return original(...args);
    };
  }
}
syncBuiltinESMExports();
if (target === 0) process.on('exit', () => process.stderr.write(`calls: ${calls}\n`));
