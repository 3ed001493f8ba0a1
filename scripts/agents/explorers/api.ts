// The fan-out engine, for every command that sends explorers over a project. It loads no third-party package.
//
//   const { run } = startRun(root, { kind, title, context, angles });   later: latestRun(root, kind) or readRun(root, id)
//   const progress = await advanceRun(root, run.id, { vet });
//   while progress.pending has briefs: print dispatchText(root, progress.pending), and advance again on the next call
//   then: writeOutputs(root, progress, { report: renderReport(progress), tasks: tasksFor(progress) }), and print summaryText(progress)
export { advanceRun, type AdvanceOptions, type Progress } from './advance.js';
export { citationSchema, locateQuote, type Citation } from './quote.js';
export { coverageTable, renderReport, sitesOf, writeOutputs, type Outputs } from './report.js';
export { SEVERITIES, latestRun, readRun, runFolder, startRun } from './run.js';
export type { Angle, Candidate, Dismissal, Extension, Finding, Rejection, Run, RunSpec, Severity } from './run.js';
export { describeFindings, describeRepeats, describeState, statusOf, summaryText, type AngleStatus, type RunStatus } from './status.js';
export { tasksFor, type TaskOptions } from './tasks.js';
