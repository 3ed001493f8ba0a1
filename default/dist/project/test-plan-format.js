// Generated from scripts/project/test-plan-format.ts by `npm run compile`. Do not edit.
import { s } from "../shared/schema.js";
const strings = s.array(s.string());
export const testPlanSchema = s.object({
  runner: s.string(),
  command: strings,
  coverage_command: s.optional(strings),
  setup: s.array(strings, { description: "The build steps that the project's test script runs first." }),
  builds: s.optional(
    s.array(s.object({ dir: s.string(), command: strings }), { description: "Builds of the other packages that the tests import." })
  ),
  junit_file: s.optional(s.string()),
  coverage_file: s.optional(s.string())
});
