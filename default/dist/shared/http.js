// Generated from scripts/shared/http.ts by `npm run compile`. Do not edit.
import { codeOf, messageOf } from "./errors.js";
import { hasProxy, proxyFor } from "./proxy.js";
export { isLoopback } from "./proxy.js";
const agents = /* @__PURE__ */ new Map();
export async function request(url, options) {
  if (!hasProxy()) return fetch(url, options);
  const undici = await import("undici");
  const dispatch = (call, handler) => {
    const uri = proxyFor(new URL(String(call.origin)));
    const agent = agents.get(uri) ?? (uri ? new undici.ProxyAgent({ uri, proxyTunnel: false }) : new undici.Agent());
    agents.set(uri, agent);
    return agent.dispatch(call, handler);
  };
  return await undici.fetch(url, { ...options, dispatcher: Object.assign(new undici.Dispatcher(), { dispatch }) });
}
export async function bodyUpTo({ body }, maxBytes) {
  const chunks = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) return void 0;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
export function isTimeout(error) {
  return error instanceof Error && error.name === "TimeoutError";
}
export function causeOf(error) {
  return error instanceof Error ? error.cause ?? error : error;
}
export function whyFailed(error) {
  const cause = causeOf(error);
  return messageOf(cause).replace(/\.$/, "") || (codeOf(cause) ?? "the request failed");
}
