// Generated from scripts/shared/v8-tuning.ts by `npm run compile`. Do not edit.
import v8 from "node:v8";
const BUDGET = 1e6;
export function tuneForShortRun() {
  if (process.versions.node.startsWith("20.")) v8.setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}
