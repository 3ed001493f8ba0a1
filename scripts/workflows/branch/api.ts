export { findCheckCommands } from '../../project/checks/check-commands.js';
export { checksBeyond, describeLeftOut, failuresAmong, failuresOf } from './left-out.js';
export { commandLine, describeCheckRun, runChecks, type CheckChoice, type CheckRun } from './run-checks.js';
