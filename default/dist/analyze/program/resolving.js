// Generated from scripts/analyze/program/resolving.ts by `npm run compile`. Do not edit.
