// Generated from scripts/analyze/dataflow/taint-context.ts by `npm run compile`. Do not edit.
