// What every caller of `fetch` needs.
import { codeOf, messageOf } from './errors.js';

/** Undefined for a longer body, of which no more is read. */
export async function bodyUpTo({ body }: Response, maxBytes: number): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function isTimeout(error: unknown): boolean {
  return error instanceof Error && error.name === 'TimeoutError';
}

/** Node's own message for any network fault is "fetch failed". The fault itself is its cause. */
export function causeOf(error: unknown): unknown {
  return error instanceof Error ? (error.cause ?? error) : error;
}

/** With no full stop. Where each of a host's addresses refused, the cause has a code and no message. */
export function whyFailed(error: unknown): string {
  const cause = causeOf(error);
  return messageOf(cause).replace(/\.$/, '') || (codeOf(cause) ?? 'the request failed');
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}
