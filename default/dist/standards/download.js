// Generated from scripts/standards/download.ts by `npm run compile`. Do not edit.
import { bodyUpTo, isTimeout, request, whyFailed } from "../shared/http.js";
import { isOffline } from "../shared/install.js";
import { decodeText } from "../shared/text-file.js";
export const MAX_STANDARD_BYTES = 256 * 1024;
const TIMEOUT_MS = 1e4;
export async function download(url, timeoutMs = TIMEOUT_MS) {
  if (isOffline()) return { problem: "RING_OFFLINE is set" };
  try {
    const response = await request(url, { signal: AbortSignal.timeout(timeoutMs), headers: { accept: "text/markdown, text/plain, */*" } });
    const problem = problemWith(response);
    if (problem) {
      await response.body?.cancel();
      return { problem };
    }
    const bytes = await bodyUpTo(response, MAX_STANDARD_BYTES);
    if (!bytes) return { problem: `it has more than ${MAX_STANDARD_BYTES} bytes` };
    const text = decodeText(bytes, "the reply");
    if (/^\s*<(!doctype html|html)\b/i.test(text))
      return { problem: "it is a web page (or a login), not Markdown; use the file's raw URL" };
    return text.trim() ? { text } : { problem: "the reply was empty" };
  } catch (error) {
    return { problem: isTimeout(error) ? `no reply within ${timeoutMs / 1e3} s` : whyFailed(error) };
  }
}
function problemWith({ ok, status }) {
  if (ok) return void 0;
  return `HTTP ${status}${[401, 403, 404].includes(status) ? "; Ring sends no credentials, so give a private standard by path" : ""}`;
}
