format_version: 1
name: lib-commons
title: lib-commons
module: github.com/LerianStudio/lib-commons
repository: LerianStudio/lib-commons
newest_known: v7.14.0
adopt:
  version: v6.7.0
version_notes:
  - { versions: '<4', note: 'lib-commons below v4 has different constructors and lacks backoff, errgroup, jwt, outbox and tenant-manager. Check each call against its source.' }
  - { versions: '>=4 <6', note: 'lib-commons v4 and v5 are built on Fiber v2, and lack some newer helpers. Check in the module cache that a call exists before you name it.' }
  - { versions: '>=6 <7', note: 'lib-commons v6.0 to v6.7 are built on Fiber v3 and lib-observability v2.' }
  - { versions: '>=7', note: 'These instructions were checked against lib-commons v6.7.0, not v7. Check each call in the module cache before you name it.' }
context: |
  lib-commons contains the code that Lerian's Go services share: configuration, connections, shutdown, retries and circuit breakers, HTTP
  helpers, tenancy and the outbox. Report code that does one of those jobs itself, and say in `problem` what it gets wrong or lacks. If it only
  duplicates the library and has no defect, rate it LOW. Logging, tracing, panics, assertions and runtime settings have their own sweeps.

packages:
  commons: [github.com/LerianStudio/lib-commons/commons]
  postgres: [github.com/LerianStudio/lib-commons/commons/postgres]
  mongo: [github.com/LerianStudio/lib-commons/commons/mongo]
  redis: [github.com/LerianStudio/lib-commons/commons/redis]
  rabbitmq: [github.com/LerianStudio/lib-commons/commons/rabbitmq]
  server: [github.com/LerianStudio/lib-commons/commons/server]
  backoff: [github.com/LerianStudio/lib-commons/commons/backoff]
  circuitbreaker: [github.com/LerianStudio/lib-commons/commons/circuitbreaker]
  errgroup: [github.com/LerianStudio/lib-commons/commons/errgroup]
  safe: [github.com/LerianStudio/lib-commons/commons/safe]
  pointers: [github.com/LerianStudio/lib-commons/commons/pointers]
  cron: [github.com/LerianStudio/lib-commons/commons/cron]
  libhttp: [github.com/LerianStudio/lib-commons/commons/net/http]
  ratelimit: [github.com/LerianStudio/lib-commons/commons/net/http/ratelimit]
  idempotency: [github.com/LerianStudio/lib-commons/commons/net/http/idempotency]
  crypto: [github.com/LerianStudio/lib-commons/commons/crypto]
  jwt: [github.com/LerianStudio/lib-commons/commons/jwt]
  ssrf: [github.com/LerianStudio/lib-commons/commons/security/ssrf]
  outbox: [github.com/LerianStudio/lib-commons/commons/outbox]
  tmcore: [github.com/LerianStudio/lib-commons/commons/tenant-manager/core]
  tmclient: [github.com/LerianStudio/lib-commons/commons/tenant-manager/client]
  tmmiddleware: [github.com/LerianStudio/lib-commons/commons/tenant-manager/middleware]
  valkey: [github.com/LerianStudio/lib-commons/commons/tenant-manager/valkey]
  tmpostgres: [github.com/LerianStudio/lib-commons/commons/tenant-manager/postgres]
  tmmongo: [github.com/LerianStudio/lib-commons/commons/tenant-manager/mongo]
  webhook: [github.com/LerianStudio/lib-commons/commons/webhook]
  dlq: [github.com/LerianStudio/lib-commons/commons/dlq]
  certificate: [github.com/LerianStudio/lib-commons/commons/certificate]
  secretsmanager: [github.com/LerianStudio/lib-commons/commons/secretsmanager]
  migrate: [github.com/golang-migrate/migrate]
  xerrgroup: [golang.org/x/sync/errgroup]
  validator: [github.com/go-playground/validator]
  httputil: [net/http/httputil]
  tls: [crypto/tls]
  hmac: [crypto/hmac]
  regexp: [regexp]
  os: [os]
  strconv: [strconv]
  signal: [os/signal]
  sql: [database/sql, github.com/jmoiron/sqlx]
  pgx: [github.com/jackc/pgx, github.com/jackc/pgx/pgxpool]
  mongodriver: [go.mongodb.org/mongo-driver/mongo]
  goredis: [github.com/redis/go-redis, github.com/go-redis/redis]
  redsync: [github.com/go-redsync/redsync]
  amqp: [github.com/rabbitmq/amqp091-go, github.com/streadway/amqp]
  gobreaker: [github.com/sony/gobreaker]
  fibermiddleware:
    - github.com/gofiber/fiber/middleware/cors
    - github.com/gofiber/fiber/middleware/limiter
    - github.com/gofiber/fiber/middleware/idempotency
    - github.com/gofiber/fiber/middleware/basicauth
  cipher: [crypto/cipher]
  context: [context]

