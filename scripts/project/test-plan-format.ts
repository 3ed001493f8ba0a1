import { RUNNERS } from './config.js';
import { s, type Infer } from '../shared/schema.js';

const strings = s.array(s.string());

export const testPlanSchema = s.object({
  runner: s.enum(RUNNERS),
  command: strings,
  coverage_command: s.optional(strings),
  setup: s.array(strings, { description: "The build steps that the project's test script runs first." }),
  junit_file: s.optional(s.string()),
  coverage_file: s.optional(s.string()),
});
export type TestPlan = Infer<typeof testPlanSchema>;
