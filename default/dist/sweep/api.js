// Generated from scripts/sweep/api.ts by `npm run compile`. Do not edit.
export { advanceRun } from "./engine/advance.js";
export { citationSchema, locateQuote } from "./engine/quote.js";
export { coverageTable, renderReport, sitesOf, writeOutputs } from "./engine/report.js";
export { SEVERITIES, latestRun, readRun, runFolder, startRun } from "./engine/run.js";
export { describeFindings, describeState, statusOf, summaryText } from "./engine/status.js";
export { tasksFor } from "./engine/tasks.js";
