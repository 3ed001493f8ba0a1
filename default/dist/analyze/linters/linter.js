// Generated from scripts/analyze/linters/linter.ts by `npm run compile`. Do not edit.
