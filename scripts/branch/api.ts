export { findCheckCommands } from './check-commands.js';
export { commandLine, describeCheckRun, runChecks, type CheckChoice, type CheckRun } from './run-checks.js';
