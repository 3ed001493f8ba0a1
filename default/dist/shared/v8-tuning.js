// Generated from scripts/shared/v8-tuning.ts by `npm run compile`. Do not edit.
const BUDGET = 1e6;
export function tuneForShortRun() {
  if (process.versions.node.startsWith("20.")) process.getBuiltinModule("node:v8").setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}
