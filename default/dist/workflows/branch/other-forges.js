// Generated from scripts/workflows/branch/other-forges.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { requireOnline } from "../../git/forge/transfer.js";
import { request, whyFailed } from "../../shared/http.js";
const PAGE_SIZE = 50;
const TOKENS = { gitlab: ["GITLAB_TOKEN"], forgejo: ["FORGEJO_TOKEN", "GITEA_TOKEN"], bitbucket: ["BITBUCKET_TOKEN"] };
const STATES = {
  success: "passed",
  successful: "passed",
  skipped: "skipped",
  failed: "failed",
  failure: "failed",
  error: "failed",
  warning: "failed",
  canceled: "failed",
  stopped: "failed"
};
function stateOf(word) {
  return STATES[word.toLowerCase()] ?? "pending";
}
async function get(kind, url, whenMissing) {
  const { host } = new URL(url);
  requireOnline(host);
  const token = TOKENS[kind].map((name) => process.env[name]).find(Boolean);
  const headers = { accept: "application/json", ...token ? { authorization: `Bearer ${token}` } : {} };
  const response = await request(url, { headers, signal: AbortSignal.timeout(3e4) }).catch((error) => {
    throw new Refusal(`Cannot reach ${host}: ${whyFailed(error)}.`);
  });
  if (response.status === 404 && whenMissing !== void 0) return whenMissing;
  if (response.status === 429)
    throw new Refusal(`The rate limit of ${host} is reached. Try again in ${response.headers.get("retry-after") ?? 60} s.`);
  if (!response.ok) {
    const hint = response.status < 500 ? ` A private project needs a token in ${TOKENS[kind][0]}, and the commit must be pushed.` : "";
    throw new Refusal(`${host} answered ${response.status}.${hint}`);
  }
  return await response.json().catch(() => {
    throw new Refusal(`${host} did not answer with JSON. If it is not ${kind}, set git config ring.forge and ring.forgeUrl.`);
  });
}
async function allPages(pageOf) {
  const items = [];
  for (let page = 1; page <= 100; page++) {
    const found = await pageOf(page) ?? [];
    if (found.length === 0) return items;
    items.push(...found);
  }
  throw new Refusal("The forge lists more than 100 pages of results for one commit. Read its CI page instead.");
}
async function mergedResults(project, sha) {
  const requests = await get("gitlab", `${project}/repository/commits/${sha}/merge_requests`, []);
  const found = [];
  for (const { iid } of requests.filter(({ state }) => state === "opened")) {
    const pipelines = await allPages(
      (page) => get("gitlab", `${project}/merge_requests/${iid}/pipelines?per_page=${PAGE_SIZE}&page=${page}`)
    );
    const [newest] = pipelines.filter(({ ref }) => ref === `refs/merge-requests/${iid}/merge`).sort((a, b) => b.id - a.id);
    const merge = newest && await get("gitlab", `${project}/repository/commits/${newest.sha}`);
    if (newest && merge?.parent_ids.includes(sha)) found.push(newest);
  }
  return found;
}
async function gitlab({ url, path }, sha) {
  const project = `${url}/api/v4/projects/${encodeURIComponent(path)}`;
  const own = await allPages((page) => get("gitlab", `${project}/pipelines?sha=${sha}&per_page=${PAGE_SIZE}&page=${page}`));
  const pipelines = [...own.filter((each) => each.sha === sha), ...await mergedResults(project, sha)];
  return pipelines.filter((each) => !pipelines.some((other) => other.ref === each.ref && other.source === each.source && other.id > each.id)).map(({ id, ref, status, web_url }) => ({ name: `pipeline ${id} (${ref})`, state: stateOf(status), url: web_url, detail: status }));
}
async function forgejo({ url, path }, sha) {
  const endpoint = `${url}/api/v1/repos/${path.split("/").slice(-2).join("/")}/commits/${sha}/status?limit=${PAGE_SIZE}`;
  const statuses = await allPages(async (page) => (await get("forgejo", `${endpoint}&page=${page}`)).statuses);
  return statuses.map(({ context, status, target_url, description }) => ({
    name: context,
    state: stateOf(status),
    url: target_url,
    detail: description
  }));
}
async function bitbucket({ url, path }, sha) {
  const endpoint = `${url.replace("//bitbucket.org", "//api.bitbucket.org")}/2.0/repositories/${path}/commit/${sha}/statuses?pagelen=${PAGE_SIZE}`;
  let more = true;
  const statuses = await allPages(async (page) => {
    const reply = more ? await get("bitbucket", `${endpoint}&page=${page}`) : { values: [] };
    more = reply.next !== void 0;
    return reply.values;
  });
  return statuses.map(({ key, name, state, url: link }) => ({ name: name ?? key, state: stateOf(state), url: link }));
}
export const checksOn = { gitlab, forgejo, bitbucket };
