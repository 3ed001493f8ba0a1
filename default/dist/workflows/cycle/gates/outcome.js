// Generated from scripts/workflows/cycle/gates/outcome.ts by `npm run compile`. Do not edit.
export function unlessService({ cycle }) {
  const { service_type: type, service_type_reason: reason } = cycle.settings;
  const applies = cycle.kind === "gate" || type !== "library" && type !== "cli";
  return applies ? void 0 : { kind: "not_applicable", summary: `the project is a ${type} (${reason})` };
}
