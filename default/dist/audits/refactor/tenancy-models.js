// Generated from scripts/audits/refactor/tenancy-models.ts by `npm run compile`. Do not edit.
export const TENANCY_MODELS = ["database", "schema", "rows"];
