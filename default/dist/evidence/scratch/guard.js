// Generated from scripts/evidence/scratch/guard.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import readline from "node:readline";
import { killTree } from "../../shared/process.js";
const [home = ""] = process.argv.slice(2);
let pids = [];
for await (const line of readline.createInterface({ input: process.stdin })) pids = JSON.parse(line);
for (const pid of pids) killTree({ pid, exitCode: null });
fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
