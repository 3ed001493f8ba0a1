format_version: 1
name: runtime
title: lib-observability/runtime
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.0.0
adopt:
  version: v4.0
  note: If another Lerian library in go.mod requires another major of lib-observability, take that one (v1 for lib-commons v5.2 to v5.10, with no /vN in the path; v2 for lib-commons v6.0 to v6.7). Two majors share no globals.
import_note: In a file that also imports the standard `runtime`, give the library's package an alias, such as `libRuntime`, and write its calls with that.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '>=4 <5.2'
  note: This lib-commons still holds the package, as commons/runtime, with the same calls. Import that one until lib-commons is at v5.2.0.
changelog_words: [runtime, panic, SafeGo, recover]
context: |
  A panic that no deferred call of its own goroutine recovers ends the whole process. The runtime package recovers it and reports it as a log
  line, a span event and the counter panic_recovered_total. Only the calls that take a ctx do all three; the others just log.
  `runtime.KeepRunning` keeps the process alive, not the goroutine: a loop that panicked is over. A recovered function returns its named
  results as they stand, so a nil error unless the deferred call sets one.

packages:
  runtime: [github.com/LerianStudio/lib-observability/runtime, github.com/LerianStudio/lib-commons/commons/runtime]
  log: [github.com/LerianStudio/lib-observability/log, github.com/LerianStudio/lib-commons/commons/log]
  metrics: [github.com/LerianStudio/lib-observability/metrics, github.com/LerianStudio/lib-commons/commons/opentelemetry/metrics]
  errgroup: [github.com/LerianStudio/lib-commons/commons/errgroup]
  xerrgroup: [golang.org/x/sync/errgroup]
  recover:
    - github.com/gofiber/fiber/middleware/recover
    - github.com/grpc-ecosystem/go-grpc-middleware/interceptors/recovery
    - github.com/grpc-ecosystem/go-grpc-middleware/recovery
  gin: [github.com/gin-gonic/gin]
  middleware: [github.com/go-chi/chi/middleware, github.com/labstack/echo/middleware]

