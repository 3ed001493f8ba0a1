import { s, type Infer } from '../shared/schema.js';

const strings = s.array(s.string());

/** Resolved down to the runner once, so that editing a package script changes no gate. Commands run in the package's folder. */
export const testPlanSchema = s.object({
  runner: s.string(),
  command: strings,
  coverage_command: s.optional(strings),
  setup: s.array(strings, { description: "The build steps that the project's test script runs first." }),
  builds: s.optional(
    s.array(s.object({ dir: s.string(), command: strings }), { description: 'Builds of the other packages that the tests import.' }),
  ),
  junit_file: s.optional(s.string()),
  coverage_file: s.optional(s.string()),
});
export type TestPlan = Infer<typeof testPlanSchema>;