angles:
  - id: configuration
    title: Environment variables parsed by hand
    severity: MEDIUM
    hunt: |
      Look for:
      - helpers that read an environment variable and convert it or apply a default;
      - settings that are read long after start-up, so that a wrong value is discovered late;
      - a `default` tag, which the library's loader ignores;
      - a required setting that nothing validates, since a missing variable becomes the zero value.
    leave: |
      Do not report a parser that rejects a bad value. The library's helpers would use the default instead.
    replace_with: |
      Put the settings in one struct with env tags, fill it with `commons.SetConfigFromEnvVars`, and then validate it. For a single value, use
      `commons.GetenvOrDefault`, `commons.GetenvIntOrDefault` or `commons.GetenvBoolOrDefault`. From v6.2.0, the tag for a default is envDefault.
      In earlier versions, set defaults in code.
    find:
      - { func: '(?i)(get|lookup)?env\w*|\w+(from)?env(or\w*)?', text: '^[^{]*\(\w+(, \w+)? string[^]*os\.(Getenv|LookupEnv)\(' }
      - { use: 'os.(Getenv|LookupEnv)', text: '\("', in_function: 'strconv\.(Atoi|Parse)|ParseDuration', once_per: function }
      - { node: field_declaration, in_file: '\bdefault:"', text: '^(?=[^{]*\benv:")[^{]*\bdefault:"', once_per: file, note: the library ignores this tag }

  - id: databases
    title: Database connections opened by hand
    severity: HIGH
    hunt: |
      Look for PostgreSQL and MongoDB clients that the service opens itself, without pool limits, a TLS check, or removal of the DSN from errors.
      Also look for SQLSTATE codes that are compared as string literals.
    leave: |
      Do not report other databases, one-off tools, or features that need pgx's own API, such as LISTEN or COPY.
    replace_with: |
      Use `postgres.New` and its client's `Resolver`, or `mongo.NewClient`. Both reject a connection without TLS unless ALLOW_INSECURE_TLS is
      true, so set that for local runs. For error codes, use `postgres.IsUniqueViolation` and the similar functions.
    find:
      - { use: 'sql.(Open|Connect)', not_text: '"(mysql|sqlite3?|sqlserver|clickhouse)"' }
      - { use: 'pgx.(New|Connect)(WithConfig|Config)?' }
      - { use: mongodriver.Connect }
      - { string: '23(505|503|514)|42P01', once_per: file }

  - id: redis
    title: Redis clients and locks made by hand
    severity: HIGH
    hunt: |
      Look for a Redis client that the service builds itself. Also look for a lock made of SETNX and DEL: a holder that finishes after its lock
      has expired deletes the next holder's lock.
    leave: |
      Do not report a SETNX that marks something as seen and is never released.
    replace_with: |
      Use `redis.New` with a `redis.Topology`. For locks, use `redis.NewRedisLockManager` and its `WithLockOptions`, with an expiry that is
      longer than the work takes.
    find:
      - { use: 'goredis.New(Universal|Cluster|Failover)?Client' }
      - { use: redsync.New }
      - { method: SetNX, text: '(?<![bBcC])lock|Lock|[mM]utex|\blease|Lease' }

  - id: rabbitmq
    title: RabbitMQ connections and publishing coded by hand
    severity: HIGH
    hunt: |
      Look for code in the service that connects, reconnects, handles publisher confirms, or declares dead-letter exchanges and queues.
    leave: |
      Do not report consume loops, because the package has none.
    replace_with: |
      Connect with `rabbitmq.RabbitMQConnection`, and publish with `rabbitmq.NewConfirmablePublisher`. For dead letters, use
      `rabbitmq.DeclareDLQTopology` with `rabbitmq.GetDLXArgs`. Keep the existing names, because the broker rejects a queue that is declared
      again with different arguments.
    find:
      - { use: 'amqp.Dial\w*' }
      - { method: NotifyPublish, once_per: function }
      - { string: x-dead-letter-exchange, once_per: file }

  - id: shutdown
    title: Shutdown coded by hand
    severity: HIGH
    hunt: |
      Look for a server that handles signals and orders its shutdown itself, or that does neither. Check for pools that are closed while requests
      are still running, and for telemetry that is never flushed.
    leave: |
      Do not report a worker or tool that only turns a signal into a cancelled context.
    replace_with: |
      Use `server.NewServerManager` with `WithHTTPServer` or `WithGRPCServer`. Add a `WithShutdownHook` for each resource, and start it with
      `StartWithGracefulShutdownWithError`.
    find:
      - { use: 'signal.Notify(Context)?', in_function: '\.(Shutdown\w*|GracefulStop|Listen\w*|Serve\w*)\(' }

  - id: resilience
    title: Backoff and circuit breakers made by hand
    severity: MEDIUM
    hunt: |
      Look for retry loops that keep sleeping after their context is cancelled, that have no jitter, or whose delay overflows as it doubles. Also
      look for circuit breakers that the service builds itself.
    leave: |
      Do not report polling at a fixed interval, or a delay that comes from a server's Retry-After header.
    replace_with: |
      Wait with `backoff.WaitContext(ctx, min(backoff.ExponentialWithJitter(base, attempt), limit))`. For breakers, create one manager with
      `circuitbreaker.NewManager`, and call its `GetOrCreate` for each dependency.
    find:
      - { node: for_statement, text: '(?i)^for [^{]*(attempt|retr|tries)[^]*time\.(Sleep|After|NewTimer)\(', not_text: 'ExponentialWithJitter|FullJitter' }
      - { func: '(?i)\w*(backoff|jitter)\w*', text: '^[^{]*\) time\.Duration \{', not_text: '[bB]ackoff\.(Exponential|FullJitter)' }
      - { use: 'gobreaker.New\w*CircuitBreaker' }

  - id: http
    title: HTTP middleware and paging made by hand
    severity: MEDIUM
    hunt: |
      Look for CORS, rate limits, idempotency, basic auth and paging cursors that a Fiber service sets up itself. By default, Fiber's own limiter
      and idempotency middleware keep their state in the memory of one replica. Also look for the library's middleware where it has no effect: a
      rate limiter whose deployment files never set RATE_LIMIT_ENABLED, or idempotency on a route whose context has no tenant.
    leave: |
      Do not report a cursor format or error body that clients depend on, or services that do not use Fiber.
    replace_with: |
      Use `libhttp.WithCORS`, `libhttp.WithBasicAuth`, `ratelimit.New`, `idempotency.New`, `libhttp.ParsePagination` and `libhttp.EncodeCursor`.
      The rate limiter is off until RATE_LIMIT_ENABLED is true, and idempotency is skipped when the context has no tenant.
    find:
      - { use: fibermiddleware.New }
      - { use: ratelimit.New, note: off until RATE_LIMIT_ENABLED is true }
      - { use: idempotency.New, note: skipped when the context has no tenant }
      - { func: '(?i)(en|de)code\w*cursor', text: 'base64\.' }
      - { use: 'strconv.(Atoi|ParseInt)', text: '\.Query\("(limit|offset)"', once_per: function }

  - id: security
    title: Encryption, tokens and URL checks made by hand
    severity: HIGH
    hunt: |
      Look for fields that the service encrypts with its own cipher code, and for HMAC tokens that it assembles by hand. Also look for outgoing
      URLs that are checked against the service's own list of private addresses, which tends to miss link-local ranges and DNS rebinding.
    leave: |
      Do not report encryption whose stored data has a different layout, unless your fix migrates that data. Do not report RSA and ECDSA tokens,
      which the jwt package cannot verify.
    replace_with: |
      Use `crypto.Crypto` for fields. Use `jwt.ParseAndValidate` for HMAC tokens, since `jwt.Parse` does not check expiry. Use
      `ssrf.ResolveAndValidate` for URLs, and connect to the address that it returns.
    find:
      - { use: 'cipher.New(GCM|CBC\w+|CFB\w+|CTR)', once_per: file }
      - { func: '(?i)\w*(jwt|token)\w*', text: 'hmac\.New\([^]*base64\.Raw|base64\.Raw[^]*hmac\.New\(' }
      - { method: 'IsPrivate|IsLinkLocalUnicast', once_per: function }

  - id: tenancy
    title: Tenant identity carried by hand
    severity: CRITICAL
    task_type: fix
    hunt: |
      Look for:
      - a tenant id stored under the service's own context key, where the library's pools, cache keys and idempotency cannot see it;
      - a tenant that is taken from a header that any caller can set;
      - a cache key that does not include the tenant;
      - the tenant middleware on a route with no authentication before it, so that a forged token can choose the tenant.
    leave: |
      Do not report a single-tenant service, an organization id that is ordinary data within one tenant, or a header that is sent to another
      service.
    replace_with: |
      Put `tmmiddleware.NewTenantMiddleware` after authentication, because it reads the tenant from the token without verifying it. Read the
      tenant with `tmcore.GetTenantIDContext`, and get the database from `tmcore.GetPGContext`. Build cache keys with `valkey.GetKeyContext`, and
      check the error that it returns.
    find:
      - { use: context.WithValue, text: '(?i)^[\w.]+\([^,]+,[^,]*tenant' }
      - { use: tmmiddleware.NewTenantMiddleware, once_per: function, note: authentication must run before it }
      - { string: '(?i)x-tenant(-id)?', not_in_function: '\.(Set|Add)\("[xX]-[tT]enant', once_per: file }

  - id: outbox
    title: Outboxes made by hand
    severity: HIGH
    hunt: |
      Look for an outbox table with a poller that the service wrote itself. Also look for an event that is published after a commit, with nothing
      to send it again if publishing fails.
    leave: |
      Do not report events whose loss is acceptable, or a table that is read by change-data capture.
    replace_with: |
      Build the event with `outbox.NewOutboxEvent`, store it in the business transaction with the repository's `CreateWithTx`, and send it
      through `outbox.NewDispatcher`. An event can be delivered more than once, so consumers must cope with duplicates.
    find:
      - { string: '(?i)[^]*\b(from|into|update)\s+[\w."]*outbox[^]*', text: '(?i)\b(select|insert|set)\b', once_per: file }

  - id: migrations
    title: Migrations run by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Look for a service that calls golang-migrate itself. Check whether it ignores errors, forces a dirty version, or puts the DSN in an error
      message.
    leave: |
      Do not report other databases, or tools that migrate down or to a given version.
    replace_with: |
      Call `postgres.NewMigrator` with a `postgres.MigrationConfig`, and call its `Up` before the servers start.
    find:
      - { use: 'migrate.New\w*', once_per: function }

  - id: errgroup
    title: Goroutine groups that crash on a panic
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Look for x/sync's errgroup around work that can panic. The panic ends the process, even if the request has its own recovery.
    leave: |
      Do not report a group that needs SetLimit or TryGo, which the library's errgroup lacks, or work that recovers its own panics.
    replace_with: |
      Use `errgroup.WithContext` from lib-commons. Its `Wait` returns a panic as `errgroup.ErrPanicRecovered`.
    find:
      - { use: 'xerrgroup.(WithContext|Group)', not_in_function: '\.(SetLimit|TryGo)\(', once_per: function }

  - id: panicking-calls
    title: Divisions and patterns that can panic
    severity: HIGH
    needs_candidates: true
    task_type: fix
    hunt: |
      Look for a decimal division whose divisor can be zero, and for MustCompile on a pattern that is built at run time.
    leave: |
      Do not report a divisor that is constant or has just been checked, or a pattern that is made only of constants or quoted text.
    replace_with: |
      Use `safe.Divide`, `safe.DivideRound` or `safe.Percentage` to divide, and `safe.Compile` for patterns. Each returns an error instead of
      panicking.
    find:
      - { method: 'Div|DivRound', in_file: shopspring/decimal, not_text: '\.Div(Round)?\(decimal\.New\w*\([1-9]', not_in_function: '\.Is(Zero|Positive)\(' }
      - { use: regexp.MustCompile, text: '^[\w.]+\(\s*[a-zA-Z]', in_function: '^func' }

  - id: validation
    title: Request bodies validated by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Look for a Fiber handler that parses a body and never validates it, and for a validator that is built again for each request.
    leave: |
      Do not report custom validation tags or messages that clients depend on, or services that do not use Fiber.
    replace_with: |
      Put validate tags on the struct, and call `libhttp.ParseBodyAndValidate`. For a value that does not come from the body, call
      `libhttp.ValidateStruct`.
    find:
      - { method: BodyParser, not_in_function: '[vV]alidate|\.Struct\(' }
      - { use: validator.New, in_file: gofiber/fiber }

  - id: error-responses
    title: Error responses made by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Look for Fiber handlers that send an error's own text to the client, or that each build their own error body.
    leave: |
      Do not report validation messages. Do not report a body that clients depend on, unless it leaks internal text.
    replace_with: |
      Call `libhttp.RespondError` with a fixed message, and log the cause. Set `libhttp.FiberErrorHandler` as the app's error handler.
    find:
      - { method: 'JSON|SendString', in_file: gofiber/fiber, text: '\b\w*[eE]rr\.Error\(\)', once_per: function }

  - id: proxies
    title: Reverse proxies with no list of allowed hosts
    severity: HIGH
    needs_candidates: true
    hunt: |
      Look for a reverse proxy whose target can be influenced by a request or by a tenant's settings.
    leave: |
      Do not report a proxy with a fixed internal target, because the library rejects private addresses by default.
    replace_with: |
      Use `libhttp.ServeReverseProxy` with a `libhttp.ReverseProxyPolicy` that lists the allowed hosts. It checks the address again when it
      connects.
    find:
      - { use: 'httputil.(NewSingleHost)?ReverseProxy', once_per: function }

  - id: webhooks
    title: Webhooks delivered by hand
    severity: HIGH
    needs_candidates: true
    hunt: |
      Look for webhook delivery that has its own signing, retries or URL checks. Also look for the library's deliverer with its default
      signature, which has no timestamp and so can be replayed.
    leave: |
      Do not report code that verifies another provider's signature. Do not report a format that receivers depend on, unless your fix updates the
      receivers too.
    replace_with: |
      Use `webhook.NewDeliverer` with `webhook.WithSignatureVersion(webhook.SignatureV1)`. Receivers call
      `webhook.VerifySignatureV1WithFreshness`.
    find:
      - { use: hmac.New, in_file: '(?i)webhook', once_per: file }
      - { use: webhook.NewDeliverer, not_in_function: SignatureV1 }

  - id: dead-letters
    title: Redis retry queues made by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Look for failed work that is pushed onto a Redis list with the service's own retry count and delay, or under a key that does not include
      the tenant.
    leave: |
      Do not report a broker's dead-letter queue. Do not report work that must never be dropped, because the library discards a message after its
      last retry.
    replace_with: |
      Create the queue with `dlq.New`, add to it with `Enqueue`, and retry with `dlq.NewConsumer`.
    find:
      - { method: '[LR]Push|ZAdd', in_function: '(?i)dlq|dead_?letter|retry_?queue', once_per: function }

  - id: certificates
    title: Certificates that need a restart to rotate
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Look for a server certificate that is read only once at start-up, or that is reloaded without a lock.
    leave: |
      Do not report client certificates, or deployments that restart the service when a certificate rotates.
    replace_with: |
      Use `certificate.NewManager`, and put its `GetCertificateFunc` in the TLS config. The manager does not watch the files, so to rotate, call
      `certificate.LoadFromFilesWithChain` and then `Rotate`.
    find:
      - { use: tls.LoadX509KeyPair }

  - id: tenant-secrets
    title: Tenant credentials fetched by hand
    severity: HIGH
    needs_candidates: true
    hunt: |
      Look for code that builds a tenant's path in AWS Secrets Manager and parses the secret itself. Check for path segments that are not
      validated, and for secrets in error messages.
    leave: |
      Do not report secrets that belong to no tenant.
    replace_with: |
      Use `secretsmanager.GetM2MCredentials` or `secretsmanager.GetExternalCredentials`. Neither has a cache, so keep each tenant's result in
      memory for a short time.
    find:
      - { method: 'GetSecretValue(WithContext)?', in_file: '(?i)tenant' }

  - id: tenant-pools
    title: Tenant connections pooled by hand
    severity: HIGH
    needs_candidates: true
    hunt: |
      Look for a map from tenants to database connections. Check for a lock that is held while connecting, pools that are never closed, and a
      fallback to a shared database.
    leave: |
      Do not report a map of fixed shards or modules, or a deployment that has no Tenant Manager service.
    replace_with: |
      Build `tmpostgres.NewManager` or `tmmongo.NewManager`, and pass it to `tmmiddleware.NewTenantMiddleware`. Get the connection with
      `tmcore.GetPGContext` or `tmcore.GetMBContext`.
    find:
      - { node: map_type, in_file: '(?i)tenant', text: '^map\[[\w.]+\]\*?(sqlx?\.DB|pgxpool\.Pool|mongo\.(Client|Database)|dbresolver\.DB)$', once_per: file }

  - id: helpers
    title: Copies of small helpers
    severity: LOW
    needs_candidates: true
    hunt: |
      Look for copies of the library's pointer and UUID helpers.
    leave: |
      Do not report a single generic pointer helper, or code in a package that must not import the library.
    replace_with: |
      Use `pointers.String` and the similar functions, `commons.IsUUID`, and `commons.GenerateUUIDv7`.
    find:
      - { func: '(?i)(string|str|bool|int|int64|time)(ptr|pointer)', once_per: package }
      - { func: '(?i)is(valid)?uuid' }
