// Generated from scripts/shared/script-command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { localBinDirs } from "./process.js";
export function asScript(cwd, words, variables = {}) {
  const start = words.findIndex((word) => !/^\w+=/.test(word));
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  const env = {
    ...process.env,
    [pathKey]: [...localBinDirs(cwd), process.env[pathKey]].join(path.delimiter),
    // CI keeps runners from watching, from honouring `.only` and from writing the snapshots that they should compare.
    CI: "true",
    ...variables,
    ...Object.fromEntries(words.slice(0, start).map((word) => word.split(/=(.*)/s, 2)))
  };
  return { argv: words.slice(start), env };
}
