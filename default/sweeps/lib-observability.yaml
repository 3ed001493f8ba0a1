format_version: 1
name: lib-observability
title: lib-observability
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.0.0
adopt:
  version: v4.0
  note: If another Lerian library in go.mod requires another major of lib-observability, take that one (v1 for lib-commons v5.2 to v5.10, with no /vN in the path; v2 for lib-commons v6.0 to v6.7). Two majors share no globals.
import_note: In a file that still imports the standard `log` or Uber's `zap`, give the library's package of that name an alias, such as `libLog`.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '<5.2'
  note: This lib-commons has its own log, zap and opentelemetry/metrics packages, and takes only those types. Use them until it is at v5.2.0.
version_notes:
  - { versions: '>=4', note: 'From v4 a logger takes its level as an int and its fields as ...any. Pass a slice of fields without spreading it.' }
context: |
  lib-observability gives a service one logger, one metrics factory, one list of sensitive field names and shared telemetry names.
  Log with `logger.Log(ctx, log.LevelInfo, "message", log.String(key, value), log.Err(err))`: the logger has no printf-style methods.
  Panics, assertions and tracing have sweeps of their own.

packages:
  log: [github.com/LerianStudio/lib-observability/log, github.com/LerianStudio/lib-commons/commons/log]
  zap: [github.com/LerianStudio/lib-observability/zap, github.com/LerianStudio/lib-commons/commons/zap]
  metrics: [github.com/LerianStudio/lib-observability/metrics, github.com/LerianStudio/lib-commons/commons/opentelemetry/metrics]
  redaction: [github.com/LerianStudio/lib-observability/redaction]
  constants: [github.com/LerianStudio/lib-observability/constants]
  observability: [github.com/LerianStudio/lib-observability]
  tracing: [github.com/LerianStudio/lib-observability/tracing, github.com/LerianStudio/lib-commons/commons/opentelemetry]
  runtime: [github.com/LerianStudio/lib-observability/runtime, github.com/LerianStudio/lib-commons/commons/runtime]
  assert: [github.com/LerianStudio/lib-observability/assert, github.com/LerianStudio/lib-commons/commons/assert]
  middleware: [github.com/LerianStudio/lib-observability/middleware]
  uberzap: [go.uber.org/zap]
  zapcore: [go.uber.org/zap/zapcore]
  otelzap: [go.opentelemetry.io/contrib/bridges/otelzap]
  slog: [log/slog, golang.org/x/exp/slog]
  otherlog: [log, github.com/sirupsen/logrus, github.com/rs/zerolog]
  prometheus: [github.com/prometheus/client_golang/prometheus, github.com/prometheus/client_golang/prometheus/promauto]
  strings: [strings]

