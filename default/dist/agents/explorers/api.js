// Generated from scripts/agents/explorers/api.ts by `npm run compile`. Do not edit.
export { advanceRun } from "./advance.js";
export { citationSchema, locateQuote } from "./quote.js";
export { coverageTable, renderReport, sitesOf, writeOutputs } from "./report.js";
export { SEVERITIES, latestRun, readRun, runFolder, startRun } from "./run.js";
export { describeFindings, describeRepeats, describeState, statusOf, summaryText } from "./status.js";
export { tasksFor } from "./tasks.js";
