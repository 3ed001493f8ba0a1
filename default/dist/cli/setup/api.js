// Generated from scripts/cli/setup/api.ts by `npm run compile`. Do not edit.
export { changesFor } from "./changes.js";
export { CLIENTS } from "./clients.js";
