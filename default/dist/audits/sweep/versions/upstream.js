// Generated from scripts/audits/sweep/versions/upstream.ts by `npm run compile`. Do not edit.
import semver from "semver";
import { bodyUpTo, request } from "../../../shared/http.js";
import { decodeText } from "../../../shared/text-file.js";
import { isRecord } from "../../../shared/validate.js";
const TIMEOUT_MS = 8e3;
const MAX_RESPONSE_BYTES = 8 * 1024 * 1024;
async function get(route, accept) {
  const base = (process.env.RING_GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
  const response = await request(`${base}/repos/${route}`, {
    headers: { accept, "user-agent": "ring" },
    signal: AbortSignal.timeout(TIMEOUT_MS)
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(
      response.headers.get("x-ratelimit-remaining") === "0" ? "GitHub's rate limit is used up" : `GitHub answered ${response.status}`
    );
  }
  const bytes = await bodyUpTo(response, MAX_RESPONSE_BYTES);
  if (!bytes) throw new Error(`the answer is over ${MAX_RESPONSE_BYTES} bytes`);
  return decodeText(bytes, "the answer");
}
export async function fetchLatest(repository) {
  const releases = JSON.parse(await get(`${repository}/releases?per_page=100`, "application/vnd.github+json"));
  const published = (Array.isArray(releases) ? releases : []).filter(isRecord).filter(({ draft, prerelease }) => !draft && !prerelease);
  const [latest] = semver.rsort(
    published.map(({ tag_name }) => String(tag_name)).filter((tag) => semver.valid(tag) && !semver.prerelease(tag))
  );
  if (latest === void 0) throw new Error("it lists no stable release");
  return latest;
}
export function fetchChangelog(repository) {
  return get(`${repository}/contents/CHANGELOG.md`, "application/vnd.github.raw+json");
}
