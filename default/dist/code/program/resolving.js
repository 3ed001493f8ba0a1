// Generated from scripts/code/program/resolving.ts by `npm run compile`. Do not edit.
