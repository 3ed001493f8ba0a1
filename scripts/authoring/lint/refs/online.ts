import { BlockList, isIP } from 'node:net';
import { codeOf, messageOf } from '../../../shared/errors.js';
import { bodyUpTo, causeOf, isLoopback, isTimeout, request as send } from '../../../shared/http.js';
import { inParallel } from '../../../shared/in-parallel.js';
import { MAX_FILE_BYTES } from '../model/source.js';

const MAX_REDIRECTS = 10;

export interface Verdict {
  /** `unknown`: the server would not say. `unreachable`: there was no answer, which may be this machine's fault. */
  state: 'ok' | 'broken' | 'unknown' | 'unreachable';
  reason?: string;
  /** The body, where it is raw Markdown. */
  markdown?: string;
}

export interface OnlineSettings {
  timeoutMs: number;
  concurrency: number;
}

const privateAddresses = new BlockList();
for (const range of [
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '169.254.0.0/16',
  '100.64.0.0/10',
  '0.0.0.0/8',
  'fc00::/7',
  'fe80::/10',
]) {
  const [network = '', prefix] = range.split('/');
  privateAddresses.addSubnet(network, Number(prefix), network.includes(':') ? 'ipv6' : 'ipv4');
}

/** A name that is reserved for examples, or an address in a private network. It is never requested. */
export function isOffLimits({ hostname, protocol, username }: URL): boolean {
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  if (!/^https?:$/.test(protocol) || username !== '') return true;
  if (isIP(host)) return privateAddresses.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4');
  return /(^|\.)(example\.(com|org|net)|example|invalid|test|local|internal)$/.test(host) || (!host.includes('.') && host !== 'localhost');
}

/** Requests each URL once. After a host's first rate limit, its other URLs are not requested. */
export async function checkUrls(urls: string[], { timeoutMs, concurrency }: OnlineSettings): Promise<Map<string, Verdict>> {
  const verdicts = new Map<string, Verdict>();
  const limitedHosts = new Set<string>();
  await inParallel([...new Set(urls)], concurrency, async (url) =>
    verdicts.set(url, await request(new URL(url), AbortSignal.timeout(timeoutMs), limitedHosts).catch(failure)),
  );
  return verdicts;
}

async function request(start: URL, signal: AbortSignal, limitedHosts: Set<string>): Promise<Verdict> {
  const limited: Verdict = { state: 'unknown', reason: 'the host has a rate limit' };
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    if (limitedHosts.has(url.host)) return limited;
    if (isOffLimits(url) || (isLoopback(url) && !isLoopback(start)))
      return { state: 'unknown', reason: 'it redirects to a private address' };
    const response = await send(url, { signal, redirect: 'manual', headers: { 'user-agent': 'ring-lint' } });
    const { status, headers } = response;
    const isMarkdown = response.ok && url.pathname.endsWith('.md') && /^text\/(plain|markdown)/.test(headers.get('content-type') ?? '');
    if (isMarkdown) return { state: 'ok', markdown: await boundedText(response) };
    await response.body?.cancel();
    const location = status >= 300 && status < 400 ? headers.get('location') : null;
    if (location !== null) url = new URL(location, url);
    else if (status === 429 || (status === 403 && (headers.has('retry-after') || headers.get('x-ratelimit-remaining') === '0'))) {
      limitedHosts.add(url.host);
      return limited;
    } else return { state: response.ok ? 'ok' : status === 404 || status === 410 ? 'broken' : 'unknown', reason: `it answers ${status}` };
  }
  return { state: 'broken', reason: `it redirects more than ${MAX_REDIRECTS} times` };
}

async function boundedText(response: Response): Promise<string | undefined> {
  const bytes = await bodyUpTo(response, MAX_FILE_BYTES);
  return bytes && new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
}

function failure(error: unknown): Verdict {
  if (isTimeout(error)) return { state: 'unreachable', reason: 'it did not answer in time' };
  const cause = causeOf(error);
  return { state: 'unreachable', reason: `the request failed (${codeOf(cause) ?? messageOf(cause)})` };
}
