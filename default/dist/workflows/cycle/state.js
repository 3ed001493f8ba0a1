// Generated from scripts/workflows/cycle/state.ts by `npm run compile`. Do not edit.
// scripts/evidence/browser/format.ts
import { s } from "../../shared/schema.js";
var faultSchema = s.object({
  kind: s.enum(["page", "console", "request", "accessibility"]),
  text: s.string(),
  element: s.optional(s.string({ description: "A CSS selector." })),
  html: s.optional(s.string()),
  fix: s.optional(s.string()),
  viewports: s.optional(s.array(s.string()))
});
var shots = s.record(s.string(), { description: "For each viewport, a PNG file, relative to the project root." });
var comparedPageSchema = s.object({
  page: s.string(),
  app: s.string(),
  note: s.optional(s.string({ description: "Why the page was not fully checked." })),
  faults: s.array(faultSchema, { description: "Those that the change introduced." }),
  old: s.integer({ description: "How many faults were there before." }),
  ignored: s.integer(),
  before: shots,
  after: shots
});
var browserEvidence = {
  tree: s.string(),
  pages: s.array(comparedPageSchema),
  notes: s.array(s.string())
};
var browserEvidenceSchema = s.object(browserEvidence);

// scripts/project/browser/config.ts
import { s as s2 } from "../../shared/schema.js";
var browserConfigSchema = s2.object(
  {
    dir: s2.optional(s2.text({ description: "The app's package, where the project has several or Ring detects none." })),
    command: s2.optional(
      s2.anyOf([s2.text(), s2.array(s2.string(), { minItems: 1 })], {
        description: "Serves the app on 127.0.0.1, at {port} or the PORT variable. Runs in `dir`, with no shell."
      })
    ),
    folder: s2.optional(s2.text({ description: "A folder of static files in `dir`, which Ring serves itself." })),
    pages: s2.optional(s2.array(s2.string({ pattern: "^/" }), { description: "Paths to open for every unit." })),
    ignore: s2.optional(
      s2.array(s2.text(), { description: "A fault whose text contains one of these is counted, and does not fail a gate." })
    ),
    storage_state: s2.optional(s2.text({ description: "A Playwright storage state file with a test user's session." }))
  },
  { additionalProperties: false, description: "How to open the app in a browser." }
);

// scripts/evidence/changed-coverage-format.ts
import { s as s3 } from "../../shared/schema.js";
var strings = s3.array(s3.string());
var changedCoverageSchema = s3.object({
  covered: s3.integer(),
  total: s3.integer(),
  files: s3.array(
    s3.object({
      file: s3.string(),
      covered: s3.integer(),
      total: s3.integer(),
      uncovered: s3.string(),
      in_report: s3.boolean(),
      hidden: s3.optional(s3.string({ description: "The uncovered lines that the change told the coverage tool to ignore." }))
    })
  ),
  exempt: strings,
  other_platform: s3.optional(s3.array(s3.string(), { description: "Changed files that are not built on this machine." }))
});

// scripts/project/config.ts
import { readVersioned } from "../../shared/format-version.js";
import { s as s5 } from "../../shared/schema.js";

// scripts/project/models.ts
import { s as s4 } from "../../shared/schema.js";
var choiceSchema = s4.object(
  {
    model: s4.optional(s4.enum(["haiku", "sonnet", "opus", "fable", "inherit"], { description: "`inherit` is the conversation's model." })),
    effort: s4.optional(s4.enum(["low", "medium", "high", "xhigh", "max"]))
  },
  { additionalProperties: false }
);
var modelsSchema = s4.record(choiceSchema, {
  description: "By an agent's name, by role (engineers, reviewers, explorers), or `default`. The most specific setting wins."
});

