// Generated from scripts/workflows/cycle/gates/telemetry.ts by `npm run compile`. Do not edit.
import { changedLines, readFromTree } from "../../../git/tree.js";
import { grepSource } from "../../../project/grep-source.js";
import { registrationsIn } from "../../release/api.js";
const LIBRARIES = {
  tracing: "opentelemetry|dd-?trace|opentracing|opencensus|newrelic|elastic[-.]apm|aws[-_.]xray|lib-observability|micrometer[-.]tracing|Diagnostics\\.Activity|tracesSampleRate|traces_sample_rate|tracing::|traceparent",
  logging: "log/slog|uber\\.org/zap|zerolog|logrus|go-kit/log|lib-commons|lib-observability|pino|winston|bunyan|structlog|loguru|slf4j|serilog|monolog"
};
const MANIFESTS = [
  "*package.json",
  "*requirements*.txt",
  "*pyproject.toml",
  "*pom.xml",
  "*.gradle*",
  "*Gemfile",
  "*.csproj",
  "*Dockerfile"
];
export function projectUses(root, what) {
  return grepSource(root, `(^|[^a-z])(${LIBRARIES[what]})`, MANIFESTS).length > 0;
}
const TELEMETRY_CALL = /\b(tracer?|span|otel\w*|s?log(ger)?|zap)\.\w+\(|\b\w*Span\w*\(|@(WithSpan|Traced|tracer)\b|#\[(tracing::)?instrument/;
export function touchesTelemetry(context, files) {
  const { root, base, tree } = context;
  return files.some(
    (file) => [base, tree].some((side) => TELEMETRY_CALL.test(String(readFromTree(root, side, file) ?? "").replaceAll("console.log", "")))
  );
}
const HANDLER = new RegExp(
  [
    String.raw`^func\b.*\(\w+ (http\.ResponseWriter, \w+ \*http\.Request|\*gin\.Context|\*?fiber\.Ctx|echo\.Context)\)`,
    String.raw`^(async )?def [a-z]\w*\(request\b`,
    String.raw`^\s*(@(KafkaListener|RabbitListener|SqsListener|Scheduled|MessagePattern|EventPattern|shared_task|\w+\.task)\b|#\[(get|post|put|patch|delete)\()`,
    String.raw`\.(Consume|QueueSubscribe|consume)\(|\beachMessage\b|\bcreateServer\(`
  ].join("|")
);
const PROBE = /health|ready|livez|liveness|metrics/i;
export async function addedHandlers(context) {
  const { root, base, tree } = context;
  const handlersIn = async (side, file) => {
    const text = String(readFromTree(root, side, file) ?? "");
    const routes = new Set((await registrationsIn(file, text)).map(({ line }) => line));
    return text.split("\n").flatMap((code, at) => (routes.has(at + 1) || HANDLER.test(code)) && !PROBE.test(code) ? [at + 1] : []);
  };
  const added = [];
  for (const change of context.changedSources()) {
    const [before, after] = [await handlersIn(base, change.oldPath ?? change.path), await handlersIn(tree, change.path)];
    const lines = new Set(after.length > before.length ? changedLines(root, base, tree, change) : []);
    added.push(...after.filter((line) => lines.has(line)).map((line) => ({ file: change.path, line })));
  }
  return added;
}
