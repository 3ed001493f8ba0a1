format_version: 1
name: tracing
title: lib-observability/tracing
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.6.1
adopt:
  version: v4.6.1
  note: If another Lerian library in go.mod requires a different major version of lib-observability, use that version instead, because two major versions do not share their counters or context values. lib-commons v5.2 to v5.10 need v1, which has no /vN in its path, and lib-commons v6.0 to v6.7 need v2.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '<5.2'
  note: This version of lib-commons contains the package, as commons/opentelemetry. Import that package until lib-commons is upgraded to v5.2.0. Below lib-commons v4, check its signatures in the source.
changelog_words: [trac, span, otel, telemetry, propagat, baggage, redact, exporter]
version_notes:
  - { versions: '<2', note: 'v1 is built on Fiber v2: its helpers take a pointer to fiber.Ctx, and the request context is c.UserContext().' }
  - { versions: '>=2', note: 'From v2 the helpers take a Fiber v3 context, and the request context is c.Context().' }
  - { versions: '>=3', note: 'From v3 ExtractHTTPContext and SetSpanAttributeForParam are in the middleware package. Prefer httpobs, sqlobs, redisobs and messagingobs to spans that are started by hand.' }
context: |
  The tracing package builds the OpenTelemetry providers, carries trace context over HTTP, gRPC and queues, records errors on spans, and turns
  structs into attributes with their sensitive fields masked. Its propagation helpers do nothing until `Telemetry.ApplyGlobals` has run.

packages:
  tracing: [github.com/LerianStudio/lib-observability/tracing, github.com/LerianStudio/lib-commons/commons/opentelemetry]
  log: [github.com/LerianStudio/lib-observability/log, github.com/LerianStudio/lib-commons/commons/log]
  observability: [github.com/LerianStudio/lib-observability]
  middleware: [github.com/LerianStudio/lib-observability/middleware, github.com/LerianStudio/lib-commons/commons/net/http]
  redaction: [github.com/LerianStudio/lib-observability/redaction]
  otel: [go.opentelemetry.io/otel]
  sdk: [go.opentelemetry.io/otel/sdk/trace, go.opentelemetry.io/otel/sdk/metric, go.opentelemetry.io/otel/sdk/log]
  propagation: [go.opentelemetry.io/otel/propagation]
  attribute: [go.opentelemetry.io/otel/attribute]
  http: [net/http]

