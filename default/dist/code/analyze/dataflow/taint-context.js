// Generated from scripts/code/analyze/dataflow/taint-context.ts by `npm run compile`. Do not edit.
