// Generated from scripts/branch/api.ts by `npm run compile`. Do not edit.
export { findCheckCommands } from "./check-commands.js";
export { checksBeyond, describeLeftOut, failuresAmong, failuresOf } from "./left-out.js";
export { commandLine, describeCheckRun, runChecks } from "./run-checks.js";
