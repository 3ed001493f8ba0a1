format_version: 1
name: assert
title: lib-observability/assert
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.0.0
adopt:
  version: v4.0
  note: If another Lerian library in go.mod requires another major of lib-observability, take that one (v1 for lib-commons v5.2 to v5.10, with no /vN in the path; v2 for lib-commons v6.0 to v6.7). Two majors share no globals.
import_note: In a file that also imports testify's `assert` or the standard `runtime`, give the library's package of that name an alias, such as `libAssert`.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '>=4 <5.2'
  note: This lib-commons still holds the package, as commons/assert, with the same calls. Import that one until lib-commons is at v5.2.0.
changelog_words: [assert, predicate]
context: |
  The assert package checks invariants in production without panicking. `assert.New(ctx, logger, component, operation)` gives an
  asserter. Its `That`, `NotNil`, `NotEmpty`, `NoError` and `Never` take ctx first and return an error, which the caller must return.
  A failure is logged, marks the span as failed and counts in assertion_failed_total, so it is for what only a bug can cause.
  What a user, a network or a database can cause stays an ordinary error.

packages:
  assert: [github.com/LerianStudio/lib-observability/assert, github.com/LerianStudio/lib-commons/commons/assert]
  runtime: [github.com/LerianStudio/lib-observability/runtime, github.com/LerianStudio/lib-commons/commons/runtime]
  log: [github.com/LerianStudio/lib-observability/log, github.com/LerianStudio/lib-commons/commons/log]
  metrics: [github.com/LerianStudio/lib-observability/metrics, github.com/LerianStudio/lib-commons/commons/opentelemetry/metrics]
  stdlog: [log, github.com/sirupsen/logrus]
  fiber: [github.com/gofiber/fiber]
  grpc: [google.golang.org/grpc]

