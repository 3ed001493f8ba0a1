// Generated from scripts/workflows/release/api.ts by `npm run compile`. Do not edit.
export { registrationsIn } from "./routes.js";