// scripts/project/config.ts
var CONFIG_VERSION = 1;
var MIN_COVERAGE = 85;
var DEFAULT_TIMEOUT_SECONDS = 540;
var SERVICE_TYPES = ["api", "worker", "batch", "cli", "library"];
var REVIEW_POOLS = ["lean", "initial", "focused", "auto", "final"];
var closed = { additionalProperties: false };
var command = (description) => s5.anyOf([s5.text(), s5.array(s5.string(), { minItems: 1 })], { description: `${description} Runs with no shell.` });
var teamStandard = s5.object(
  {
    path: s5.optional(s5.text({ description: "A Markdown file, relative to the project root." })),
    url: s5.optional(s5.string({ pattern: "^https?://" })),
    agents: s5.optional(s5.array(s5.text(), { description: "The agents that get it. All by default." }))
  },
  closed
);
var configSchema = s5.object(
  {
    $schema: s5.optional(s5.string()),
    format_version: s5.optional(s5.enum([CONFIG_VERSION])),
    service_type: s5.optional(s5.enum(SERVICE_TYPES, { description: "For library and cli, gates 1 and 2 are not applicable." })),
    test_runner: s5.optional(s5.text({ description: "How to read the results. Detected from the command by default." })),
    test_command: s5.optional(command("Runs all tests.")),
    coverage_command: s5.optional(command("Runs all tests with coverage, where that takes another command.")),
    lint_command: s5.optional(command("Must exit 0 for gate 3 to pass.")),
    junit_file: s5.optional(s5.text({ description: "The JUnit XML file, or folder of them, that the test command writes." })),
    coverage_file: s5.optional(s5.text({ description: "The LCOV, Cobertura, JaCoCo, Clover or Go coverage file that the command writes." })),
    coverage_threshold: s5.optional(s5.number({ minimum: MIN_COVERAGE, maximum: 100, description: "Percent of changed lines." })),
    coverage_exclude: s5.optional(
      s5.array(s5.text(), { description: "Globs of files that no test can cover. The report lists each one that changed." })
    ),
    mutation_threshold: s5.optional(
      s5.number({ minimum: 0, maximum: 100, description: "Percent of the faults made in changed lines that the tests must catch." })
    ),
    test_timeout_seconds: s5.optional(s5.number({ minimum: 1, maximum: 86400, description: `${DEFAULT_TIMEOUT_SECONDS} by default.` })),
    review_pool: s5.optional(s5.enum(REVIEW_POOLS, { description: "A cycle's reviewers. By default focused, and lean for a quick fix." })),
    browser: s5.optional(browserConfigSchema),
    models: s5.optional(modelsSchema),
    standards: s5.optional(s5.array(s5.anyOf([s5.text(), teamStandard]), { description: "The team's own standards, by path or URL." }))
  },
  closed
);

// scripts/workflows/cycle/state.ts
import { s as s9 } from "../../shared/schema.js";
import { TASK_TYPES } from "../../project/tasks/task.js";

// scripts/project/package-format.ts
import { s as s7 } from "../../shared/schema.js";

// scripts/project/test-plan-format.ts
import { s as s6 } from "../../shared/schema.js";
var strings2 = s6.array(s6.string());
var testPlanSchema = s6.object({
  runner: s6.string(),
  command: strings2,
  coverage_command: s6.optional(strings2),
  setup: s6.array(strings2, { description: "The build steps that the project's test script runs first." }),
  builds: s6.optional(
    s6.array(s6.object({ dir: s6.string(), command: strings2 }), { description: "Builds of the other packages that the tests import." })
  ),
  junit_file: s6.optional(s6.string()),
  coverage_file: s6.optional(s6.string())
});

// scripts/project/package-format.ts
var strings3 = s7.array(s7.string());
var packageSchema = s7.object({
  dir: s7.string({ description: "Relative to the project root. Packages in different languages may share a folder." }),
  name: s7.string(),
  ecosystem: s7.string(),
  language: s7.string(),
  extensions: s7.optional(s7.array(s7.string(), { description: "Of its source files, with no dot." })),
  engineer: s7.string(),
  service_type: s7.optional(s7.enum(SERVICE_TYPES)),
  browser: s7.optional(s7.boolean({ description: "It is an app that runs in a browser." })),
  tests: s7.optional(testPlanSchema),
  formatter: s7.optional(
    s7.object({ command: s7.array(s7.string(), { description: "Formats standard input. {file} stands for its path." }), extensions: strings3 })
  ),
  linter: s7.optional(strings3),
  linter_passed: s7.optional(s7.boolean({ description: "When the cycle began." })),
  dependents: s7.array(s7.string(), { description: "The folders of the packages whose tests can reach its code." })
});

