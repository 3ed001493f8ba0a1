import { codeOf, messageOf } from '../shared/errors.js';
import { isOffline } from '../shared/install.js';
import { decodeText } from '../shared/text-file.js';

export const MAX_STANDARD_BYTES = 256 * 1024;
const TIMEOUT_MS = 10_000;

export type Download = { text: string } | { problem: string };

export async function download(url: string, timeoutMs = TIMEOUT_MS): Promise<Download> {
  if (isOffline()) return { problem: 'RING_OFFLINE is set' };
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(timeoutMs), headers: { accept: 'text/markdown, text/plain, */*' } });
    const problem = problemWith(response);
    if (problem) {
      await response.body?.cancel();
      return { problem };
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MAX_STANDARD_BYTES) return { problem: `it has more than ${MAX_STANDARD_BYTES} bytes` };
      chunks.push(chunk);
    }
    const text = decodeText(Buffer.concat(chunks), 'the reply');
    if (/^\s*<(!doctype html|html)\b/i.test(text))
      return { problem: "it is a web page (or a login), not Markdown; use the file's raw URL" };
    return text.trim() ? { text } : { problem: 'the reply was empty' };
  } catch (error) {
    if (error instanceof Error && error.name === 'TimeoutError') return { problem: `no reply within ${timeoutMs / 1000} s` };
    const cause = error instanceof Error && error.cause ? error.cause : error;
    return { problem: messageOf(cause).replace(/\.$/, '') || (codeOf(cause) ?? 'the request failed') };
  }
}

function problemWith({ ok, status }: Response): string | undefined {
  if (ok) return undefined;
  return `HTTP ${status}${[401, 403, 404].includes(status) ? '; Ring sends no credentials, so give a private standard by path' : ''}`;
}
