// Generated from scripts/lint/types.ts by `npm run compile`. Do not edit.
