// Generated from scripts/project/test-plan-format.ts by `npm run compile`. Do not edit.
import { RUNNERS } from "./config.js";
import { s } from "../shared/schema.js";
const strings = s.array(s.string());
export const testPlanSchema = s.object({
  runner: s.enum(RUNNERS),
  command: strings,
  coverage_command: s.optional(strings),
  setup: s.array(strings, { description: "The build steps that the project's test script runs first." }),
  junit_file: s.optional(s.string()),
  coverage_file: s.optional(s.string())
});
