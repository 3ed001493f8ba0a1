import path from 'node:path';
import { localBinDirs } from './process.js';

/** How to start one of the project's commands as a package script would: with its packages' programs, and its leading `NAME=value` words. */
export function asScript(cwd: string, words: string[], variables: NodeJS.ProcessEnv = {}): { argv: string[]; env: NodeJS.ProcessEnv } {
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = {
    ...process.env,
    [pathKey]: [...localBinDirs(cwd), process.env[pathKey]].join(path.delimiter),
    // CI keeps runners from watching, from honouring `.only` and from writing the snapshots that they should compare.
    CI: 'true',
    ...variables,
    ...Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2))),
  };
  return { argv: words.slice(start), env };
}
