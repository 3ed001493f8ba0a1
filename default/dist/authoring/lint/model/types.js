// Generated from scripts/authoring/lint/model/types.ts by `npm run compile`. Do not edit.
