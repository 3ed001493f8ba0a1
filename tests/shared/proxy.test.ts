import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { request } from '../../scripts/shared/http.js';
import { proxyFor } from '../../scripts/shared/proxy.js';
import { serve } from '../support/serve.js';

afterEach(() => vi.unstubAllEnvs());

function useProxy(name: string, url: string) {
  for (const other of ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY'])
    for (const spelling of [other, other.toLowerCase()]) vi.stubEnv(spelling, '');
  vi.stubEnv(name, url);
}

const get = (url: string) => request(url, { signal: AbortSignal.timeout(30_000), headers: {} });

test.each([
  ['https://git.corp.invalid', '', true],
  ['https://git.corp.invalid', '*', false],
  ['https://git.corp.invalid', 'other, CORP.invalid', false],
  ['https://git.corp.invalid', '.corp.invalid', false],
  ['https://git.corp.invalid', '*.corp.invalid:443', false],
  ['https://git.corp.invalid', 'corp.invalid:8443', true],
  ['https://notcorp.invalid', 'corp.invalid', true],
  ['https://192.0.2.7', '192.0.2.0/24', false],
  ['https://192.0.2.7', '192.0.2.128/25,2001:db8::/32', true],
  ['https://[2001:db8::1]', '2001:db8::1', false],
  ['https://localhost', '', false],
  ['http://git.corp.invalid', '', false],
])('%s with NO_PROXY=%s uses HTTPS_PROXY: %s', (url, NO_PROXY, isProxied) => {
  expect(proxyFor(new URL(url), { https_proxy: 'proxy.invalid:3128', NO_PROXY })).toBe(isProxied ? 'http://proxy.invalid:3128' : undefined);
});

test('a proxy that Ring cannot use is named without its value', () => {
  expect(() => proxyFor(new URL('https://a.invalid'), { HTTPS_PROXY: 'socks5://me:secret@b.invalid' })).toThrow(
    /^HTTPS_PROXY is not an http or https URL\.$/,
  );
});

test('a request goes to the proxy, and its redirect to this machine does not', async () => {
  const local = await serve((_, response) => response.end('here'));
  const proxy = await serve((_, response) => response.writeHead(302, { location: `${local.url}/b` }).end());
  useProxy('HTTP_PROXY', proxy.url);
  expect(await (await get('http://rules.invalid/a')).text()).toBe('here');
  expect([proxy.requests, local.requests]).toEqual([['http://rules.invalid/a'], ['/b']]);
});

test("an https request asks the proxy for a tunnel, with the proxy's login", async () => {
  const tunnels: unknown[] = [];
  const proxy = http.createServer().on('connect', ({ url, headers }, socket) => {
    tunnels.push([url, headers['proxy-authorization']]);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await new Promise<void>((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void proxy.close());
  useProxy('HTTPS_PROXY', `http://me:pw@127.0.0.1:${(proxy.address() as AddressInfo).port}`);
  await expect(get('https://rules.invalid/a')).rejects.toThrow();
  expect(tunnels).toEqual([['rules.invalid:443', `Basic ${btoa('me:pw')}`]]);
});
