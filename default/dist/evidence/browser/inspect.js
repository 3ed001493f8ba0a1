// Generated from scripts/evidence/browser/inspect.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { isOffline } from "../../shared/install.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { withProgress } from "../../shared/progress.js";
import { s } from "../../shared/schema.js";
import { sha256 } from "../../shared/sha256.js";
import { readJson, tryReadJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { relativePath } from "../../shared/workspace.js";
import { servingOf } from "../../project/browser/apps.js";
import { CONFIG_FILE } from "../../project/config.js";
import { withScratchCopy } from "../scratch/copy.js";
import { newFaults } from "./compare.js";
import { NotServed, withServer } from "./serve.js";
import { LOCAL_HOSTS, withBrowser } from "./tools.js";
import { visit } from "./visit.js";
export const HOW_TO_SERVE = `Set browser.command in ${CONFIG_FILE}, with {port} where the port goes, or browser.folder for static files.`;
export function inspect(request) {
  const { root, base, dir, unopened } = request;
  return withBrowser(async (browser) => {
    const after = await see(browser, request, root, `after-${Date.now()}`);
    const before = base === void 0 ? [] : await seeBase(browser, request, base);
    const log = relativePath(root, path.join(dir, "server.log"));
    if (typeof after === "string")
      return { problem: `The app does not start: ${after}`, workedBefore: typeof before !== "string" && before.some(isThere), log };
    const earlier = typeof before === "string" ? [] : before;
    const pages = after.map((each) => compared(request, earlier, each));
    if (!after.some(isThere) && !earlier.some(isThere)) {
      const why = after[0]?.faults.find(({ kind }) => kind === "request" || kind === "page")?.text;
      return {
        problem: `The app starts, but none of these pages opens: ${shortList(request.pages)}. ${why ?? ""}`,
        workedBefore: false,
        log
      };
    }
    const blocked = [...new Set(after.flatMap((each) => each.blocked))];
    const notes = [
      typeof before === "string" && `The app did not start before the change, so every fault counts as new: ${oneLine(before, 200)}`,
      unopened.length > 0 && `Not opened: ${shortList(unopened)}.`,
      blocked.length > 0 && `RING_OFFLINE blocked requests to ${shortList(blocked)}. They are not counted as faults.`
    ];
    return { pages, notes: notes.filter((note) => note !== false) };
  });
}
const isThere = ({ status = 500 }) => status < 400;
function compared({ root, app, base, dir }, earlier, after) {
  const { page } = after;
  const twin = earlier.find((each) => each.page === page);
  const existed = twin !== void 0 && isThere(twin);
  const isMissing = twin?.status === after.status && !isThere(after);
  const known = existed || isMissing ? twin?.faults : earlier.filter(isThere).flatMap(({ faults }) => faults);
  const fresh = newFaults(known ?? [], after.faults);
  const isIgnored = ({ text, element }) => app.ignore?.some((part) => `${text} ${element ?? ""}`.includes(part)) ?? false;
  const located = ({ shots }) => Object.fromEntries(Object.entries(shots).map(([viewport, name]) => [viewport, relativePath(root, path.join(dir, name))]));
  const isStillBlank = existed && after.faults.some((fault) => fault.kind === "page" && !fresh.includes(fault));
  return {
    ...{ page, app: app.dir, faults: fresh.filter((fault) => !isIgnored(fault)), ignored: fresh.filter(isIgnored).length },
    old: isMissing ? 0 : after.faults.length - fresh.length,
    before: existed ? located(twin) : {},
    after: located(after),
    note: isMissing && base !== void 0 ? `answers ${after.status ?? "nothing"} both before and after the change, so it was not checked` : isStillBlank ? "shows nothing both before and after the change, so it was not checked" : after.endedAt && `redirects to ${after.endedAt}, so that page was checked instead`
  };
}
async function seeBase(browser, request, base) {
  const { root, app, pages, dir } = request;
  const name = `before-${sha256(JSON.stringify([base, app, pages, isOffline()])).slice(0, 12)}`;
  const file = path.join(dir, `${name}.json`);
  const kept = tryReadJson(file);
  if (kept) return kept;
  const seen = await withScratchCopy(root, base, (copy) => see(browser, request, copy.root, name, copy.env));
  if (typeof seen !== "string" && seen.every(({ status = 500 }) => status < 500)) writeJson(file, seen);
  return seen;
}
async function see(browser, request, top, name, env) {
  const { root, app, pages, dir, timeoutSeconds } = request;
  const cwd = path.join(top, app.dir);
  const serving = fs.existsSync(cwd) ? servingOf(top, app) : void 0;
  if (!serving) return `${app.dir === "." ? "it" : app.dir} has no dev, start, serve or preview script, and no index.html.`;
  const withoutFolder = (text) => text.replaceAll(fs.realpathSync(top), "").replaceAll(fs.realpathSync(root), "");
  const visitAll = async (address) => {
    const { origin } = new URL(address);
    const tidy = (text) => withoutFolder(text).replaceAll(address, "").replaceAll(origin, "");
    const tab = { browser, address, tidy, compiles: "command" in serving, storageState: sessionOf(root, app, origin) };
    const visits = [];
    for (const [at, page] of pages.entries()) visits.push(await visit(tab, page, path.join(dir, `${name}-${at + 1}`)));
    return visits;
  };
  try {
    const site = { cwd, serving, timeoutSeconds, env, log: path.join(dir, "server.log") };
    return await withProgress("Opening the pages", () => withServer(site, visitAll));
  } catch (error) {
    if (error instanceof NotServed) return withoutFolder(error.message);
    throw error;
  }
}
const sessionSchema = s.object({
  cookies: s.array(s.object({ domain: s.string() })),
  origins: s.array(s.object({ origin: s.string({ pattern: "^https?://[^\\s/]+$" }) }))
});
function sessionOf(root, { storage_state: file }, address) {
  if (!file) return void 0;
  const { cookies, origins } = validated(sessionSchema, readJson(path.resolve(root, file), { label: file }), file);
  const isLocal = (origin) => LOCAL_HOSTS.includes(origin.replace(/^.*\/\/|:\d+$/g, ""));
  return {
    cookies: cookies.flatMap((cookie) => cookie.domain === "localhost" ? [cookie, { ...cookie, domain: "127.0.0.1" }] : [cookie]),
    origins: origins.map((each) => isLocal(each.origin) ? { ...each, origin: address } : each)
  };
}
