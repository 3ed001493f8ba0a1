// Generated from scripts/workflows/plan/steps.ts by `npm run compile`. Do not edit.
export const STEPS = ["research", "prd", "feature-map", "trd", "api-design", "data-model", "dependency-map", "tasks", "subtasks"];
export const TRACK_NAMES = ["single", "feature", "full"];
export const TRACKS = { single: ["tasks"], feature: ["research", "prd", "trd", "tasks"], full: STEPS };
export const OPTIONAL_STEPS = ["api-design", "data-model", "dependency-map", "subtasks"];
export const PURPOSES = {
  research: "what the repository, the frameworks and prior art already settle",
  prd: "the problem and the numbered requirements, with no design",
  "feature-map": "the capabilities, how they depend on each other, and the order of delivery",
  trd: "the design that meets each requirement, and the alternatives turned down",
  "api-design": "each contract with its errors, and what existing callers see",
  "data-model": "entities, invariants, and the migration and how to undo it",
  "dependency-map": "each package and service, its version, and what happens when it fails",
  tasks: "tasks that each leave the product working, with criteria that a test can prove",
  subtasks: "smaller steps for the tasks that are too large for one review"
};
export function documentName(step) {
  return step === "subtasks" ? "subtasks/" : `${step}.md`;
}
