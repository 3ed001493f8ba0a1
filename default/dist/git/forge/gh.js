// Generated from scripts/git/forge/gh.ts by `npm run compile`. Do not edit.
import { InputError, Refusal } from "../../shared/errors.js";
import { oneLine } from "../../shared/markdown.js";
import { runProcess } from "../../shared/process.js";
import { isRecord } from "../../shared/validate.js";
import { requireOnline } from "./transfer.js";
const TIMEOUT_MS = 6e4;
const GH_NEEDS_LOGIN = 4;
export class GitHubError extends Refusal {
  constructor(status, reason) {
    super(`GitHub refused the request (${status}): ${reason}`);
    this.status = status;
    this.reason = reason;
  }
  status;
  reason;
}
async function request({ root, url }, method, endpoint, body) {
  requireOnline("GitHub");
  const host = new URL(url).hostname;
  const args = ["api", "--hostname", host, "--include", "--method", method, endpoint, ...body ? ["--input", "-"] : []];
  const plainOutput = { GH_FORCE_TTY: "", CLICOLOR_FORCE: "", GH_DEBUG: "", GH_NO_UPDATE_NOTIFIER: "1", GH_PROMPT_DISABLED: "1" };
  const options = { cwd: root, timeoutMs: TIMEOUT_MS, env: { ...process.env, ...plainOutput }, input: body && JSON.stringify(body) };
  const run = await runProcess(["gh", ...args], options);
  if (run.outcome === "not-found") {
    throw new InputError("The GitHub CLI (gh) is not installed. Get it from https://cli.github.com, then run `gh auth login`.");
  }
  if (run.outcome === "timed-out") throw new Refusal(`${host} did not answer in ${TIMEOUT_MS / 1e3} s. Run the command again.`);
  const reply = parseReply(run.stdout);
  if (reply?.status === 401 || !reply && run.exitCode === GH_NEEDS_LOGIN) {
    throw new Refusal(
      `gh is not logged in to ${host}, or its token has expired. Run \`gh auth login --hostname ${host}\` in your own terminal.`
    );
  }
  if (!reply) throw new Refusal(`gh could not reach ${host}: ${oneLine(run.stderr, 300)}`);
  throwIfFailed(reply);
  return reply;
}
function parseReply(output) {
  const [, status, head = "", text = ""] = /^HTTP\/\S+ (\d{3})[^\n]*\n(.*?)\r?\n\r?\n(.*)$/s.exec(output) ?? [];
  if (status === void 0) return void 0;
  const headers = new Map([...head.matchAll(/^([\w-]+): (.*)$/gm)].map(([, name = "", value = ""]) => [name.toLowerCase(), value]));
  try {
    return { status: Number(status), headers, body: JSON.parse(text) };
  } catch {
    return { status: Number(status), headers, body: void 0 };
  }
}
function throwIfFailed({ status, headers, body }) {
  const errors = isRecord(body) && Array.isArray(body.errors) ? body.errors.filter(isRecord) : [];
  if (status < 300 && errors.length === 0 && body !== void 0) return;
  const messages = [...isRecord(body) ? [body] : [], ...errors].flatMap(({ message }) => typeof message === "string" ? [message] : []);
  const reason = oneLine(messages.join("; "), 300) || "its reply is not JSON";
  if (status === 429 || /rate limit|submitted too quickly/i.test(reason)) {
    const reset = headers.get("x-ratelimit-remaining") === "0" ? Number(headers.get("x-ratelimit-reset")) : 0;
    const when = reset ? `after ${new Date(reset * 1e3).toISOString().slice(11, 19)} UTC` : `in ${headers.get("retry-after") ?? 60} s`;
    throw new Refusal(`GitHub's rate limit is reached. Nothing is lost: run the same command again ${when}.`);
  }
  if (status >= 500) throw new Refusal(`GitHub failed (${status}: ${reason}). Run the same command again.`);
  throw new GitHubError(errors.some(({ type }) => type === "NOT_FOUND") ? 404 : status, reason);
}
export async function rest(github, method, endpoint, body) {
  return (await request(github, method, `repos/${github.path}/${endpoint}`, body)).body;
}
export async function restList(github, endpoint, key) {
  const items = [];
  for (let page = 1; ; page++) {
    const paged = `repos/${github.path}/${endpoint}${endpoint.includes("?") ? "&" : "?"}per_page=100&page=${page}`;
    const { body, headers } = await request(github, "GET", paged);
    items.push(...key && isRecord(body) ? body[key] : body);
    if (!headers.get("link")?.includes('rel="next"')) return items;
  }
}
export async function graphql(github, query, variables) {
  return (await request(github, "POST", "graphql", { query, variables })).body.data;
}