angles:
  - id: raw-providers
    title: OpenTelemetry set up by hand, or never applied
    severity: CRITICAL
    hunt: |
      Look for:
      - providers, exporters and globals that the service sets up itself. They lack the library's redacting span processor, its check against a
        plaintext exporter in production, and its ordered shutdown;
      - the library's telemetry, built but never applied. Without `Telemetry.ApplyGlobals` the global propagator does nothing, so every trace
        breaks at this service and no error is reported;
      - a production endpoint without https://.
    leave: |
      Do not report a provider for an exporter that the library cannot build: it supports only OTLP over gRPC. Do not report telemetry that a
      caller applies.
    replace_with: |
      Call `tracing.NewTelemetry(tracing.TelemetryConfig{…})` and then `Telemetry.ApplyGlobals`. Call `Telemetry.ShutdownTelemetryWithContext`
      after the servers have finished their requests. Keep the service name and version, because dashboards filter on them. If telemetry is
      already built, add only the missing call, right after it, and return its error.
    find:
      - { use: 'sdk.New(Tracer|Meter|Logger)Provider', once_per: function }
      - { use: 'otel.Set(TracerProvider|MeterProvider|TextMapPropagator)', not_in_function: 'New(Tracer|Meter)Provider\(', once_per: function }
      - { use: tracing.NewTelemetry, not_in_function: '\.ApplyGlobals\(', note: not applied here }
    programs:
      that: [{ use: tracing.NewTelemetry }]
      without: [{ method: ApplyGlobals }]
      note: this program builds telemetry and never calls ApplyGlobals

  - id: http-propagation
    title: HTTP trace headers handled by hand
    severity: HIGH
    hunt: |
      Look for code that reads, writes or copies the traceparent and tracestate headers of HTTP requests, or that has its own carrier or
      propagator. Such code tends to drop baggage, or to forward the caller's span id in place of its own.
    leave: |
      Do not report a header that is only named in a CORS or logging allow-list, or a client that is wrapped by otelhttp.
    replace_with: |
      For outgoing requests, call `tracing.InjectHTTPContext(ctx, req.Header)` after the client span has started. For incoming requests, use the
      library's Fiber middleware, or `tracing.ExtractTraceContext` with a header carrier.
    find:
      - { string: '(?i)trace(parent|state)', in_function: '\bHeader\.|\.Header\(\)|fiber\.Ctx', once_per: function }
      - { use: propagation.HeaderCarrier, not_in_function: '(Inject|Extract)TraceContext\(|\bmetadata\.', once_per: function }

  - id: queue-propagation
    title: gRPC and queue trace headers handled by hand
    severity: HIGH
    hunt: |
      Look for trace context that is copied by hand into gRPC metadata or message headers. Also look for messages that are published or consumed
      without trace context, which splits each trace in two at the broker.
    leave: |
      Do not report connections that use otelgrpc's handlers, events that are sent through lib-streaming, or a publisher whose caller supplies
      the headers.
    replace_with: |
      For gRPC, use `tracing.InjectGRPCContext` and `tracing.ExtractGRPCContext`. For queues, publish with `tracing.PrepareQueueHeaders`, and
      call `tracing.ExtractTraceContextFromQueueHeaders` before the consumer's span starts.
    find:
      - { string: '(?i)trace(parent|state)', not_in_function: '\bHeader\.|\.Header\(\)|fiber\.Ctx', once_per: function }
      - { use: propagation.MapCarrier, not_in_function: '(Inject|Extract)TraceContext\(', once_per: function }
      - { node: composite_literal, text: '^amqp\w*\.Publishing\{', not_text: '\bHeaders:', note: no headers }

  - id: manual-attributes
    title: Structs turned into attributes by hand
    severity: MEDIUM
    hunt: |
      Look for a payload that is marshalled or formatted into one attribute, and for a loop that turns each field of a map or struct into an
      attribute. Nothing limits or masks what such code exports.
    leave: |
      Do not report a few chosen ids and counts. They are cheaper and safer than exporting the whole value.
    replace_with: |
      Choose the few fields that matter. If the whole value is needed, call `tracing.SetSpanAttributesFromValue(span, prefix, value, redactor)`
      with a redactor that is not nil.
    find:
      - { use: attribute.String, text: 'Sprintf\("%[+#]?v"|,\s*string\(', in_function: 'json\.Marshal|%[+#]v|\brange\b|reflect\.', once_per: function }
      - { node: for_statement, imports: attribute, text: '^for (\w+), \w+ := range [^]*attribute\.\w+\([^,\n]*\b\1\b[^,\n]*,', once_per: function }

  - id: span-redaction
    title: Sensitive data in spans
    severity: CRITICAL
    task_type: fix
    hunt: |
      Look for a secret or personal value that is set as an attribute, for the service's own masking helpers on values that go to a span, and for
      a nil redactor, which masks nothing. The span processor redacts only attributes that are carried in the context, not those that are set
      directly on a span.
    leave: |
      Do not report a flag or a count that is only about a sensitive field. A nil redactor is fine if the value's type contains only ids, so read
      the type.
    replace_with: |
      Remove the attribute, or pass the value through `tracing.SetSpanAttributesFromValue` with telemetry's redactor. To cover the service's own
      field names, build a redactor with `tracing.NewRedactor`. Its rules replace the default ones, so end them with an empty
      `tracing.RedactionRule`, which masks every name that the library considers sensitive.
    find:
      - { use: 'tracing.(SetSpanAttributesFromValue|BuildAttributesFromValue)', text: ',\s*nil,?\s*\)$', once_per: function, note: nil redactor }
      - { use: attribute.String, text: '(?i)^[\w.]+\("[^"]*(password|secret|token|api_?key|authorization|email|phone|cpf|ssn|card_?number|iban)"' }
      - { use: attribute.String, text: '(?i),\s*(\w+\.)?(mask|redact|obfuscate)\w*\(' }

  - id: untraced-boundaries
    title: Calls with no span, or the wrong span status
    severity: HIGH
    task_type: fix
    hunt: |
      Look for:
      - an HTTP call, query or publish that is made while serving a request and that no span covers;
      - a span that ends without recording the error that its function returns;
      - a rejection by a business rule that is recorded as a span error, so that the error rate reflects what customers ask for.
    leave: |
      Do not report a helper whose callers have all just started a span for it, an instrumented client or driver, or code in health checks,
      migrations and tools.
    replace_with: |
      Start a span with a constant name, defer its End, and pass the new ctx to the call. Record a failure with `tracing.HandleSpanError`. Record
      a rejection by a business rule with `tracing.HandleSpanBusinessErrorEvent`, which does not change the span's status.
    find:
      - { method: Do, imports: http, text: '\.Do\(\w*[rR]eq\w*\)$', not_in_function: &traced '\.Start\(|StartClientSpan\(|[sS]pan\b', not_file: &offPath '(?i)migrat|health|readyz|^(scripts|tools)/', once_per: function }
      - { use: 'http.(Get|Post|PostForm|Head)', not_in_function: *traced, not_file: *offPath, once_per: function }
      - method: '(Query|QueryRow|Exec)Context|PublishWithContext|ProduceSync|(Insert|Update|Delete)(One|Many)|FindOne'
        not_in_function: *traced
        not_file: *offPath
        once_per: file
      - { use: tracing.HandleSpanError, text: '(?i)insufficient|already exists|limit exceeded|business', not_text: '(?i)failed to check', once_per: file, note: may be a rejection by a business rule }
