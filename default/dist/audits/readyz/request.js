// Generated from scripts/audits/readyz/request.ts by `npm run compile`. Do not edit.
import { InputError, codeOf } from "../../shared/errors.js";
import { bodyUpTo, causeOf, isLoopback, request, whyFailed } from "../../shared/http.js";
import { isOffline } from "../../shared/install.js";
import { DEADLINE_MS } from "./contract.js";
const MAX_BODY_BYTES = 256 * 1024;
export function probeUrl(typed) {
  const text = /^[a-z][a-z\d+.-]*:\/\//i.test(typed) ? typed : `http://${typed}`;
  if (!URL.canParse(text) || /^[./]/.test(typed))
    throw new InputError("That is not a URL. Give one such as http://localhost:8080, or use --plan DIR.");
  const url = new URL(text);
  if (!["http:", "https:"].includes(url.protocol))
    throw new InputError(`A probe is reached over http or https, not ${url.protocol.slice(0, -1)}.`);
  if (url.username || url.password) throw new InputError("Leave the credentials out of the URL: a probe must answer without a login.");
  if (isOffline() && !isLoopback(url)) throw new InputError(`RING_OFFLINE is set, and ${url.hostname} is not this machine.`);
  if (url.pathname === "/") url.pathname = "/readyz";
  return url;
}
export async function ask(url) {
  const signal = AbortSignal.timeout(DEADLINE_MS);
  const startedAt = performance.now();
  try {
    const response = await request(url, { redirect: "manual", signal, headers: { accept: "application/json" } });
    const bytes = await bodyUpTo(response, MAX_BODY_BYTES);
    if (!bytes) return `sent more than ${MAX_BODY_BYTES} bytes`;
    const body = new TextDecoder().decode(bytes);
    return {
      status: response.status,
      body,
      contentType: response.headers.get("content-type") ?? "",
      ms: Math.round(performance.now() - startedAt)
    };
  } catch (error) {
    if (signal.aborted) return `gave no complete answer within ${DEADLINE_MS / 1e3} s`;
    const reason = codeOf(causeOf(error)) ?? whyFailed(error);
    if (reason === "UND_ERR_SOCKET" || reason === "ECONNRESET") return "closed the connection with no complete answer";
    throw new InputError(`Cannot reach ${url.origin} (${reason}). Start the service, or check the URL.`);
  }
}