// scripts/workflows/cycle/test-checks-format.ts
import { s as s8 } from "../../shared/schema.js";
var strings4 = s8.array(s8.string());
var notRun = s8.optional(s8.string({ description: "Why the check did not run, or did not finish." }));
var testChecksSchema = s8.object({
  exit_code_only: s8.optional(s8.boolean({ description: "Ring could read only the exit code of a test command." })),
  flaky: s8.optional(s8.array(s8.object({ id: s8.string(), file: s8.optional(s8.string()), tree: s8.string() }))),
  without_change: s8.optional(
    s8.object({
      tree: s8.optional(s8.string()),
      not_run: notRun,
      failed: strings4,
      not_loaded: strings4,
      passed: s8.optional(strings4),
      reason: s8.optional(s8.string({ description: "The engineer's reason for tests that changed after red and do not load on its code." })),
      failed_in_red: s8.optional(s8.array(s8.string(), { description: "Tests that fail, as they now stand, on the code of the red step." }))
    })
  ),
  unchecked_ignored: s8.optional(
    s8.array(s8.string(), { description: "Changed files that git ignores, which there was no time to do without." })
  ),
  old_tests: s8.optional(s8.object({ not_run: notRun, changed: s8.array(s8.object({ test: s8.string(), reason: s8.string() })) })),
  mutants: s8.optional(
    s8.object({
      tree: s8.string(),
      not_run: notRun,
      killed: s8.integer(),
      untried: s8.integer(),
      not_retried: s8.optional(s8.integer({ description: "Those of the untried that the tests missed before more tests were added." })),
      survived: s8.array(s8.object({ file: s8.string(), line: s8.integer(), change: s8.string(), reason: s8.optional(s8.string()) }))
    })
  ),
  analyst_brief: s8.optional(s8.integer({ description: "The index of the brief that listed the surviving faults." })),
  suite_seconds: s8.optional(s8.number({ description: "The longest run of the whole suite." })),
  seconds: s8.optional(s8.number({ description: "What these checks have taken for this unit." })),
  green_seconds: s8.optional(s8.number({ description: "The longest that the checks at green have taken." })),
  copy_seconds: s8.optional(s8.number({ description: "What the last scratch copy took to make." })),
  overtime: s8.optional(s8.boolean({ description: "The user was asked, so the next check may run past the budget." }))
});

