import semver from 'semver';
import { bodyUpTo, request } from '../../../shared/http.js';
import { decodeText } from '../../../shared/text-file.js';
import { isRecord } from '../../../shared/validate.js';

const TIMEOUT_MS = 8_000;
const MAX_RESPONSE_BYTES = 8 * 1024 * 1024;

/** Sends no credentials: the libraries are public. */
async function get(route: string, accept: string): Promise<string> {
  const base = (process.env.RING_GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
  const response = await request(`${base}/repos/${route}`, {
    headers: { accept, 'user-agent': 'ring' },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(
      response.headers.get('x-ratelimit-remaining') === '0' ? "GitHub's rate limit is used up" : `GitHub answered ${response.status}`,
    );
  }
  const bytes = await bodyUpTo(response, MAX_RESPONSE_BYTES);
  if (!bytes) throw new Error(`the answer is over ${MAX_RESPONSE_BYTES} bytes`);
  return decodeText(bytes, 'the answer');
}

/** The highest stable release. GitHub's own "latest" may be a backport to an older major. */
export async function fetchLatest(repository: string): Promise<string> {
  const releases: unknown = JSON.parse(await get(`${repository}/releases?per_page=100`, 'application/vnd.github+json'));
  const published = (Array.isArray(releases) ? releases : []).filter(isRecord).filter(({ draft, prerelease }) => !draft && !prerelease);
  const [latest] = semver.rsort(
    published.map(({ tag_name }) => String(tag_name)).filter((tag) => semver.valid(tag) && !semver.prerelease(tag)),
  );
  if (latest === undefined) throw new Error('it lists no stable release');
  return latest;
}

/** From the default branch, because a release's entry is often committed after its tag. */
export function fetchChangelog(repository: string): Promise<string> {
  return get(`${repository}/contents/CHANGELOG.md`, 'application/vnd.github.raw+json');
}
