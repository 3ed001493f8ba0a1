// Generated from scripts/workflows/branch/merge-request.ts by `npm run compile`. Do not edit.
