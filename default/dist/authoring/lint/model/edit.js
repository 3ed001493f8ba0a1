// Generated from scripts/authoring/lint/model/edit.ts by `npm run compile`. Do not edit.
