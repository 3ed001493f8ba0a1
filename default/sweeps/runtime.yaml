format_version: 1
name: runtime
title: lib-observability/runtime
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.6.1
adopt:
  version: v4.6.1
  note: If another Lerian library in go.mod requires a different major version of lib-observability, use that version instead, because two major versions do not share their counters or context values. lib-commons v5.2 to v5.10 need v1, which has no /vN in its path, and lib-commons v6.0 to v6.7 need v2.
import_note: In a file that also imports the standard `runtime`, give the library's package an alias, such as `libRuntime`, and use that alias in its calls.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '>=4 <5.2'
  note: This version of lib-commons still contains the package, as commons/runtime, with the same calls. Import that package until lib-commons is upgraded to v5.2.0.
changelog_words: [runtime, panic, SafeGo, recover]
context: |
  A panic ends the whole process unless a deferred call in the same goroutine recovers it. The runtime package recovers a panic and reports it in
  a log line, a span event and the counter panic_recovered_total. Only the calls that take a ctx do all three; the others only log.
  `runtime.KeepRunning` keeps the process running, but the goroutine still ends, so a loop does not resume after a panic. After a recovery, a
  function returns the current values of its named results, so it returns a nil error unless the deferred call sets one.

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
      Look for a goroutine that runs the service's own logic with no recovery. One bad message or row then ends the process, along with every
      request that it is serving. Include goroutines that start without a go statement: x/sync's errgroup, a wait group's Go method, and
      time.AfterFunc.
    leave: |
      Do not report a goroutine that cannot panic, such as one that only waits and then closes a channel, or one whose function defers its own
      recovery.
    replace_with: |
      Start it with `runtime.SafeGoWithContextAndComponent(ctx, logger, component, name, policy, fn)`, using constants for the component and
      name. For a single piece of work, use the policy `runtime.KeepRunning`. For a worker's loop, use `runtime.CrashProcess` and recover around
      each item; otherwise a panic ends the loop and the service looks healthy while it does nothing. Defer a wait group's Done or a channel's
      close inside fn. If the caller waits for errors, use lib-commons' `errgroup.WithContext`, which turns a panic into an error.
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
      Look for:
      - a recover that discards the value, only prints it, or only turns it into an error, so that no counter or trace shows the panic;
      - worse, a function that returns a nil error after a recovery, so that its caller commits or acknowledges work that failed;
      - `runtime.SafeGo`, `runtime.RecoverAndLog` or `runtime.RecoverWithPolicy` where a ctx is available, because these only log.
    leave: |
      Do not report a recover that cleans up and panics again, or a package that uses a panic for its own internal control flow.
    replace_with: |
      If the function has no result to set, use `defer runtime.RecoverAndLogWithContext(ctx, logger, component, name)`. Defer it directly,
      because inside a closure it recovers nothing. If the function returns an error, keep the closure, pass the value to
      `runtime.HandlePanicValue(ctx, logger, value, component, name)`, and set the named result.
    find:
      - { call: recover, not_in_function: 'HandlePanicValue\(|\bpanic\(|\.Next\(\)|ServeHTTP\(|ServerInfo\b' }
      - { use: 'runtime.(SafeGo|RecoverAndLog|RecoverAndCrash|RecoverWithPolicy)', in_function: '\bctx\b', note: only logs }
      - { node: defer_statement, text: '^defer func\(\) \{[^]*?\n\s*\w+\.Recover(And|With)\w+\(', note: it recovers nothing when it is called from a closure }
      - use: 'runtime.Recover(AndLog|WithPolicy)\w*'
        in_function: '^func [^{]*\berror\)? \{'
        not_in_function: '\bgo func'
        not_text: CrashProcess
        note: the function returns a nil error after a panic

  - id: metrics-init
    title: Panic metrics never initialized
    severity: HIGH
    task_type: chore
    hunt: |
      Look for a program that recovers panics through the library but never initializes the counter, so that panic_recovered_total does not
      exist. Also look for an initialization with a nil factory, or one that happens after the workers have started.
    leave: |
      Do not report a library that has no main package, or a tool that has no telemetry.
    replace_with: |
      Call `runtime.InitPanicMetrics(tel.MetricsFactory, logger)` once, right after telemetry is built and before any goroutine starts.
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
      Look for a program that never turns production mode on. Its panic values, which may contain customer data, then go to its logs and its
      error reporter. Also look for a call that always passes false, one that tests the wrong variable, and a later call that undoes the first.
    leave: |
      Do not report a tool that never runs in production. Do not suggest production mode as a fix for data in traces, because it does not change
      spans.
    replace_with: |
      Call `runtime.SetProductionMode` once at start-up, and pass true in every environment that has real data.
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
      Look for HTTP middleware, gRPC interceptors and consumer wrappers that recover a handler's panic but do not pass it to the library. Also
      look for a Fiber app or gRPC server with no recovery at all: unlike net/http, neither recovers panics by default.
    leave: |
      Do not report a handler that calls `runtime.HandlePanicValue` through a helper.
    replace_with: |
      Call `runtime.HandlePanicValue(ctx, logger, value, component, name)` with the request's ctx. Use the route pattern as the name, not the
      path. In Fiber, make that call in the recover middleware's stack-trace handler, which runs only when stack traces are enabled. A gRPC
      interceptor must also set its named error result to Internal.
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
      Look for:
      - `runtime.CrashProcess` on the work for one request, message or tick, where a single input can take the service down;
      - `runtime.KeepRunning` on a migration or start-up check, where the service must not continue after a failure;
      - `runtime.KeepRunning` on a loop with no recovery around each item, which leaves a process that looks healthy and consumes nothing.
    leave: |
      Do not report a loop that something restarts, or one whose end makes the health check fail. Do not report a choice of policy unless you can
      name the harm.
    replace_with: |
      Use `runtime.KeepRunning` where the work is one item of many and someone would notice its loss. Use `runtime.CrashProcess` where continuing
      would be worse than a restart. For a loop, recover around each item and use `runtime.CrashProcess` for the loop itself.
    find:
      - { use: 'runtime.(SafeGo|RecoverWithPolicy)\w*', text: '\bCrashProcess\b', not_text: '(?i)migrat|schema|licen[sc]e|loop' }
      - use: 'runtime.(SafeGo|RecoverWithPolicy)\w*'
        text: '(?i)^(?=[^]*\bKeepRunning\b)[^]*(migrat|schema|licen[sc]e|loop|\bfor \{|\bfor (\w+ := )?range )'
        not_text: '\bdefer \w+\.Recover(And|With)|\brecover\(\)'
