// Generated from scripts/code/analyze/dataflow/trace.ts by `npm run compile`. Do not edit.
export const RISKS = ["critical", "high", "medium", "low"];
