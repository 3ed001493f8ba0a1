format_version: 1
name: tracing
title: lib-observability/tracing
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.0.0
adopt:
  version: v4.0
  note: If another Lerian library in go.mod requires another major of lib-observability, take that one (v1 for lib-commons v5.2 to v5.10, with no /vN in the path; v2 for lib-commons v6.0 to v6.7). Two majors share no globals.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '<5.2'
  note: This lib-commons holds the package as commons/opentelemetry. Import that one until lib-commons is at v5.2.0, and check its signatures below v4.
changelog_words: [trac, span, otel, telemetry, propagat, baggage, redact, exporter]
version_notes:
  - { versions: '<2', note: 'v1 is built on Fiber v2: its helpers take a pointer to fiber.Ctx, and the request context is c.UserContext().' }
  - { versions: '>=2', note: 'From v2 the helpers take a Fiber v3 context, and the request context is c.Context().' }
  - { versions: '>=3', note: 'From v3 ExtractHTTPContext and SetSpanAttributeForParam are in the middleware package. Prefer httpobs, sqlobs, redisobs and messagingobs to spans by hand.' }
context: |
  The tracing package builds the OpenTelemetry providers, carries trace context over HTTP, gRPC and queues, records errors on spans, and turns
  structs into attributes with sensitive fields masked. Its propagation helpers do nothing until `Telemetry.ApplyGlobals` has run.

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
      Providers, exporters and globals that the service wires itself. They lack the redacting span processor, the refusal of a plaintext
      exporter in production, and an ordered shutdown. Also the library's telemetry built and never applied: with no `Telemetry.ApplyGlobals`
      the global propagator is a no-op, so every trace breaks at this service with no error. And a production endpoint with no https://.
    leave: |
      A provider for an exporter that the library cannot make: it speaks OTLP over gRPC only. Telemetry that a caller applies.
    replace_with: |
      `tracing.NewTelemetry(tracing.TelemetryConfig{…})`, then `Telemetry.ApplyGlobals`, and `Telemetry.ShutdownTelemetryWithContext` after the
      servers have drained. Keep the service name and version, which dashboards select on. Where telemetry is built already, add only
      the missing call, straight after it, and return its error.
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
      Code that reads, writes or copies traceparent and tracestate on HTTP requests, or has a carrier or propagator of its own. It drops
      baggage, or forwards the caller's span id where its own belongs.
    leave: |
      A header named in a CORS or logging allow-list. A client wrapped by otelhttp.
    replace_with: |
      Outbound: `tracing.InjectHTTPContext(ctx, req.Header)`, after the client span has started. Inbound: the library's Fiber middleware, or
      `tracing.ExtractTraceContext` with a header carrier.
    find:
      - { string: '(?i)trace(parent|state)', in_function: '\bHeader\.|\.Header\(\)|fiber\.Ctx', once_per: function }
      - { use: propagation.HeaderCarrier, not_in_function: '(Inject|Extract)TraceContext\(|\bmetadata\.', once_per: function }

  - id: queue-propagation
    title: gRPC and queue trace headers handled by hand
    severity: HIGH
    hunt: |
      Trace context copied into gRPC metadata or message headers by hand, and messages published or consumed with none, which cuts each
      trace in two at the broker.
    leave: |
      Connections with otelgrpc's handlers. Events sent through lib-streaming. A publisher whose caller supplies the headers.
    replace_with: |
      gRPC: `tracing.InjectGRPCContext` and `tracing.ExtractGRPCContext`. Queues: `tracing.PrepareQueueHeaders` to publish, and
      `tracing.ExtractTraceContextFromQueueHeaders` before the consumer's span starts.
    find:
      - { string: '(?i)trace(parent|state)', not_in_function: '\bHeader\.|\.Header\(\)|fiber\.Ctx', once_per: function }
      - { use: propagation.MapCarrier, not_in_function: '(Inject|Extract)TraceContext\(', once_per: function }
      - { node: composite_literal, text: '^amqp\w*\.Publishing\{', not_text: '\bHeaders:', note: no headers }

  - id: manual-attributes
    title: Structs turned into attributes by hand
    severity: MEDIUM
    hunt: |
      A payload marshalled or formatted into one attribute, or a loop over a map's or a struct's fields that makes an attribute of each.
      Nothing bounds or masks what gets exported.
    leave: |
      A handful of chosen ids and counts: that is cheaper and safer than any flattening.
    replace_with: |
      Choose the few fields that matter. Where the whole value is wanted, `tracing.SetSpanAttributesFromValue(span, prefix, value, redactor)`, with a
      redactor that is not nil.
    find:
      - { use: attribute.String, text: 'Sprintf\("%[+#]?v"|,\s*string\(', in_function: 'json\.Marshal|%[+#]v|\brange\b|reflect\.', once_per: function }
      - { node: for_statement, imports: attribute, text: '^for (\w+), \w+ := range [^]*attribute\.\w+\([^,\n]*\b\1\b[^,\n]*,', once_per: function }

  - id: span-redaction
    title: Sensitive data in spans
    severity: CRITICAL
    task_type: fix
    hunt: |
      A secret or personal value set as an attribute, masking helpers of the service's own on the way to a span, and flattening with a nil
      redactor, which masks nothing. The span processor covers only attributes carried in the context, not those set on a span directly.
    leave: |
      A flag or count about a sensitive field. A nil redactor on a value whose type holds only ids: read the type.
    replace_with: |
      Drop the attribute, or pass the value through `tracing.SetSpanAttributesFromValue` with telemetry's redactor. For the service's own fields build
      one with `tracing.NewRedactor`; its rules replace the defaults, so end them with an empty `tracing.RedactionRule`, which masks every name that
      the library counts as sensitive.
    find:
      - { use: 'tracing.(SetSpanAttributesFromValue|BuildAttributesFromValue)', text: ',\s*nil,?\s*\)$', once_per: function, note: nil redactor }
      - { use: attribute.String, text: '(?i)^[\w.]+\("[^"]*(password|secret|token|api_?key|authorization|email|phone|cpf|ssn|card_?number|iban)"' }
      - { use: attribute.String, text: '(?i),\s*(\w+\.)?(mask|redact|obfuscate)\w*\(' }

  - id: untraced-boundaries
    title: Calls with no span, or the wrong span status
    severity: HIGH
    task_type: fix
    hunt: |
      An HTTP request, query or publish on a request's path that no span covers, and a span that ends without the error that its function
      returns. Also a refusal by a business rule recorded as a span error, which makes the error rate measure what customers ask for.
    leave: |
      A helper whose every caller has just started a span for it. An instrumented client or driver. Health checks, migrations and tools.
    replace_with: |
      Start a span with a constant name, defer its End, and pass the new ctx to the call. Record a fault with `tracing.HandleSpanError`, and a
      refusal by a business rule with `tracing.HandleSpanBusinessErrorEvent`, which leaves the span's status alone.
    find:
      - { method: Do, imports: http, text: '\.Do\(\w*[rR]eq\w*\)$', not_in_function: &traced '\.Start\(|StartClientSpan\(|[sS]pan\b', not_file: &offPath '(?i)migrat|health|readyz|^(scripts|tools)/', once_per: function }
      - { use: 'http.(Get|Post|PostForm|Head)', not_in_function: *traced, not_file: *offPath, once_per: function }
      - method: '(Query|QueryRow|Exec)Context|PublishWithContext|ProduceSync|(Insert|Update|Delete)(One|Many)|FindOne'
        not_in_function: *traced
        not_file: *offPath
        once_per: file
      - { use: tracing.HandleSpanError, text: '(?i)insufficient|already exists|limit exceeded|business', not_text: '(?i)failed to check', once_per: file, note: may be a refusal }
