// Generated from scripts/analyze/dataflow/trace.ts by `npm run compile`. Do not edit.
export const RISKS = ["critical", "high", "medium", "low"];
