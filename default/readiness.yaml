# What /ring:production-readiness-audit checks. The format is schemas/readiness-dimensions.schema.json.
format_version: 1
areas:
  - title: Security
    dimensions:
      - id: authentication
        title: Authentication
        check: |
          List every route, RPC and socket, and find those that skip authentication, including a second gateway to the same handlers.
          Tokens need a verified signature, a fixed algorithm and an expiry, and one kind of token must not pass for another. Passwords
          need a slow hash. Reset links expire and work once.
        skip_when: It takes no requests.
      - id: authorization
        title: Authorization
        check: |
          For each handler that takes an id, find where it checks that the caller may use that object. Check lists, exports and admin
          routes too, and whether a request body can set an owner or a role.
        skip_when: It has no users, or all data is public.
      - id: tenant-isolation
        title: Tenant isolation
        check: The tenant comes from the verified credential, and is in every query, cache key, file path and job. No tenant is an error.
        skip_when: One deployment serves one customer.
      - id: input-validation
        title: Input validation
        check: |
          Bodies, parameters, uploads and messages are checked for type, range and size before use. Look for negative amounts, unbounded
          strings and a missing limit on the request body.
      - id: injection
        title: Injection
        check: |
          Follow outside input into SQL, shell commands, templates, HTML, file paths and deserializers. Sort columns and table names
          cannot be parameters, so they need a list of allowed values.
      - id: outbound-requests
        title: User-supplied URLs
        check: |
          A URL from a user must not reach private addresses, also after a redirect or a second DNS answer. Redirects to a user's URL stay
          on the site. Incoming webhooks have a signature and a timestamp.
        skip_when: It fetches or redirects to no URL that a user chose, and receives no webhook.
      - id: secrets
        title: Secrets
        check: |
          Look in code, config, images and CI for real credentials, and for a default secret that production would fall back on. A clearly
          local value is no finding unless the production image uses it. Secrets can be rotated without a code change.
      - id: transport
        title: Transport security
        check: Connections to databases, brokers and other services can use TLS, and certificate checks are never switched off.
      - id: browser-protections
        title: Browser protections
        check: |
          Cookies are Secure, HttpOnly and SameSite. Requests that change state have CSRF protection where a cookie authenticates them.
          CORS does not allow any origin together with credentials.
        skip_when: No browser calls it.
      - id: abuse-limits
        title: Rate limits
        check: |
          Login, sign-up, password reset and costly operations are limited for each caller. The count is shared between replicas, and does
          not rest on a header that the caller sets.
        skip_when: Only trusted callers can reach it.
      - id: supply-chain
        title: Dependencies
        check: |
          Versions are locked, base images are pinned, the runtime is still supported, and something reports vulnerable versions. Do not
          name a CVE from memory.
  - title: Operations
    dimensions:
      - id: configuration
        title: Configuration
        check: Settings come from the environment and are validated at start-up. Debug modes, profilers and development servers are off by default.
      - id: health-probes
        title: Health probes
        check: |
          Readiness checks what the service cannot work without, under a timeout. Liveness calls no dependency, or an outage restarts
          every replica. The deployment uses both.
        skip_when: It runs to completion, as a batch job or a command does.
      - id: shutdown
        title: Graceful shutdown
        check: |
          On SIGTERM it fails readiness, finishes running requests and jobs under a deadline, and then closes connections. Check that the
          signal reaches the process: a shell as PID 1 does not pass it on.
      - id: timeouts
        title: Timeouts
        check: Every outbound call, query and lock has a deadline, and the server has read and idle timeouts. Many clients wait forever by default.
      - id: retries
        title: Dependency failures
        check: |
          Take each dependency away in your head, and follow the error. Retries are bounded, back off with jitter, and repeat only what is
          safe to repeat. An optional dependency's failure does not fail the request.
        skip_when: It calls nothing else.
      - id: resource-limits
        title: Resource limits
        check: |
          Pools, queues, caches, threads and goroutines are bounded. The pool size times the replicas fits the database. Containers have
          memory limits.
      - id: logging
        title: Logging
        check: |
          Logs are structured, have a level and a request id, and go where the platform collects them. Each failure is logged once, with
          its cause.
      - id: metrics-tracing
        title: Metrics and traces
        check: |
          Rate, errors and latency are measured, and so is the backlog of each queue. Labels have few values. Trace context is passed on
          to other services.
      - id: alerting
        title: Alerts and runbooks
        check: |
          Something tells a person when users are affected or a scheduled job did not run, and a page says what to do. These often live
          elsewhere, so look for a pointer before you report them.
      - id: containers
        title: Runtime image
        check: The image runs as a user other than root, holds no build tools, secrets or .git folder, and starts a production server.
        skip_when: It is not shipped as an image.
      - id: deployment
        title: Deploy and rollback
        check: |
          A pipeline deploys an immutable version, after the tests, and the one before can be restored. Two replicas can run at once: look
          for state in memory or on local disk, and for schedulers that would run twice.
  - title: Data
    dimensions:
      - id: migrations
        title: Migrations
        check: |
          Schema changes are versioned and run once, also when replicas start together. The old code works on the new schema. Look at the
          latest ones for long locks and dropped data.
        skip_when: It owns no database.
      - id: transactions
        title: Transactions
        check: Writes that belong together commit together, and every error path rolls back. No transaction stays open across a network call.
        skip_when: It writes no data.
      - id: concurrent-writes
        title: Concurrent writes
        check: |
          Find each read, check and write of a balance, stock level or status, and run two at once in your head. It needs a lock, a version
          or a conditional update. Locks are taken in one order.
        skip_when: It writes no data.
      - id: constraints
        title: Constraints
        check: The database itself enforces uniqueness, references, required fields and ranges. A check in code alone fails under concurrency.
        skip_when: It owns no database.
      - id: idempotency
        title: Idempotency
        check: A request or message that arrives twice charges, creates or sends once. The key is stored together with the effect.
        skip_when: No operation has an effect that would be harmful twice.
      - id: messaging
        title: Queues and jobs
        check: |
          A commit and its message cannot come apart in a crash. Consumers acknowledge after the work, and a message that always fails ends
          up where someone sees it.
        skip_when: It has no queue or background job.
      - id: queries
        title: Query cost
        check: Lists are paged with a maximum size, frequent filters have an index, and no query runs once for each row of another.
        skip_when: It queries no database.
      - id: caching
        title: Caches and indexes
        check: |
          Cache keys hold everything that the value depends on, including the user. Entries expire. A cache or search index follows changes
          to its source, and can be rebuilt.
        skip_when: It keeps no copy of its data.
      - id: money-time
        title: Money and time
        check: Money is an integer or a decimal with its currency and a stated rounding. Instants are stored in UTC or with a zone.
        skip_when: It handles neither.
      - id: personal-data
        title: Personal data
        check: |
          Personal data and credentials stay out of logs, traces, URLs and responses that do not need them. A person's data can be deleted,
          and sensitive actions leave an audit trail.
        skip_when: It holds no personal data.
      - id: backups
        title: Backups and retention
        check: |
          Data is on durable storage and is backed up, and the way to restore it is written down. Tables that only grow, such as sessions,
          are pruned.
        skip_when: It owns no data.
  - title: Quality
    dimensions:
      - id: error-handling
        title: Error handling
        check: Look for errors that are ignored, caught too broadly or turned into success, and for causes that get lost on the way up.
      - id: error-responses
        title: Error responses
        check: Clients can tell their own mistake from a server fault, in one format. No response holds a stack trace, SQL or a driver's message.
        skip_when: It answers no requests.
      - id: crashes
        title: Crash safety
        check: |
          One bad request or message cannot end the process or a worker loop. Look for exits below main, unchecked null values and casts,
          and background work with no handler.
      - id: shared-state
        title: Shared state and leaks
        check: Memory shared between requests is protected. Files, connections, timers and background tasks are released on every path.
      - id: api-contract
        title: API contract
        check: The API or message schema is written down, matches the handlers that you sample, and can change without breaking callers.
        skip_when: No other program calls it.
      - id: tests
        title: Tests
        check: |
          Name the three paths whose failure would cost most, and find a test of each that includes a refusal or a failure. Look for skipped
          tests and tests that assert nothing.
      - id: integration-tests
        title: Integration tests
        check: Queries, migrations and broker code are tested against the same kind of server that production uses.
        skip_when: It has no database or broker.
      - id: ci
        title: Continuous integration
        check: Every change is built, linted and tested, and a failure blocks it. Look for steps that are allowed to fail or that skip tests.
      - id: unfinished-code
        title: Unfinished code
        check: |
          Look for stubs, hard-coded addresses and test data, switched-off checks and TODO notes on paths that production runs. Report only
          those with an effect.
      - id: capacity
        title: Behaviour under load
        check: |
          Follow the busiest path at a hundred times the data. Look for slow work inside a request, a blocked event loop, and whole tables
          or files read into memory.
      - id: documentation
        title: Operator documentation
        check: A newcomer can learn how to build, configure and run it. Compare the documented settings with those that the code reads.
