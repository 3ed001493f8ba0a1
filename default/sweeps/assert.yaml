format_version: 1
name: assert
title: lib-observability/assert
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.6.1
adopt:
  version: v4.6.1
  note: If another Lerian library in go.mod requires a different major version of lib-observability, use that version instead, because two major versions do not share their counters or context values. lib-commons v5.2 to v5.10 need v1, which has no /vN in its path, and lib-commons v6.0 to v6.7 need v2.
import_note: In a file that also imports testify's `assert` or the standard `runtime`, give the library's package of that name an alias, such as `libAssert`.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '>=4 <5.2'
  note: This version of lib-commons still contains the package, as commons/assert, with the same calls. Import that package until lib-commons is upgraded to v5.2.0.
changelog_words: [assert, predicate]
context: |
  The assert package checks invariants in production without panicking. `assert.New(ctx, logger, component, operation)` returns an asserter. Its
  methods `That`, `NotNil`, `NotEmpty`, `NoError` and `Never` take ctx first and return an error, which the caller must return. A failure is
  logged, marks the span as failed and increments assertion_failed_total, so assert only conditions that nothing but a bug can break. A failure
  that a user, the network or a database can cause should stay an ordinary error.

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
      Look for code that stops the process or the goroutine where it could return an error: a panic, a fatal log call, or a Must helper that is
      given a value known only at run time. Say in `problem` which input or state reaches it.
    leave: |
      Do not report code that panics again after a recover, or a Must call on constants. A fatal exit in main or in a command-line tool is fine
      if nothing is being served yet.
    replace_with: |
      Return an error, and add an error result to the function if it has none. Where only a bug can reach the code, return the asserter's error:
      use `Asserter.Never` for a branch that should be unreachable, `Asserter.NoError` for a call that should never fail, and `Asserter.That` for
      anything else.
    find:
      - { call: panic, not_in_function: '\brecover\(\)|^func main\(' }
      - { use: 'stdlog.(Fatal|Panic)\w*', not_in_function: '^func main\(' }
      - { method: '(Fatal|Panic)[fw]?', not_text: '^(t|b|tb)\.', not_in_function: '^func main\(' }
      # Unless the argument is a literal, or a constant pattern from another package.
      - call: 'Must(Parse|Compile|New)\w*|RequireFromString'
        not_text: '^[\w.]+\(\s*("(?:[^"\\]|\\.)*"|`[^`]*`)?,?\s*\)|MustCompile\((cn|const\w*)\.\w+\)'
        in_function: '^func (?!init\(|main\()'
        once_per: function

  - id: silent-invariants
    title: Invariant checks that are silent or misused
    severity: HIGH
    hunt: |
      Look for a check of internal state that returns a plain error, or nothing, when it fails, so that the bug looks like any other failed
      request. Examples are a nil dependency, an empty id that an earlier layer guarantees, and a default branch that no value should reach.
      Also look for misuse of the asserter: an ignored error, which lets the code keep running, or an assertion on user input, which lets any
      client trigger the alert.
    leave: |
      Do not report validation of a request, a message or configuration, a "not found" error, an optional dependency, or a constructor that
      rejects its arguments.
    replace_with: |
      Call `Asserter.NotNil`, `Asserter.NotEmpty` or `Asserter.Never`, pass ids as key-value pairs, and return its error. If callers match the
      old error with errors.Is, join the two errors. Check user input with plain validation, never with the asserter.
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
      - { node: expression_statement, in_file: &asserts '\.(That|Never|NotNil|NotEmpty|NoError)\(\w*[cC]tx\b', text: '^[\w.]+\.(That|Never|NotNil|NotEmpty|NoError)\(\w*[cC]tx\b', note: its error is ignored }
      - { node: assignment_statement, in_file: *asserts, text: '^_ = [\w.]+\.(That|Never|NotNil|NotEmpty|NoError)\(\w*[cC]tx\b', note: its error is ignored }
      - { method: 'That|NotNil|NotEmpty', text: '^[\w.]+\(\w*[cC]tx,[^"]*\b(req|request|input|payload)\.', note: may assert on user input }

  - id: predicates
    title: Hand-made domain predicates
    severity: HIGH
    hunt: |
      Look for functions, tables and inline conditions that duplicate one of the library's predicates. The library checks signs, ranges, UUIDs,
      ports, SSL modes, decimal scale, balanced totals, and transaction statuses and their transitions.
    leave: |
      Do not report a rule that differs from the library's. The library's statuses are CREATED, APPROVED, PENDING, CANCELED and NOTED, and its
      only transitions are from PENDING to APPROVED or CANCELED. Its UUID check accepts any form that uuid.Parse accepts, and its SSL mode check
      accepts the empty string.
    replace_with: |
      Call the library's predicate and delete the copy: `assert.Positive`, `assert.InRange`, `assert.PositiveDecimal`, `assert.ValidUUID`,
      `assert.ValidPort`, `assert.ValidSSLMode`, `assert.ValidScale`, `assert.DebitsEqualCredits`, `assert.ValidTransactionStatus` or
      `assert.TransactionCanTransitionTo`. They only return a bool, so they suit plain validation too.
    find:
      - func: '(?i)(is|check|validate)?(valid)?(positive\w*|non_?negative\w*|uuid|port|sslmode|amount|scale|inrange|transactionstatus)(valid)?|(is|are)balanced|debits?equals?credits?|can(transition\w*|bereverted)|isvalid\w*transition'
        text: '^[^{]*\b(bool|error)\)? \{'
        not_text: '[aA]ssert\.[A-Z]'
      - { node: int_literal, text: '^65535$', in_function: '(?i)port\w* [<>]=? 65535', once_per: function }

  - id: metrics-init
    title: Assertion metrics never initialized
    severity: HIGH
    task_type: chore
    hunt: |
      Look for a program that uses assertions but never initializes the counter, so that assertion_failed_total does not exist and no alert can
      fire. Also look for an initialization with a nil factory, or with a no-op factory before the real one: the library keeps the first factory
      that is not nil.
    leave: |
      Do not report a library that has no main package, or a tool that has no telemetry.
    replace_with: |
      Call `assert.InitAssertionMetrics(tel.MetricsFactory)` once, right after telemetry is built and before anything is served.
    find:
      - { use: assert.InitAssertionMetrics, text: '\(\s*nil\b|NewNopFactory' }
    programs:
      that: [{ use: assert.New }]
      without: [{ use: assert.InitAssertionMetrics }]
      note: this program asserts and never calls InitAssertionMetrics

  - id: test-only-invariants
    title: Money invariants that only tests check
    severity: CRITICAL
    task_type: fix
    hunt: |
      The candidates for this angle are tests. For each one, find the production function that it exercises, and check whether that function
      enforces the same rule before it writes. Typical rules are that debits equal credits, that totals are not zero, that the amount on hold
      covers a release, and that a status transition is allowed. Report the line of production code where the check belongs.
    leave: |
      Do not report a rule that the function, its only caller or a database constraint already enforces. Say where it is enforced.
    replace_with: |
      Before the write, pass the predicate (`assert.DebitsEqualCredits`, `assert.NonZeroTotals`, `assert.BalanceSufficientForRelease` or
      `assert.TransactionCanTransitionTo`) to `Asserter.That`, and return its error. Keep the test, and add one that breaks the rule.
    find:
      - { use: 'assert.(DebitsEqualCredits|NonZeroTotals|BalanceSufficientForRelease|TransactionCan\w+|PositiveDecimal)', tests: true, once_per: file }
      - method: Equal
        in_file: '(?i)(debit|credit)\w*\.Equal\('
        text: '(?i)^\w*debit\w*\.Equal\(\w*credit|^\w*credit\w*\.Equal\(\w*debit'
        tests: true
        once_per: file

  - id: error-boundaries
    title: Error handlers that treat an assertion like any other error
    severity: MEDIUM
    task_type: fix
    hunt: |
      Look at the places where errors leave the service: an HTTP error handler, a gRPC interceptor, or a consumer's failure path. Report one that
      treats an assertion's error like any other. Its text, which lists internal values, then reaches the client, or a message is retried
      although it can never succeed.
    leave: |
      Do not report a handler that no error from business code can reach. If a handler already answers unknown errors with a 500 and no details,
      rate it LOW.
    replace_with: |
      Match `*assert.AssertionError` with errors.As, and log its `Component`, `Operation` and `Assertion` as fields. Answer with a 500 or
      Internal and no details. In a consumer, send the message to the dead-letter queue.
    find:
      - { func: '\w+', text: '^func [^{]*\(\w+ \*?fiber\.Ctx, \w+ error\) error', not_text: 'AssertionError|ErrAssertionFailed' }
      - { node: func_literal, imports: fiber, text: '^func\(\w+ \*?fiber\.Ctx, \w+ error\) error', not_text: 'AssertionError|ErrAssertionFailed' }
      - { use: 'grpc.(Unary|Stream)ServerInfo', in_function: '\berr != nil', not_in_function: 'AssertionError|ErrAssertionFailed', once_per: function }
