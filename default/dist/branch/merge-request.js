// Generated from scripts/branch/merge-request.ts by `npm run compile`. Do not edit.
