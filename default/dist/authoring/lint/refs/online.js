// Generated from scripts/authoring/lint/refs/online.ts by `npm run compile`. Do not edit.
// scripts/authoring/lint/refs/online.ts
import { BlockList, isIP } from "node:net";
import { codeOf as codeOf2, messageOf as messageOf2 } from "../../../shared/errors.js";
import { bodyUpTo, causeOf, isLoopback, isTimeout, request as send } from "../../../shared/http.js";
import { inParallel } from "../../../shared/in-parallel.js";

// scripts/authoring/lint/model/source.ts
import { codeOf, messageOf } from "../../../shared/errors.js";
import { encodingOf } from "../../../shared/text-file.js";

// scripts/authoring/lint/caches.ts
function oncePer(compute) {
  return cachedIn(/* @__PURE__ */ new WeakMap(), compute);
}
function cachedIn(cache, compute) {
  return (key) => {
    let result = cache.get(key);
    if (!result) cache.set(key, result = { value: compute(key) });
    return result.value;
  };
}

// scripts/authoring/lint/offsets.ts
function lineStartsOf(text) {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

// scripts/authoring/lint/model/source.ts
var MAX_FILE_BYTES = 1024 * 1024;
var scratch = Buffer.allocUnsafe(128 * 1024);
var lineStarts = oncePer(({ text }) => lineStartsOf(text));

// scripts/authoring/lint/refs/online.ts
var MAX_REDIRECTS = 10;
var privateAddresses = new BlockList();
for (const range of [
  "10.0.0.0/8",
  "172.16.0.0/12",
  "192.168.0.0/16",
  "169.254.0.0/16",
  "100.64.0.0/10",
  "0.0.0.0/8",
  "fc00::/7",
  "fe80::/10"
]) {
  const [network = "", prefix] = range.split("/");
  privateAddresses.addSubnet(network, Number(prefix), network.includes(":") ? "ipv6" : "ipv4");
}
function isOffLimits({ hostname, protocol, username }) {
  const host = hostname.replace(/^\[|\]$|\.$/g, "");
  if (!/^https?:$/.test(protocol) || username !== "") return true;
  if (isIP(host)) return privateAddresses.check(host, isIP(host) === 6 ? "ipv6" : "ipv4");
  return /(^|\.)(example\.(com|org|net)|example|invalid|test|local|internal)$/.test(host) || !host.includes(".") && host !== "localhost";
}
async function checkUrls(urls, { timeoutMs, concurrency }) {
  const verdicts = /* @__PURE__ */ new Map();
  const limitedHosts = /* @__PURE__ */ new Set();
  await inParallel(
    [...new Set(urls)],
    concurrency,
    async (url) => verdicts.set(url, await request(new URL(url), AbortSignal.timeout(timeoutMs), limitedHosts).catch(failure))
  );
  return verdicts;
}
async function request(start, signal, limitedHosts) {
  const limited = { state: "unknown", reason: "the host has a rate limit" };
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    if (limitedHosts.has(url.host)) return limited;
    if (isOffLimits(url) || isLoopback(url) && !isLoopback(start))
      return { state: "unknown", reason: "it redirects to a private address" };
    const response = await send(url, { signal, redirect: "manual", headers: { "user-agent": "ring-lint" } });
    const { status, headers } = response;
    const isMarkdown = response.ok && url.pathname.endsWith(".md") && /^text\/(plain|markdown)/.test(headers.get("content-type") ?? "");
    if (isMarkdown) return { state: "ok", markdown: await boundedText(response) };
    await response.body?.cancel();
    const location = status >= 300 && status < 400 ? headers.get("location") : null;
    if (location !== null) url = new URL(location, url);
    else if (status === 429 || status === 403 && (headers.has("retry-after") || headers.get("x-ratelimit-remaining") === "0")) {
      limitedHosts.add(url.host);
      return limited;
    } else return { state: response.ok ? "ok" : status === 404 || status === 410 ? "broken" : "unknown", reason: `it answers ${status}` };
  }
  return { state: "broken", reason: `it redirects more than ${MAX_REDIRECTS} times` };
}
async function boundedText(response) {
  const bytes = await bodyUpTo(response, MAX_FILE_BYTES);
  return bytes && new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n");
}
function failure(error) {
  if (isTimeout(error)) return { state: "unreachable", reason: "it did not answer in time" };
  const cause = causeOf(error);
  return { state: "unreachable", reason: `the request failed (${codeOf2(cause) ?? messageOf2(cause)})` };
}
export {
  checkUrls,
  isOffLimits
};
