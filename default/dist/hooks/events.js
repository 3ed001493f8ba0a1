// Generated from scripts/hooks/events.ts by `npm run compile`. Do not edit.
