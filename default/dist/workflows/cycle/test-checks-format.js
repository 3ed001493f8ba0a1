// Generated from scripts/workflows/cycle/test-checks-format.ts by `npm run compile`. Do not edit.
import { s } from "../../shared/schema.js";
const strings = s.array(s.string());
const notRun = s.optional(s.string({ description: "Why the check did not run, or did not finish." }));
export const testChecksSchema = s.object({
  exit_code_only: s.optional(s.boolean({ description: "Ring could read only the exit code of a test command." })),
  flaky: s.optional(s.array(s.object({ id: s.string(), file: s.optional(s.string()), tree: s.string() }))),
  without_change: s.optional(
    s.object({
      tree: s.optional(s.string()),
      not_run: notRun,
      failed: strings,
      not_loaded: strings,
      passed: s.optional(strings),
      reason: s.optional(s.string({ description: "The engineer's reason for tests that changed after red and do not load on its code." })),
      failed_in_red: s.optional(s.array(s.string(), { description: "Tests that fail, as they now stand, on the code of the red step." }))
    })
  ),
  unchecked_ignored: s.optional(
    s.array(s.string(), { description: "Changed files that git ignores, which there was no time to do without." })
  ),
  old_tests: s.optional(s.object({ not_run: notRun, changed: s.array(s.object({ test: s.string(), reason: s.string() })) })),
  mutants: s.optional(
    s.object({
      tree: s.string(),
      not_run: notRun,
      killed: s.integer(),
      untried: s.integer(),
      not_retried: s.optional(s.integer({ description: "Those of the untried that the tests missed before more tests were added." })),
      survived: s.array(s.object({ file: s.string(), line: s.integer(), change: s.string(), reason: s.optional(s.string()) }))
    })
  ),
  analyst_brief: s.optional(s.integer({ description: "The index of the brief that listed the surviving faults." })),
  suite_seconds: s.optional(s.number({ description: "The longest run of the whole suite." })),
  seconds: s.optional(s.number({ description: "What these checks have taken for this unit." })),
  green_seconds: s.optional(s.number({ description: "The longest that the checks at green have taken." })),
  copy_seconds: s.optional(s.number({ description: "What the last scratch copy took to make." })),
  overtime: s.optional(s.boolean({ description: "The user was asked, so the next check may run past the budget." }))
});
