import { beforeEach, expect, test, vi } from 'vitest';
import { isOffLimits } from '../../../scripts/authoring/lint/refs/online.js';
import { serve } from '../../support/serve.js';
import { findingsIn, plugin, skillBody } from './support.js';

beforeEach(() => void vi.stubEnv('RING_OFFLINE', '0'));

async function check(lines, online = {}, options = { online: true }) {
  const findings = await findingsIn(plugin({ ...skillBody(lines.join('\n')), 'ring-lint.json': JSON.stringify({ online }) }), options);
  return findings.map(({ line, severity, message }) => [line - 3, severity, message.replace(/.*: /, '')]);
}

test('follows redirects, reads anchors, and tells broken from unknown', async () => {
  const { url } = await serve(({ url: page }, response) => {
    const redirect = { '/moved': '/ok', '/moved-away': '/gone', '/loop': '/loop' }[page];
    if (redirect) response.writeHead(302, { location: redirect }).end();
    else if (page === '/go.md') response.writeHead(200, { 'content-type': 'text/plain' }).end('# Errors\n');
    else if (page !== '/slow') response.writeHead({ '/ok': 200, '/down': 503, '/login': 401 }[page] ?? 404).end();
  });
  const pages = ['ok', 'moved', 'go.md#errors', 'gone', 'moved-away', 'loop', 'go.md#lost', 'down', 'login', 'slow'];
  expect(
    await check(
      pages.map((page) => `[a](${url}/${page})`),
      { timeout_seconds: 3 },
    ),
  ).toEqual([
    [4, 'error', 'it answers 404.'],
    [5, 'error', 'it answers 404.'],
    [6, 'error', 'it redirects more than 10 times.'],
    [7, 'error', 'The page has no anchor "#lost".'],
    [8, 'info', 'it answers 503.'],
    [9, 'info', 'it answers 401.'],
    [10, 'warning', 'it did not answer in time.'],
  ]);
});

test.each([
  [429, {}],
  [403, { 'x-ratelimit-remaining': '0' }],
])('a rate limit (%i) is unknown, and ends the requests to its host', async (status, headers) => {
  const { url, requests } = await serve((_, response) => response.writeHead(status, headers).end());
  expect(await check([`${url}/a`, `${url}/b`], { concurrency: 1 })).toEqual(
    [1, 2].map((line) => [line, 'info', 'the host has a rate limit.']),
  );
  expect(requests).toEqual(['/a']);
});

test('asks for each URL once, and for no more at a time than allowed', async () => {
  const waiting = [];
  let most = 0;
  const { url, requests } = await serve((_, response) => {
    most = Math.max(most, waiting.push(response));
    if (waiting.length === 3) setTimeout(() => waiting.splice(0).forEach((held) => held.end()), 30);
  });
  const lines = Array.from({ length: 9 }, (_, index) => `${url}/${index} and ${url}/${index}#again`);
  expect(await check(lines, { concurrency: 3 })).toEqual([]);
  expect([requests.length, most]).toEqual([9, 3]);
});

test('requests nothing without --online, under RING_OFFLINE, in an example, or on the skip list', async () => {
  const { url, requests } = await serve((_, response) => response.end());
  expect(await check([`${url}/a`], {}, {})).toEqual([]);
  expect(await check([`\`${url}/api\``, `${url}/{id}`, `${url}/skipped/a`], { skip: [`${url}/skipped`] })).toEqual([]);
  vi.stubEnv('RING_OFFLINE', '1');
  expect(await check([`${url}/a`])).toEqual([[1, 'info', '1 URL not checked, because RING_OFFLINE is set.']]);
  expect(requests).toEqual([]);
});

test('private addresses and example names are off limits', () => {
  const urls = ['http://10.0.0.1/', 'http://192.168.1.1/', 'http://[fd00::1]/', 'https://a.example.com/', 'http://db/', 'file:///x'];
  expect(urls.filter((url) => !isOffLimits(new URL(url)))).toEqual([]);
  expect(isOffLimits(new URL('http://127.0.0.1:1/'))).toBe(false);
});
