// Generated from scripts/project/checks/check-names.ts by `npm run compile`. Do not edit.
const NAMES = {
  lint: ["lint"],
  types: ["typecheck", "type-check", "check-types", "check:types", "types"],
  test: ["test-unit", "test:unit", "test", "tests", "check"],
  integration: ["test-integration", "test:integration", "integration-test"],
  e2e: ["test-e2e", "test:e2e", "e2e"]
};
export const KINDS = Object.keys(NAMES);
export function checksByName(available, prefix, source) {
  return KINDS.flatMap((kind) => {
    const names = kind === "test" && !NAMES.integration.some((name2) => available.includes(name2)) ? ["test", ...NAMES.test] : NAMES[kind];
    const name = names.find((candidate) => available.includes(candidate));
    return name ? { kind, argv: [...prefix, name], source } : [];
  });
}
