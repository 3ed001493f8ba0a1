// Generated from scripts/code/lowering/declarations.ts by `npm run compile`. Do not edit.
export const TOP_LEVEL = "(top level)";