angles:
  - id: bare-goroutines
    title: Goroutines with no recovery
    severity: CRITICAL
    task_type: fix
    hunt: |
      A goroutine that runs the service's own logic with no recovery, so that one bad message or row ends the process and every request in
      it. Also what starts one with no go statement: x/sync's errgroup, a wait group's Go method, time.AfterFunc.
    leave: |
      A body that cannot panic, such as a wait followed by a close. A callee that defers its own recovery.
    replace_with: |
      `runtime.SafeGoWithContextAndComponent(ctx, logger, component, name, policy, fn)`, with constant labels. For one piece of work the policy
      is `runtime.KeepRunning`. For a worker's loop it is `runtime.CrashProcess`, with a recovery around each item: a loop that panicked is over,
      and the service would look healthy and do nothing. Keep a wait group's Done or a channel's close in a defer inside fn.
      Where the caller waits for errors, use lib-commons' `errgroup.WithContext`, which turns a panic into one.
    find:
      - node: go_statement
        not_text: '\brecover\(\)|\.Recover(And|With)\w+\(|^go func\(\) \{\s*(defer close\(\w+\)\s*\w+\.Wait\(\)|[\w.]+\.Wait\(\)\s*close\([\w.]+\))\s*\}'
        not_in_callee: '\brecover\(\)|\.Recover(And|With)\w+\('
      - { method: Go, imports: xerrgroup, not_text: '\brecover\(\)|\.Recover(And|With)\w+\(' }

  - id: silent-recovers
    title: Recoveries that report nothing
    severity: CRITICAL
    task_type: fix
    hunt: |
      A recover that drops the value, only prints it, or only turns it into an error, so that no counter and no trace shows the panic.
      Worse, a function that returns a nil error after a recovery: its caller commits or acknowledges work that failed. And
      `runtime.SafeGo`, `runtime.RecoverAndLog` or `runtime.RecoverWithPolicy` where a ctx is at hand, since these only log.
    leave: |
      A recover that cleans up and panics again. One that uses a panic for control flow within its own package.
    replace_with: |
      With no result to set: `defer runtime.RecoverAndLogWithContext(ctx, logger, component, name)`, deferred directly and not from inside a
      closure, where it would recover nothing. With an error result: keep the closure, pass the value to
      `runtime.HandlePanicValue(ctx, logger, value, component, name)` and set the named result.
    find:
      - { call: recover, not_in_function: 'HandlePanicValue\(|\bpanic\(|\.Next\(\)|ServeHTTP\(|ServerInfo\b' }
      - { use: 'runtime.(SafeGo|RecoverAndLog|RecoverAndCrash|RecoverWithPolicy)', in_function: '\bctx\b', note: only logs }
      - { node: defer_statement, text: '^defer func\(\) \{[^]*?\n\s*\w+\.Recover(And|With)\w+\(', note: called from a closure it recovers nothing }
      - use: 'runtime.Recover(AndLog|WithPolicy)\w*'
        in_function: '^func [^{]*\berror\)? \{'
        not_in_function: '\bgo func'
        not_text: CrashProcess
        note: the function returns a nil error after a panic

  - id: metrics-init
    title: Panic metrics never started
    severity: HIGH
    task_type: chore
    hunt: |
      A program that recovers through the library and never starts the counter, so that panic_recovered_total stays absent. Also a start with
      a nil factory, or one that comes after the workers are running.
    leave: |
      A library with no main. A tool with no telemetry.
    replace_with: |
      Call `runtime.InitPanicMetrics(tel.MetricsFactory, logger)` once, straight after telemetry is built and before any goroutine starts.
    find:
      - { use: runtime.InitPanicMetrics, text: '\(\s*nil\b|NewNopFactory' }
    programs:
      that: &recovers [{ use: 'runtime.(SafeGo\w*|Recover\w+|HandlePanicValue)' }]
      without: [{ use: runtime.InitPanicMetrics }]
      note: this program recovers panics and never calls InitPanicMetrics

  - id: production-mode
    title: Production mode not set
    severity: MEDIUM
    task_type: chore
    hunt: |
      A program that never turns production mode on, so that panic values, which may hold customer data, go to its logs and error reporter.
      Also a constant false, a switch on the wrong variable, and a later call that undoes the first.
    leave: |
      A tool that never runs in production. Do not offer this as a fix for data in traces: production mode leaves spans as they are.
    replace_with: |
      Call `runtime.SetProductionMode` once at start-up, with true for every environment that holds real data.
    find:
      - { use: runtime.SetProductionMode, not_text: '(?i)\(true\)|\([^!]*prod' }
    programs:
      that: *recovers
      without: [{ use: runtime.SetProductionMode }]
      note: this program recovers panics and never calls SetProductionMode

  - id: framework-handlers
    title: Framework recovery that bypasses the library
    severity: HIGH
    task_type: fix
    hunt: |
      HTTP middleware, gRPC interceptors and consumer wrappers that recover a handler's panic and do not hand it to the library. Also a Fiber
      app or gRPC server with no recovery at all: unlike net/http, neither has any built in.
    leave: |
      A handler that reaches `runtime.HandlePanicValue` through a helper.
    replace_with: |
      Call `runtime.HandlePanicValue(ctx, logger, value, component, name)` with the request's ctx and a route pattern, not a path, for the name.
      In Fiber that goes in the recover middleware's stack-trace handler, which runs only when stack traces are enabled. A gRPC interceptor
      must also set its named error result to Internal.
    find:
      - { use: 'recover.(New|UnaryServerInterceptor|StreamServerInterceptor)', not_in_function: 'HandlePanicValue\(' }
      - { use: 'gin.(Recovery\w*|CustomRecovery\w*|Default)', not_in_function: 'HandlePanicValue\(' }
      - { use: 'middleware.Recover\w*', not_in_function: 'HandlePanicValue\(' }
      - { call: recover, in_function: '\.Next\(\)|ServeHTTP\(|ServerInfo\b', not_in_function: 'HandlePanicValue\(' }

  - id: policy
    title: The wrong panic policy
    severity: MEDIUM
    task_type: fix
    hunt: |
      `runtime.CrashProcess` on work for one request, message or tick, where a single input can take the service down. `runtime.KeepRunning` on
      a migration or start-up check that the service must not outlive, or on a loop with no recovery per item, which leaves a healthy-looking
      process that consumes nothing.
    leave: |
      A loop that something restarts, or whose end fails the health check. Any choice whose harm you cannot name.
    replace_with: |
      `runtime.KeepRunning` where the work is one of many and its loss is seen. `runtime.CrashProcess` where going on would be worse than a
      restart. For a loop, recover around each item and keep `runtime.CrashProcess` for the loop itself.
    find:
      - { use: 'runtime.(SafeGo|RecoverWithPolicy)\w*', text: '\bCrashProcess\b', not_text: '(?i)migrat|schema|licen[sc]e|loop' }
      - use: 'runtime.(SafeGo|RecoverWithPolicy)\w*'
        text: '(?i)^(?=[^]*\bKeepRunning\b)[^]*(migrat|schema|licen[sc]e|loop|\bfor \{|\bfor (\w+ := )?range )'
        not_text: '\bdefer \w+\.Recover(And|With)|\brecover\(\)'
