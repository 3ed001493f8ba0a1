import { randomBytes } from 'node:crypto';

/** Runs `work` as one span of the caller's trace, and logs it as a JSON line. */
export function span<T extends { status: number }>(name: string, traceparent: string | undefined, work: () => T): T {
  const traceId = traceparent?.split('-')[1] ?? randomBytes(16).toString('hex');
  const start = performance.now();
  const result = work();
  console.log(JSON.stringify({ level: 'info', span: name, trace_id: traceId, status: result.status, ms: performance.now() - start }));
  return result;
}
