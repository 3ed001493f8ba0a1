// Generated from scripts/lint/model/edit.ts by `npm run compile`. Do not edit.
