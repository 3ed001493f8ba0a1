// Every request of Ring's own goes through here.
import type { Dispatcher } from 'undici';
import { codeOf, messageOf } from './errors.js';
import { hasProxy, proxyFor } from './proxy.js';

export { isLoopback } from './proxy.js';

const agents = new Map<string | undefined, Dispatcher>();

interface RequestOptions {
  signal: AbortSignal;
  headers: Record<string, string>;
  redirect?: 'manual';
}

/** `fetch`, through the user's proxy where one is set. The proxy is chosen again for each redirect. */
export async function request(url: string | URL, options: RequestOptions): Promise<Response> {
  if (!hasProxy()) return fetch(url, options);
  const undici = await import('undici');
  const dispatch: Dispatcher['dispatch'] = (call, handler) => {
    const uri = proxyFor(new URL(String(call.origin)));
    // Many proxies allow a tunnel only to port 443.
    const agent = agents.get(uri) ?? (uri ? new undici.ProxyAgent({ uri, proxyTunnel: false }) : new undici.Agent());
    agents.set(uri, agent);
    return agent.dispatch(call, handler);
  };
  return (await undici.fetch(url, { ...options, dispatcher: Object.assign(new undici.Dispatcher(), { dispatch }) })) as Response;
}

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
