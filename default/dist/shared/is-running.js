// Generated from scripts/shared/is-running.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import os from "node:os";
import { codeOf } from "./errors.js";
export function pidScope() {
  const namespace = fs.existsSync("/proc/self/ns/pid") ? fs.readlinkSync("/proc/self/ns/pid") : "";
  return `${os.hostname()}${namespace.replace(/\D/g, "")}`.replace(/\W/g, "_");
}
export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
