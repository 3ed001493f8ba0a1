// Generated from scripts/lint/model/types.ts by `npm run compile`. Do not edit.
