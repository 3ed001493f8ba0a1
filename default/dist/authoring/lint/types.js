// Generated from scripts/authoring/lint/types.ts by `npm run compile`. Do not edit.
