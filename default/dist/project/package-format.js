// Generated from scripts/project/package-format.ts by `npm run compile`. Do not edit.
import { s } from "../shared/schema.js";
import { SERVICE_TYPES } from "./config.js";
import { testPlanSchema } from "./test-plan-format.js";
const strings = s.array(s.string());
export const packageSchema = s.object({
  dir: s.string({ description: "Relative to the project root. Packages in different languages may share a folder." }),
  name: s.string(),
  ecosystem: s.string(),
  language: s.string(),
  extensions: s.optional(s.array(s.string(), { description: "Of its source files, with no dot." })),
  engineer: s.string(),
  service_type: s.optional(s.enum(SERVICE_TYPES)),
  browser: s.optional(s.boolean({ description: "It is an app that runs in a browser." })),
  tests: s.optional(testPlanSchema),
  formatter: s.optional(
    s.object({ command: s.array(s.string(), { description: "Formats standard input. {file} stands for its path." }), extensions: strings })
  ),
  linter: s.optional(strings),
  linter_passed: s.optional(s.boolean({ description: "When the cycle began." })),
  dependents: s.array(s.string(), { description: "The folders of the packages whose tests can reach its code." })
});