angles:
  - id: raw-loggers
    title: Loggers built by hand
    severity: HIGH
    hunt: |
      A service that builds its own zap, slog, logrus, zerolog or standard logger. Its lines lack the trace id, miss the OpenTelemetry log
      pipeline, and skip the masking of sensitive keys.
    leave: |
      A tool whose output is for a terminal. The few lines before the real logger exists. A no-op logger. An adapter for a dependency that
      wants another logger type.
    replace_with: |
      Build one logger at start-up with `zap.New(zap.Config{…})`, where `Environment` and `OTelLibraryName` are required, and pass it on as
      `log.Logger`. In tests use `log.NewNop()`.
    find:
      - { use: 'uberzap.New(Production|Development|Example)?', once_per: function }
      - { use: 'slog.New(JSONHandler|TextHandler)?', once_per: function }
      - { use: otherlog.New, once_per: function }
      - { use: otelzap.NewCore, once_per: function }

  - id: raw-metrics
    title: Metric instruments built by hand or badly
    severity: HIGH
    hunt: |
      Integer counters, gauges and histograms made straight from a meter or a Prometheus client, often with the error dropped or a cache of
      the service's own. Also a histogram of milliseconds with no buckets of its own: the defaults are in seconds, so all lands in the last.
    leave: |
      What the factory cannot make: float instruments, up-down counters, observable ones. A histogram of seconds is one of these.
    replace_with: |
      `MetricsFactory.Counter`, `MetricsFactory.Gauge` or `MetricsFactory.Histogram` with a `metrics.Metric`, on the factory that telemetry built.
      Keep the name, unit, labels and buckets, or dashboards lose the series. Give a histogram of milliseconds its own buckets.
    find:
      - { method: 'Int64(Counter|Gauge|Histogram)', once_per: function }
      - { use: 'prometheus.New(Counter|Gauge|Histogram)(Vec)?', once_per: function }
      - { use: metrics.Metric, text: 'Unit:\s*"(ms|milliseconds)"', not_text: 'Buckets:', note: milliseconds with the default buckets }

  - id: logger-config
    title: Logger settings worked out by hand
    severity: MEDIUM
    hunt: |
      Code that chooses an encoder or a level from the environment, or parses LOG_LEVEL, as the library does already.
    leave: |
      Code that only maps the service's environment name onto a `zap.Environment`, or hands a level on to `zap.Config`.
    replace_with: |
      Set `Environment` in `zap.Config` and delete the rest. Local and development give console lines from debug up; staging, uat and production
      give JSON from info up. The library reads LOG_LEVEL where `Level` is empty, and LOG_ENCODING always.
    find:
      - { use: 'uberzap.(New(Production|Development)(Encoder)?Config|ParseAtomicLevel)', once_per: function }
      - { use: 'zapcore.(EncoderConfig|New(JSON|Console)Encoder|ParseLevel)', once_per: function }
      - { string: 'LOG_(LEVEL|ENCODING|FORMAT)', in_function: '(?i)\b(slog\.Level|zapcore\.|logrus\.|zerolog\.)', once_per: function }

  - id: redaction
    title: Sensitive fields masked by hand, or not at all
    severity: HIGH
    task_type: fix
    hunt: |
      The service's own list, pattern or substring test for sensitive field names, and its own mask. Such lists miss camelCase and personal
      data, and mask "monkey" for holding "key". Name a field that slips through. Also a secret put into a log's message or an error's text,
      which nothing masks: masking goes by a field's key.
    leave: |
      Masking part of a value for display, scrubbing credentials from a URL, and tests on text that is no field name.
    replace_with: |
      `redaction.IsSensitiveField(name, extra...)` with the service's own names as extras, and `constants.ObfuscatedValue` for the mask.
      The library's loggers mask sensitive keys already, but not fields inside a value given to `log.Any`. Keep secrets out of messages.
    find:
      - { use: 'strings.(Contains|HasSuffix|HasPrefix|EqualFold)', text: '(?i)"_?(password|passwd|secret|token|api_?key)"\)$', once_per: function }
      - { string: '(?i).*\b(password|passwd|secret|token)\|.*|.*\|(password|passwd|secret|token)\b.*', once_per: function }
      - { node: var_spec, text: '(?i)^\w*(sensitive|redact|secret|masked|pii)\w*(keys|fields|names|headers)\b', not_text: '="' }
      - { string: '(?i)[\[<*]+redacted[\]>*]+|\*{4,}', in_function: '^(const|var)\b|(?:[fF]ield|[kK]ey)Name|\brange\b', once_per: file }
      - { method: Log, text: '(?i)Sprintf\("[^"]*",[^)]*(password|secret|token|api_?key)[,)]', note: a message is never masked }

  - id: hard-coded-names
    title: Telemetry names typed as literals
    severity: MEDIUM
    hunt: |
      Attribute, metric and event names that the constants package has, and labels cut with a byte slice, which can split a character.
    leave: |
      The same word as a driver name, URL scheme or health-check key. Names that the package lacks, as for HTTP attributes.
    replace_with: |
      `constants.AttrDBSystem`, `constants.AttrDBName`, `constants.AttrDBMongoDBCollection`, `constants.DBSystemPostgreSQL` and its siblings,
      `constants.MetricPanicRecoveredTotal`, `constants.MetricAssertionFailedTotal`, `constants.EventPanicRecovered`, `constants.EventAssertionFailed`,
      `constants.AttrPrefixAppRequest`, and `constants.SanitizeMetricLabel` for labels.
    find:
      - { string: 'db\.(system|name|mongodb\.collection)|(panic_recovered|assertion_failed)_total|panic\.recovered|assertion\.failed', once_per: file }
      - { string: 'app\.request\.', once_per: file }
      - { node: slice_expression, text: '(?i)^\w*(label|attr)\w*\[:\s*\w+\]$' }