angles:
  - id: panics
    title: Panics and fatal exits
    severity: CRITICAL
    task_type: fix
    hunt: |
      Code that stops the process or the goroutine where it could return an error: panic, a fatal log call, and a Must helper given
      a value that is known only at run time. Say in `problem` which input or state reaches it.
    leave: |
      A re-panic after a recover. A fatal exit in main or in a command-line tool, before anything is served. A Must call on constants.
    replace_with: |
      Return an error. Where only a bug can get there, return the asserter's: `Asserter.Never` for a branch that cannot be reached,
      `Asserter.NoError` for a call that cannot fail, `Asserter.That` for the rest. Give the function an error result if it has none.
    find:
      - { call: panic, not_in_function: '\brecover\(\)|^func main\(' }
      - { use: 'stdlog.(Fatal|Panic)\w*', not_in_function: '^func main\(' }
      - { method: '(Fatal|Panic)[fw]?', not_text: '^(t|b|tb)\.', not_in_function: '^func main\(' }
      # With anything for an argument but a literal or another package's constant pattern.
      - call: 'Must(Parse|Compile|New)\w*|RequireFromString'
        not_text: '^[\w.]+\(\s*("(?:[^"\\]|\\.)*"|`[^`]*`)?,?\s*\)|MustCompile\((cn|const\w*)\.\w+\)'
        in_function: '^func (?!init\(|main\()'
        once_per: function

  - id: silent-invariants
    title: Invariant checks that are silent or misused
    severity: HIGH
    hunt: |
      A check of internal state that returns a plain error, or nothing, when it fails: a nil dependency, an empty id that an earlier
      layer guarantees, a default branch that no value should reach. The bug then looks like any failed request.
      Also the asserter misused: its error dropped, so that the code runs on, or an assertion on user input, which lets any client raise the alert.
    leave: |
      Validation of a request, a message or configuration. "Not found". An optional dependency. A constructor that refuses its arguments.
    replace_with: |
      `Asserter.NotNil`, `Asserter.NotEmpty` or `Asserter.Never`, with ids as key-value pairs, and return its error. Where callers match the
      old error with errors.Is, join the two. Check user input with plain validation, never with the asserter.
    find:
      - node: if_statement
        text: '^if \w+\.\w+ == nil \{\s*return [^\n]*(errors\.New|fmt\.Errorf)\('
        not_text: '^if (cfg|config|opts?|options|deps|input|in|req|request|payload|params|filters?)\.'
        in_function: '^func \('
        not_in_function: '^func \([^)]*\) [vV]alidate'
        once_per: function
      - node: return_statement
        text: '(?i)^return [^\n]*"[^"\n]*(should (never|not) (happen|occur|be)|cannot happen|unreachable (code|state|branch)|impossible|invariant|unexpected nil|\bbug:)'
        not_text: '\.(That|Never|NotNil|NotEmpty|NoError)\('
      - { node: expression_statement, in_file: &asserts '\.(That|Never|NotNil|NotEmpty|NoError)\(\w*[cC]tx\b', text: '^[\w.]+\.(That|Never|NotNil|NotEmpty|NoError)\(\w*[cC]tx\b', note: its error is dropped }
      - { node: assignment_statement, in_file: *asserts, text: '^_ = [\w.]+\.(That|Never|NotNil|NotEmpty|NoError)\(\w*[cC]tx\b', note: its error is dropped }
      - { method: 'That|NotNil|NotEmpty', text: '^[\w.]+\(\w*[cC]tx,[^"]*\b(req|request|input|payload)\.', note: may assert on user input }

  - id: predicates
    title: Hand-made domain predicates
    severity: HIGH
    hunt: |
      Functions, tables and inline conditions that restate a predicate of the library: sign, range, UUID, port, SSL mode, decimal scale,
      balanced totals, transaction status and its transitions.
    leave: |
      A rule that differs. The library's statuses are CREATED, APPROVED, PENDING, CANCELED and NOTED, and only PENDING may move, to APPROVED
      or CANCELED. Its UUID check takes any form that uuid.Parse takes, and its SSL mode check takes the empty string.
    replace_with: |
      Call the predicate and delete the copy: `assert.Positive`, `assert.InRange`, `assert.PositiveDecimal`, `assert.ValidUUID`, `assert.ValidPort`,
      `assert.ValidSSLMode`, `assert.ValidScale`, `assert.DebitsEqualCredits`, `assert.ValidTransactionStatus`,
      `assert.TransactionCanTransitionTo`. They are pure, so they serve plain validation too.
    find:
      - func: '(?i)(is|check|validate)?(valid)?(positive\w*|non_?negative\w*|uuid|port|sslmode|amount|scale|inrange|transactionstatus)(valid)?|(is|are)balanced|debits?equals?credits?|can(transition\w*|bereverted)|isvalid\w*transition'
        text: '^[^{]*\b(bool|error)\)? \{'
        not_text: '[aA]ssert\.[A-Z]'
      - { node: int_literal, text: '^65535$', in_function: '(?i)port\w* [<>]=? 65535', once_per: function }

  - id: metrics-init
    title: Assertion metrics never started
    severity: HIGH
    task_type: chore
    hunt: |
      A program that asserts and never starts the counter, so that assertion_failed_total stays absent and no alert can fire. Also a start
      with a nil factory, or with a no-op one ahead of the real one: the first factory that is not nil stays.
    leave: |
      A library with no main. A tool with no telemetry.
    replace_with: |
      Call `assert.InitAssertionMetrics(tel.MetricsFactory)` once, straight after telemetry is built and before anything is served.
    find:
      - { use: assert.InitAssertionMetrics, text: '\(\s*nil\b|NewNopFactory' }
    programs:
      that: [{ use: assert.New }]
      without: [{ use: assert.InitAssertionMetrics }]
      note: this program asserts and never calls InitAssertionMetrics

  - id: test-only-invariants
    title: Money invariants held only by tests
    severity: CRITICAL
    task_type: fix
    hunt: |
      Here the candidates are tests. For each, find the production function that it exercises, and see whether that function enforces the
      same rule before it writes: debits equal credits, totals are not zero, a release is covered by the hold, a status may make its move.
      Report the production line where the check belongs.
    leave: |
      A rule that the function, its only caller or a database constraint enforces already. Say where.
    replace_with: |
      Before the write, pass the predicate (`assert.DebitsEqualCredits`, `assert.NonZeroTotals`, `assert.BalanceSufficientForRelease`,
      `assert.TransactionCanTransitionTo`) to `Asserter.That` and return its error. Keep the test, and add one in which the rule is broken.
    find:
      - { use: 'assert.(DebitsEqualCredits|NonZeroTotals|BalanceSufficientForRelease|TransactionCan\w+|PositiveDecimal)', tests: true, once_per: file }
      - method: Equal
        in_file: '(?i)(debit|credit)\w*\.Equal\('
        text: '(?i)^\w*debit\w*\.Equal\(\w*credit|^\w*credit\w*\.Equal\(\w*debit'
        tests: true
        once_per: file

  - id: error-boundaries
    title: Error boundaries that flatten an assertion
    severity: MEDIUM
    task_type: fix
    hunt: |
      Where errors leave the service (an HTTP error handler, a gRPC interceptor, a consumer's failure path), an assertion's error is treated
      as any other: its text, which lists internal values, reaches the client, or a message is retried though it can never succeed.
    leave: |
      A boundary that no error from business code reaches. One that already hides unknown errors behind a bare 500 is LOW.
    replace_with: |
      Match `*assert.AssertionError` with errors.As. Log its `Component`, `Operation` and `Assertion` as fields, answer with a bare 500 or
      Internal, and dead-letter the message.
    find:
      - { func: '\w+', text: '^func [^{]*\(\w+ \*?fiber\.Ctx, \w+ error\) error', not_text: 'AssertionError|ErrAssertionFailed' }
      - { node: func_literal, imports: fiber, text: '^func\(\w+ \*?fiber\.Ctx, \w+ error\) error', not_text: 'AssertionError|ErrAssertionFailed' }
      - { use: 'grpc.(Unary|Stream)ServerInfo', in_function: '\berr != nil', not_in_function: 'AssertionError|ErrAssertionFailed', once_per: function }