// scripts/workflows/cycle/state.ts
var FORMAT = "ring-cycle";
var FORMAT_VERSION = 1;
var MODES = ["automatic", "manual_per_task", "manual_per_subtask"];
var COMMIT_TIMINGS = ["per_subtask", "per_task", "at_end"];
var MAX_ATTEMPTS = 3;
var CYCLE_KINDS = ["feature", "refactor", "quick"];
var STEPS = ["red", "green", "devops", "sre", "testing", "review", "validation"];
var SOLO_GATES = {
  implementation: ["red", "green"],
  devops: ["devops"],
  sre: ["sre"],
  testing: ["testing"],
  validation: ["testing", "validation"]
};
var WAIVABLE = {
  containers: "gate 1 (containers)",
  tracing: "gate 2 (logs and tracing)",
  coverage: "the coverage measure",
  browser: "the checks in a browser"
};
function gateOf(step) {
  return Math.max(0, STEPS.indexOf(step) - 1);
}
var IN_BROWSER = { devops: "browser", sre: "accessibility" };
function browserName(step, unit) {
  return unit?.browser && !unit.browser.with_service ? IN_BROWSER[step] : void 0;
}
function stepName(step, unit) {
  return `gate ${gateOf(step)} ${browserName(step, unit) ?? step}`;
}
var strings5 = s9.array(s9.string());
var time = s9.string({ description: "ISO 8601, UTC." });
var tree = s9.string({ description: "A snapshot of the working tree, as a git tree id." });
var role = s9.enum(["red", "engineer", "devops", "sre", "qa"]);
var settingsSchema = s9.object({
  service_type: s9.enum(SERVICE_TYPES),
  service_type_reason: s9.string(),
  engineer: s9.string(),
  tests: s9.optional(testPlanSchema),
  packages: s9.optional(s9.array(packageSchema)),
  lint_command: s9.optional(strings5),
  timeout_seconds: s9.number(),
  coverage_threshold: s9.number(),
  coverage_exclude: strings5,
  mutation: s9.optional(s9.boolean({ description: "False where no faults are planted." })),
  mutation_threshold: s9.optional(s9.number()),
  review_pool: s9.optional(s9.enum(REVIEW_POOLS)),
  browser: s9.optional(browserConfigSchema)
});
var stepRecordSchema = s9.object({
  status: s9.enum(["open", "passed", "not_applicable"]),
  tree: s9.optional(tree),
  summary: s9.optional(s9.string()),
  started_at: time,
  finished_at: s9.optional(time),
  assigned: s9.boolean({ description: "An agent has been asked to work on it, so a failure counts as an attempt." }),
  strikes: s9.integer({ description: "Failed attempts since the user last resumed." }),
  failures: s9.array(s9.object({ at: time, problems: strings5 })),
  log: s9.optional(s9.string({ description: "The output of the run with which it passed." }))
});
var criterionSchema = s9.object({
  id: s9.string(),
  text: s9.string(),
  requirements: strings5,
  tests: s9.optional(strings5),
  inspected: s9.optional(s9.string({ description: "The place that shows it is met, for work that changes no behaviour." }))
});
var briefRef = { id: s9.string(), agent: s9.string(), label: s9.string() };
var unitSchema = s9.object({
  id: s9.string(),
  task: s9.string(),
  title: s9.string(),
  description: s9.string(),
  type: s9.enum(TASK_TYPES),
  agent: s9.optional(s9.string()),
  files: strings5,
  criteria: s9.array(criterionSchema),
  status: s9.enum(["pending", "active", "done"]),
  base: s9.optional(tree),
  steps: s9.record(stepRecordSchema),
  briefs: s9.array(s9.object({ ...briefRef, role, tree, at: time })),
  notes: s9.array(s9.object({ at: time, kind: s9.enum(["guidance", "rejection"]), text: s9.string() })),
  reproduction: s9.optional(s9.object({ files: strings5, tests: strings5 }, { description: "Tests that `ring debug` saw fail." })),
  red_tests: s9.optional(
    s9.array(s9.object({ id: s9.string(), file: s9.optional(s9.string()), message: s9.string(), existed: s9.optional(s9.boolean()) }))
  ),
  red_edited: s9.optional(strings5),
  tests_only_grew: s9.optional(s9.boolean({ description: "No line of a test was changed or removed, since the unit began or since red." })),
  removed_tests: s9.optional(s9.array(s9.object({ test: s9.string(), reason: s9.string() }))),
  test_checks: s9.optional(testChecksSchema),
  coverage: s9.optional(changedCoverageSchema),
  browser: s9.optional(s9.object({ ...browserEvidence, with_service: s9.boolean({ description: "The unit also affects a service." }) })),
  findings: s9.optional(
    s9.array(
      s9.object({
        id: s9.string(),
        severity: s9.string(),
        file: s9.string(),
        line: s9.integer(),
        title: s9.string(),
        fate: s9.string(),
        failure: s9.optional(s9.string())
      })
    )
  ),
  relayed: s9.optional(strings5),
  hooks_off: s9.optional(s9.boolean({ description: "A conversation worked on the unit without Ring's hooks." })),
  hook_formatted: s9.optional(s9.array(s9.string(), { description: "Files that a commit hook formatted after the approval." })),
  approval: s9.optional(s9.object({ via: s9.enum(["message", "terminal"]), at: time, tree })),
  commit: s9.optional(s9.string())
});
var cycleHead = {
  format: s9.enum([FORMAT]),
  format_version: s9.enum([FORMAT_VERSION]),
  id: s9.string({ pattern: "^[\\w-]+$" }),
  kind: s9.enum([...CYCLE_KINDS, "gate"], { description: '"quick" is one small change with no task file. "gate" is one gate run alone.' }),
  status: s9.enum(["in_progress", "awaiting_approval", "paused", "completed", "cancelled"]),
  mode: s9.enum(MODES),
  commit: s9.enum([...COMMIT_TIMINGS, "never"]),
  prompt: s9.optional(s9.string()),
  source: s9.optional(s9.string()),
  range: s9.optional(s9.object({ from: s9.optional(s9.string()), to: s9.optional(s9.string()) })),
  branch: s9.optional(s9.string()),
  started_at: time,
  updated_at: time,
  settings: settingsSchema,
  steps: s9.array(s9.enum(STEPS)),
  current: s9.integer({ minimum: 0, description: "The index of the current unit." }),
  step: s9.enum(STEPS),
  pending: s9.optional(
    s9.object({
      step: s9.enum(STEPS),
      briefs: s9.array(s9.object(briefRef)),
      role: s9.optional(role),
      problems: strings5,
      detail: s9.optional(s9.string())
    })
  ),
  question: s9.optional(s9.object({ at: time, tree, summary: s9.string() })),
  pause: s9.optional(s9.object({ at: time, reason: s9.string(), needs_user: s9.boolean() })),
  waivers: s9.optional(
    s9.array(
      s9.object({
        what: s9.enum(["containers", "tracing", "coverage", "browser"]),
        reason: s9.string(),
        via: s9.enum(["message", "terminal"]),
        at: time
      })
    )
  ),
  commit_base: s9.optional(tree),
  commit_whole_files: s9.optional(s9.boolean()),
  events: s9.array(s9.object({ at: time, text: s9.string() })),
  tasks: s9.array(s9.object({ id: s9.string(), title: s9.string() }))
};
var cycleSchema = s9.object({ ...cycleHead, units: s9.array(unitSchema, { minItems: 1 }) });
function now() {
  return (/* @__PURE__ */ new Date()).toISOString();
}
function currentUnit(cycle) {
  const unit = cycle.units[cycle.current];
  if (!unit) throw new Error(`Cycle ${cycle.id} has no unit ${cycle.current}.`);
  return unit;
}
function hasRedPhase(unit) {
  return unit.type === "feature" || unit.type === "fix";
}
function isOpenFinding({ fate }) {
  return fate === "new" || fate === "remains";
}
function wishesOf({ notes }) {
  return notes.filter(({ kind }) => kind === "rejection").map(({ text }) => text);
}
function waiverOf({ waivers }, what) {
  const waiver = waivers?.findLast((candidate) => candidate.what === what);
  return waiver && `waived by the user: ${waiver.reason}`;
}
function waiverLines({ waivers = [] }) {
  return waivers.map(({ what, reason }) => `The user waived ${WAIVABLE[what]}: ${reason}`);
}
function endsWithCurrentUnit({ units, current }) {
  const next = units[current + 1];
  return !next ? "cycle" : next.task === units[current]?.task ? "subtask" : "task";
}
function asksUserNow(cycle) {
  const ending = endsWithCurrentUnit(cycle);
  return ending === "cycle" || cycle.mode === "manual_per_subtask" || cycle.mode === "manual_per_task" && ending === "task";
}
function awaitsOnlyReviews(cycle) {
  const { step, role: role2, briefs = [] } = cycle.pending ?? {};
  return step === "review" && role2 === void 0 && briefs.every(({ agent }) => agent !== "finding-verifier") && asksUserNow(cycle);
}
function isScored({ kind }) {
  return kind === "feature" || kind === "refactor";
}
function commandOf({ kind }) {
  return kind === "gate" ? "ring gate" : "ring cycle";
}
export {
  COMMIT_TIMINGS,
  CYCLE_KINDS,
  FORMAT,
  FORMAT_VERSION,
  MAX_ATTEMPTS,
  MODES,
  SOLO_GATES,
  STEPS,
  WAIVABLE,
  asksUserNow,
  awaitsOnlyReviews,
  browserName,
  commandOf,
  currentUnit,
  cycleHead,
  cycleSchema,
  endsWithCurrentUnit,
  gateOf,
  hasRedPhase,
  isOpenFinding,
  isScored,
  now,
  stepName,
  unitSchema,
  waiverLines,
  waiverOf,
  wishesOf
};
