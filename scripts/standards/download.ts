import { bodyUpTo, isTimeout, request, whyFailed } from '../shared/http.js';
import { isOffline } from '../shared/install.js';
import { decodeText } from '../shared/text-file.js';

export const MAX_STANDARD_BYTES = 256 * 1024;
const TIMEOUT_MS = 10_000;

export type Download = { text: string } | { problem: string };

export async function download(url: string, timeoutMs = TIMEOUT_MS): Promise<Download> {
  if (isOffline()) return { problem: 'RING_OFFLINE is set' };
  try {
    const response = await request(url, { signal: AbortSignal.timeout(timeoutMs), headers: { accept: 'text/markdown, text/plain, */*' } });
    const problem = problemWith(response);
    if (problem) {
      await response.body?.cancel();
      return { problem };
    }
    const bytes = await bodyUpTo(response, MAX_STANDARD_BYTES);
    if (!bytes) return { problem: `it has more than ${MAX_STANDARD_BYTES} bytes` };
    const text = decodeText(bytes, 'the reply');
    if (/^\s*<(!doctype html|html)\b/i.test(text))
      return { problem: "it is a web page (or a login), not Markdown; use the file's raw URL" };
    return text.trim() ? { text } : { problem: 'the reply was empty' };
  } catch (error) {
    return { problem: isTimeout(error) ? `no reply within ${timeoutMs / 1000} s` : whyFailed(error) };
  }
}

function problemWith({ ok, status }: Response): string | undefined {
  if (ok) return undefined;
  return `HTTP ${status}${[401, 403, 404].includes(status) ? '; Ring sends no credentials, so give a private standard by path' : ''}`;
}
