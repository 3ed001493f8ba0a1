// What shows that code is instrumented, and which handlers a change adds.
import { changedLines, readFromTree } from '../../../git/tree.js';
import { grepSource } from '../../../project/grep-source.js';
import { registrationsIn } from '../../release/api.js';
import type { UnitContext } from '../context.js';

/** Looked for in source and manifests. go.mod is left out, since it also lists what only a dependency uses. */
const LIBRARIES = {
  tracing:
    'opentelemetry|dd-?trace|opentracing|opencensus|newrelic|elastic[-.]apm|aws[-_.]xray|lib-observability|micrometer[-.]tracing|' +
    'Diagnostics\\.Activity|tracesSampleRate|traces_sample_rate|tracing::|traceparent',
  logging:
    'log/slog|uber\\.org/zap|zerolog|logrus|go-kit/log|lib-commons|lib-observability|pino|winston|bunyan|structlog|loguru|slf4j|serilog|monolog',
};
const MANIFESTS = [
  '*package.json',
  '*requirements*.txt',
  '*pyproject.toml',
  '*pom.xml',
  '*.gradle*',
  '*Gemfile',
  '*.csproj',
  '*Dockerfile',
];

export function projectUses(root: string, what: keyof typeof LIBRARIES): boolean {
  return grepSource(root, `(^|[^a-z])(${LIBRARIES[what]})`, MANIFESTS).length > 0;
}

const TELEMETRY_CALL =
  /\b(tracer?|span|otel\w*|s?log(ger)?|zap)\.\w+\(|\b\w*Span\w*\(|@(WithSpan|Traced|tracer)\b|#\[(tracing::)?instrument/;

/** Whether a production file that the change edits logs or traces, before or after it. */
export function touchesTelemetry(context: UnitContext, files: string[]): boolean {
  const { root, base, tree } = context;
  return files.some((file) =>
    [base, tree].some((side) => TELEMETRY_CALL.test(String(readFromTree(root, side, file) ?? '').replaceAll('console.log', ''))),
  );
}

/** Handlers that are declared away from their route, and consumers, which have none. */
const HANDLER = new RegExp(
  [
    String.raw`^func\b.*\(\w+ (http\.ResponseWriter, \w+ \*http\.Request|\*gin\.Context|\*?fiber\.Ctx|echo\.Context)\)`,
    String.raw`^(async )?def [a-z]\w*\(request\b`,
    String.raw`^\s*(@(KafkaListener|RabbitListener|SqsListener|Scheduled|MessagePattern|EventPattern|shared_task|\w+\.task)\b|#\[(get|post|put|patch|delete)\()`,
    String.raw`\.(Consume|QueueSubscribe|consume)\(|\beachMessage\b|\bcreateServer\(`,
  ].join('|'),
);
const PROBE = /health|ready|livez|liveness|metrics/i;

/** The places of the handlers that the change adds. Probes are not operations. */
export async function addedHandlers(context: UnitContext): Promise<{ file: string; line: number }[]> {
  const { root, base, tree } = context;
  const handlersIn = async (side: string, file: string): Promise<number[]> => {
    const text = String(readFromTree(root, side, file) ?? '');
    const routes = new Set((await registrationsIn(file, text)).map(({ line }) => line));
    return text.split('\n').flatMap((code, at) => ((routes.has(at + 1) || HANDLER.test(code)) && !PROBE.test(code) ? [at + 1] : []));
  };
  const added = [];
  for (const change of context.changedSources()) {
    const [before, after] = [await handlersIn(base, change.oldPath ?? change.path), await handlersIn(tree, change.path)];
    const lines = new Set(after.length > before.length ? changedLines(root, base, tree, change) : []);
    added.push(...after.filter((line) => lines.has(line)).map((line) => ({ file: change.path, line })));
  }
  return added;
}
