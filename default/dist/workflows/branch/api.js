// Generated from scripts/workflows/branch/api.ts by `npm run compile`. Do not edit.
export { findCheckCommands } from "../../project/checks/check-commands.js";
export { checksBeyond, describeLeftOut, failuresAmong, failuresOf } from "./left-out.js";
export { commandLine, describeCheckRun, runChecks } from "./run-checks.js";
