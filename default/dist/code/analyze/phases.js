// Generated from scripts/code/analyze/phases.ts by `npm run compile`. Do not edit.
export const PHASES = ["scope", "static-analysis", "ast", "callgraph", "dataflow", "context"];
