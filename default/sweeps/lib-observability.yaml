format_version: 1
name: lib-observability
title: lib-observability
module: github.com/LerianStudio/lib-observability
repository: LerianStudio/lib-observability
newest_known: v4.6.1
adopt:
  version: v4.6.1
  note: If another Lerian library in go.mod requires a different major version of lib-observability, use that version instead, because two major versions do not share their counters or context values. lib-commons v5.2 to v5.10 need v1, which has no /vN in its path, and lib-commons v6.0 to v6.7 need v2.
import_note: In a file that still imports the standard `log` or Uber's `zap`, give the library's package of that name an alias, such as `libLog`.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '<5.2'
  note: This version of lib-commons has its own log, zap and opentelemetry/metrics packages, and accepts only their types. Use them until it is upgraded to v5.2.0.
version_notes:
  - { versions: '>=4', note: 'From v4 a logger takes its level as an int and its fields as ...any. Pass a slice of fields without spreading it.' }
context: |
  lib-observability gives a service one logger, one metrics factory, one list of sensitive field names, and shared names for telemetry. Log with
  `logger.Log(ctx, log.LevelInfo, "message", log.String(key, value), log.Err(err))`; the logger has no printf-style methods. Panics, assertions
  and tracing have their own sweeps.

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
      Look for a service that builds its own zap, slog, logrus, zerolog or standard logger. Its lines have no trace id, are not exported through
      OpenTelemetry, and do not have their sensitive keys masked.
    leave: |
      Do not report a tool that writes for a terminal, the few lines that are logged before the real logger exists, a no-op logger, or an adapter
      for a dependency that needs another logger type.
    replace_with: |
      Build one logger at start-up with `zap.New(zap.Config{…})`, and pass it around as a `log.Logger`. The fields `Environment` and
      `OTelLibraryName` are required. In tests, use `log.NewNop()`.
    find:
      - { use: 'uberzap.New(Production|Development|Example)?', once_per: function }
      - { use: 'slog.New(JSONHandler|TextHandler)?', once_per: function }
      - { use: otherlog.New, once_per: function }
      - { use: otelzap.NewCore, once_per: function }

  - id: raw-metrics
    title: Metric instruments built by hand or badly
    severity: HIGH
    hunt: |
      Look for integer counters, gauges and histograms that are created directly from a meter or a Prometheus client. Such code often ignores the
      error, or keeps its own cache of instruments. Also look for a histogram of milliseconds that sets no buckets: the default buckets are in
      seconds, so nearly every value lands in the last one.
    leave: |
      Do not report instruments that the factory cannot create: float instruments, up-down counters and observable instruments. A histogram of
      seconds is a float instrument.
    replace_with: |
      Call `MetricsFactory.Counter`, `MetricsFactory.Gauge` or `MetricsFactory.Histogram` with a `metrics.Metric`, on the factory that telemetry
      built. Keep the name, unit, labels and buckets, or dashboards lose the series. Give a histogram of milliseconds its own buckets.
    find:
      - { method: 'Int64(Counter|Gauge|Histogram)', once_per: function }
      - { use: 'prometheus.New(Counter|Gauge|Histogram)(Vec)?', once_per: function }
      - { use: metrics.Metric, text: 'Unit:\s*"(ms|milliseconds)"', not_text: 'Buckets:', note: milliseconds with the default buckets }

  - id: logger-config
    title: Logger settings worked out by hand
    severity: MEDIUM
    hunt: |
      Look for code that chooses an encoder or a level from the environment, or that parses LOG_LEVEL. The library already does this.
    leave: |
      Do not report code that only maps the service's environment name to a `zap.Environment`, or that passes a level to `zap.Config`.
    replace_with: |
      Set `Environment` in `zap.Config` and delete the rest. The environments local and development log in the console format from the debug
      level up. Staging, uat and production log JSON from the info level up. The library reads LOG_LEVEL if `Level` is empty, and LOG_ENCODING
      unless the config sets an encoding.
    find:
      - { use: 'uberzap.(New(Production|Development)(Encoder)?Config|ParseAtomicLevel)', once_per: function }
      - { use: 'zapcore.(EncoderConfig|New(JSON|Console)Encoder|ParseLevel)', once_per: function }
      - { string: 'LOG_(LEVEL|ENCODING|FORMAT)', in_function: '(?i)\b(slog\.Level|zapcore\.|logrus\.|zerolog\.)', once_per: function }

  - id: redaction
    title: Sensitive fields masked by hand, or not at all
    severity: HIGH
    task_type: fix
    hunt: |
      Look for the service's own list, pattern or substring test for sensitive field names, and for its own mask. Such lists tend to miss
      camelCase names and personal data, and to mask "monkey" because it contains "key". Name a field that is missed. Also look for a secret in a
      log message or an error's text. Nothing masks those, because masking depends on a field's key.
    leave: |
      Do not report code that masks part of a value for display, removes credentials from a URL, or tests text that is not a field name.
    replace_with: |
      Call `redaction.IsSensitiveField(name, extra...)` with the service's own names as the extras, and use `constants.ObfuscatedValue` as the
      mask. The library's loggers already mask sensitive keys, but not the fields inside a value that is passed to `log.Any`. Keep secrets out of
      messages.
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
      Look for string literals that repeat an attribute, metric or event name from the constants package. Also look for labels that are shortened
      by slicing bytes, which can split a character.
    leave: |
      Do not report the same word where it is a driver name, a URL scheme or a health-check key, or names that the package lacks, such as HTTP
      attributes.
    replace_with: |
      Use the constant: `constants.AttrDBSystem`, `constants.AttrDBName`, `constants.AttrDBMongoDBCollection`, `constants.DBSystemPostgreSQL` or
      the one for your database, `constants.MetricPanicRecoveredTotal`, `constants.MetricAssertionFailedTotal`, `constants.EventPanicRecovered`,
      `constants.EventAssertionFailed` or `constants.AttrPrefixAppRequest`. Shorten labels with `constants.SanitizeMetricLabel`.
    find:
      - { string: 'db\.(system|name|mongodb\.collection)|(panic_recovered|assertion_failed)_total|panic\.recovered|assertion\.failed', once_per: file }
      - { string: 'app\.request\.', once_per: file }
      - { node: slice_expression, text: '(?i)^\w*(label|attr)\w*\[:\s*\w+\]$' }
