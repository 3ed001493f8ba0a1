format_version: 1
name: lib-commons
title: lib-commons
module: github.com/LerianStudio/lib-commons
repository: LerianStudio/lib-commons
newest_known: v6.7.0
version_notes:
  - { versions: '<4', note: 'lib-commons below v4 has other constructors and lacks backoff, errgroup, jwt, outbox and tenant-manager. Check each call against its source.' }
  - { versions: '>=4 <6', note: 'lib-commons v4 and v5 are built on Fiber v2, and lack some newer helpers. Check in the module cache that a call exists before you name it.' }
  - { versions: '>=6', note: 'lib-commons v6 is built on Fiber v3 and lib-observability v2.' }
context: |
  lib-commons holds what Lerian's Go services share: configuration, connections, shutdown, resilience, HTTP helpers, tenancy and the outbox.
  A finding is code that does one of those jobs itself. Say in `problem` what it gets wrong or lacks; a copy that is merely a copy is LOW.
  Logging, tracing, panics, assertions and runtime settings have sweeps of their own.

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
      Helpers that read a variable and fall back or convert, and settings read far from start-up, where a wrong value shows late. Also a
      `default` tag, which the library's loader ignores, and a required setting that nothing validates: a missing variable is a zero.
    leave: |
      A parser that refuses a bad value: the library's helpers fall back on one.
    replace_with: |
      One struct with env tags, filled by `commons.SetConfigFromEnvVars` and validated after. For a single value, `commons.GetenvOrDefault`,
      `commons.GetenvIntOrDefault` or `commons.GetenvBoolOrDefault`. The tag for a default is envDefault, from v6.2.0; before that, set it in code.
    find:
      - { func: '(?i)(get|lookup)?env\w*|\w+(from)?env(or\w*)?', text: '^[^{]*\(\w+(, \w+)? string[^]*os\.(Getenv|LookupEnv)\(' }
      - { use: 'os.(Getenv|LookupEnv)', text: '\("', in_function: 'strconv\.(Atoi|Parse)|ParseDuration', once_per: function }
      - { node: field_declaration, in_file: '\bdefault:"', text: '^(?=[^{]*\benv:")[^{]*\bdefault:"', once_per: file, note: the library ignores this tag }

  - id: databases
    title: Database connections opened by hand
    severity: HIGH
    hunt: |
      PostgreSQL and MongoDB clients that the service opens itself, with no pool limits, TLS check or scrubbing of the DSN from errors. Also
      SQLSTATE codes compared as literals.
    leave: |
      Other databases. Features that need pgx's own API, such as LISTEN or COPY. One-off tools.
    replace_with: |
      `postgres.New` and its client's `Resolver`, or `mongo.NewClient`. Both refuse a connection without TLS unless ALLOW_INSECURE_TLS is true, so
      set that for local runs. For codes, `postgres.IsUniqueViolation` and its siblings.
    find:
      - { use: 'sql.(Open|Connect)', not_text: '"(mysql|sqlite3?|sqlserver|clickhouse)"' }
      - { use: 'pgx.(New|Connect)(WithConfig|Config)?' }
      - { use: mongodriver.Connect }
      - { string: '23(505|503|514)|42P01', once_per: file }

  - id: redis
    title: Redis clients and locks made by hand
    severity: HIGH
    hunt: |
      A client that the service builds itself, and a lock made of SETNX and DEL, whose late holder deletes the next one's lock.
    leave: |
      SETNX that marks something as seen and is never released.
    replace_with: |
      `redis.New` with a `redis.Topology`. For locks, `redis.NewRedisLockManager` and its `WithLockOptions`, with an expiry longer than the work.
    find:
      - { use: 'goredis.New(Universal|Cluster|Failover)?Client' }
      - { use: redsync.New }
      - { method: SetNX, text: '(?<![bBcC])lock|Lock|[mM]utex|\blease|Lease' }

  - id: rabbitmq
    title: RabbitMQ plumbing made by hand
    severity: HIGH
    hunt: |
      Dialling, reconnecting, publisher confirms and dead-letter topology that the service codes itself.
    leave: |
      Consume loops, which the package does not have.
    replace_with: |
      `rabbitmq.RabbitMQConnection` to connect, `rabbitmq.NewConfirmablePublisher` to publish, and `rabbitmq.DeclareDLQTopology` with
      `rabbitmq.GetDLXArgs` for dead letters. A broker refuses a queue declared again with other arguments, so keep the names.
    find:
      - { use: 'amqp.Dial\w*' }
      - { method: NotifyPublish, once_per: function }
      - { string: x-dead-letter-exchange, once_per: file }

  - id: shutdown
    title: Shutdown coded by hand
    severity: HIGH
    hunt: |
      A server with its own signal handling and shutdown order, or with none. Look for pools that close before requests have drained, and
      telemetry that is never flushed.
    leave: |
      A worker or tool that only turns a signal into a cancelled context.
    replace_with: |
      `server.NewServerManager` with `WithHTTPServer` or `WithGRPCServer`, a `WithShutdownHook` for each resource, and
      `StartWithGracefulShutdownWithError`.
    find:
      - { use: 'signal.Notify(Context)?', in_function: '\.(Shutdown\w*|GracefulStop|Listen\w*|Serve\w*)\(' }

  - id: resilience
    title: Backoff and circuit breakers made by hand
    severity: MEDIUM
    hunt: |
      Retry loops that sleep through a cancelled context, have no jitter, or overflow as they double. Breakers of the service's own.
    leave: |
      A fixed-interval poll. A delay that a server's Retry-After dictates.
    replace_with: |
      `backoff.WaitContext(ctx, min(backoff.ExponentialWithJitter(base, attempt), limit))`. For breakers, one `circuitbreaker.NewManager` and a
      `GetOrCreate` for each dependency.
    find:
      - { node: for_statement, text: '(?i)^for [^{]*(attempt|retr|tries)[^]*time\.(Sleep|After|NewTimer)\(', not_text: 'ExponentialWithJitter|FullJitter' }
      - { func: '(?i)\w*(backoff|jitter)\w*', text: '^[^{]*\) time\.Duration \{', not_text: '[bB]ackoff\.(Exponential|FullJitter)' }
      - { use: 'gobreaker.New\w*CircuitBreaker' }

  - id: http
    title: HTTP middleware and paging made by hand
    severity: MEDIUM
    hunt: |
      CORS, rate limits, idempotency, basic auth and paging cursors that a Fiber service sets up itself. Fiber's own limiter and idempotency
      middleware keep their state in one replica's memory by default. Also the library's guards mounted to no effect: a rate limiter
      whose deployment files never set RATE_LIMIT_ENABLED, and idempotency on a route whose context has no tenant.
    leave: |
      A cursor format or error body that clients depend on. Services that do not use Fiber.
    replace_with: |
      `libhttp.WithCORS`, `libhttp.WithBasicAuth`, `ratelimit.New` (off until RATE_LIMIT_ENABLED is true), `idempotency.New` (skipped when the
      context has no tenant), `libhttp.ParsePagination` and `libhttp.EncodeCursor`.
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
      Field encryption with a cipher of the service's own, HMAC tokens assembled by hand, and outbound URLs checked against a home-made list of
      private addresses, which misses link-local ranges and DNS rebinding.
    leave: |
      Ciphertext already stored in another layout, unless the fix migrates it. RSA and ECDSA tokens, which the jwt package cannot verify.
    replace_with: |
      `crypto.Crypto` for fields, `jwt.ParseAndValidate` for HMAC tokens (`jwt.Parse` does not check expiry), and `ssrf.ResolveAndValidate`,
      connecting to the address that it pins.
    find:
      - { use: 'cipher.New(GCM|CBC\w+|CFB\w+|CTR)', once_per: file }
      - { func: '(?i)\w*(jwt|token)\w*', text: 'hmac\.New\([^]*base64\.Raw|base64\.Raw[^]*hmac\.New\(' }
      - { method: 'IsPrivate|IsLinkLocalUnicast', once_per: function }

  - id: tenancy
    title: Tenant identity carried by hand
    severity: CRITICAL
    task_type: fix
    hunt: |
      A tenant id under a context key of the service's own, which the library's pools, cache keys and idempotency cannot see. A tenant taken from
      a header that any caller can set. A cache key with no tenant in it. The tenant middleware on a route where no authentication
      runs before it, so that a forged token picks the tenant.
    leave: |
      A single-tenant service. An organization id that is data within one tenant. A header sent to another service.
    replace_with: |
      Put `tmmiddleware.NewTenantMiddleware` after authentication: it reads the tenant from the token and does not verify it.
      Read the tenant with `tmcore.GetTenantIDContext`, take the database from `tmcore.GetPGContext`,
      and build cache keys with `valkey.GetKeyContext`, which also returns an error.
    find:
      - { use: context.WithValue, text: '(?i)^[\w.]+\([^,]+,[^,]*tenant' }
      - { use: tmmiddleware.NewTenantMiddleware, once_per: function, note: authentication must run before it }
      - { string: '(?i)x-tenant(-id)?', not_in_function: '\.(Set|Add)\("[xX]-[tT]enant', once_per: file }

  - id: outbox
    title: Outboxes made by hand
    severity: HIGH
    hunt: |
      An outbox table with a poller of the service's own, and an event published after a commit with nothing to send it again if that fails.
    leave: |
      Events whose loss is acceptable. A table that change-data capture reads.
    replace_with: |
      Write `outbox.NewOutboxEvent` with the repository's `CreateWithTx` in the business transaction, and deliver through `outbox.NewDispatcher`.
      Delivery is at least once, so consumers must tolerate a repeat.
    find:
      - { string: '(?i)[^]*\b(from|into|update)\s+[\w."]*outbox[^]*', text: '(?i)\b(select|insert|set)\b', once_per: file }

  - id: migrations
    title: Migrations run by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      A service that drives golang-migrate itself. Look for errors that are ignored, a dirty version that is forced, and a DSN in an error
      message.
    leave: |
      Tools that migrate down or to a given version. Other databases.
    replace_with: |
      `postgres.NewMigrator` with a `postgres.MigrationConfig`, and its `Up`, before the servers start.
    find:
      - { use: 'migrate.New\w*', once_per: function }

  - id: errgroup
    title: Goroutine groups that crash on a panic
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      x/sync's errgroup around work that can panic: the panic ends the process, whatever recovery the request has.
    leave: |
      A group that needs SetLimit or TryGo, which the library's lacks. Work that recovers by itself.
    replace_with: |
      `errgroup.WithContext` from lib-commons. Its `Wait` returns a panic as `errgroup.ErrPanicRecovered`.
    find:
      - { use: 'xerrgroup.(WithContext|Group)', not_in_function: '\.(SetLimit|TryGo)\(', once_per: function }

  - id: panicking-calls
    title: Divisions and patterns that can panic
    severity: HIGH
    needs_candidates: true
    task_type: fix
    hunt: |
      A decimal division whose divisor can be zero, and MustCompile on a pattern that is built at run time.
    leave: |
      A constant divisor, or one checked just before. A pattern made of constants or quoted text.
    replace_with: |
      `safe.Divide`, `safe.DivideRound` or `safe.Percentage`, and `safe.Compile`. Each returns an error.
    find:
      - { method: 'Div|DivRound', in_file: shopspring/decimal, not_text: '\.Div(Round)?\(decimal\.New\w*\([1-9]', not_in_function: '\.Is(Zero|Positive)\(' }
      - { use: regexp.MustCompile, text: '^[\w.]+\(\s*[a-zA-Z]', in_function: '^func' }

  - id: validation
    title: Request bodies validated by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      A Fiber handler that parses a body and never validates it, and a validator that is built for each request.
    leave: |
      Custom validation tags or messages that clients depend on. Services that do not use Fiber.
    replace_with: |
      `libhttp.ParseBodyAndValidate` with validate tags on the struct, or `libhttp.ValidateStruct` for a value from elsewhere.
    find:
      - { method: BodyParser, not_in_function: '[vV]alidate|\.Struct\(' }
      - { use: validator.New, in_file: gofiber/fiber }

  - id: error-responses
    title: Error responses made by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Fiber handlers that send an error's own text to the client, or that each build their own error body.
    leave: |
      A body that clients depend on, unless it leaks internal text. Validation messages.
    replace_with: |
      `libhttp.RespondError` with a fixed message, and `libhttp.FiberErrorHandler` as the app's error handler. Log the cause.
    find:
      - { method: 'JSON|SendString', in_file: gofiber/fiber, text: '\b\w*[eE]rr\.Error\(\)', once_per: function }

  - id: proxies
    title: Reverse proxies with no list of allowed hosts
    severity: HIGH
    needs_candidates: true
    hunt: |
      A reverse proxy whose target a request or a tenant's settings can influence.
    leave: |
      A fixed internal target: the library refuses private addresses by default.
    replace_with: |
      `libhttp.ServeReverseProxy` with a `libhttp.ReverseProxyPolicy` that lists the hosts. It checks the address again as it connects.
    find:
      - { use: 'httputil.(NewSingleHost)?ReverseProxy', once_per: function }

  - id: webhooks
    title: Webhooks delivered by hand
    severity: HIGH
    needs_candidates: true
    hunt: |
      Webhook delivery with its own signing, retries or URL checks. Also the library's deliverer on its default signature, which has no timestamp
      and can be replayed.
    leave: |
      Verifying another provider's signature. A format that receivers depend on, unless the fix moves them.
    replace_with: |
      `webhook.NewDeliverer` with `webhook.WithSignatureVersion(webhook.SignatureV1)`. Receivers call `webhook.VerifySignatureV1WithFreshness`.
    find:
      - { use: hmac.New, in_file: '(?i)webhook', once_per: file }
      - { use: webhook.NewDeliverer, not_in_function: SignatureV1 }

  - id: dead-letters
    title: Redis retry queues made by hand
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      Failed work that is pushed onto a Redis list, with the service's own retry count and delay, or with no tenant in the key.
    leave: |
      A broker's dead-letter queue. Work that must never be dropped: the library discards a message after its last retry.
    replace_with: |
      `dlq.New` and its `Enqueue`, with `dlq.NewConsumer` to retry.
    find:
      - { method: '[LR]Push|ZAdd', in_function: '(?i)dlq|dead_?letter|retry_?queue', once_per: function }

  - id: certificates
    title: Certificates that need a restart to rotate
    severity: MEDIUM
    needs_candidates: true
    hunt: |
      A server certificate that is read once at start-up, or reloaded with no lock.
    leave: |
      Client certificates, and deployments that restart on rotation.
    replace_with: |
      `certificate.NewManager`, with its `GetCertificateFunc` in the TLS config. To rotate, call `certificate.LoadFromFilesWithChain` and then
      `Rotate`; nothing watches the files for you.
    find:
      - { use: tls.LoadX509KeyPair }

  - id: tenant-secrets
    title: Tenant credentials fetched by hand
    severity: HIGH
    needs_candidates: true
    hunt: |
      Code that builds a tenant's path in AWS Secrets Manager and parses the secret itself. Look for unchecked path segments and for secrets in
      errors.
    leave: |
      Secrets that belong to no tenant.
    replace_with: |
      `secretsmanager.GetM2MCredentials` or `secretsmanager.GetExternalCredentials`. Neither caches, so keep the result in memory for a short
      time, by tenant.
    find:
      - { method: 'GetSecretValue(WithContext)?', in_file: '(?i)tenant' }

  - id: tenant-pools
    title: Tenant connections pooled by hand
    severity: HIGH
    needs_candidates: true
    hunt: |
      A map from tenant to database connection. Look for a lock that is held while connecting, pools that are never closed, and a fall back to a
      shared database.
    leave: |
      A map of fixed shards or modules. A deployment with no Tenant Manager service.
    replace_with: |
      `tmpostgres.NewManager` or `tmmongo.NewManager`, given to `tmmiddleware.NewTenantMiddleware`. Read the connection with `tmcore.GetPGContext`
      or `tmcore.GetMBContext`.
    find:
      - { node: map_type, in_file: '(?i)tenant', text: '^map\[[\w.]+\]\*?(sqlx?\.DB|pgxpool\.Pool|mongo\.(Client|Database)|dbresolver\.DB)$', once_per: file }

  - id: helpers
    title: Small helpers written again
    severity: LOW
    needs_candidates: true
    hunt: |
      Copies of the library's pointer and UUID helpers.
    leave: |
      One generic pointer helper. Code in a package that must not import the library.
    replace_with: |
      `pointers.String` and its siblings, `commons.IsUUID` and `commons.GenerateUUIDv7`.
    find:
      - { func: '(?i)(string|str|bool|int|int64|time)(ptr|pointer)', once_per: package }
      - { func: '(?i)is(valid)?uuid' }
