// Generated from scripts/workflows/cycle/gates/outcome.ts by `npm run compile`. Do not edit.
import { waiverOf } from "../state.js";
export function hasService({ service_type: type }) {
  return type !== "library" && type !== "cli";
}
export function exemption({ cycle }, gate) {
  const { service_type: type, service_type_reason: reason } = cycle.settings;
  const summary = cycle.kind === "gate" || hasService(cycle.settings) ? waiverOf(cycle, gate) : `the project is a ${type} (${reason})`;
  return summary === void 0 ? void 0 : { kind: "not_applicable", summary };
}
