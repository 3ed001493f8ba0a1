// Generated from scripts/shared/http.ts by `npm run compile`. Do not edit.
import { codeOf, messageOf } from "./errors.js";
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
export function isLoopback({ hostname }) {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}
