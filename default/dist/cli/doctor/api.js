// Generated from scripts/cli/doctor/api.ts by `npm run compile`. Do not edit.
export { missingPackages } from "./packages.js";
