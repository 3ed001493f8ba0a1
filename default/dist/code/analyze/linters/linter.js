// Generated from scripts/code/analyze/linters/linter.ts by `npm run compile`. Do not edit.
