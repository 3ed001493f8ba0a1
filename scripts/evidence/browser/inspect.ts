// An app's pages as they are now, beside the same pages of an earlier tree.
import fs from 'node:fs';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { writeJson } from '../../shared/atomic-file.js';
import { isOffline } from '../../shared/install.js';
import { oneLine, shortList } from '../../shared/markdown.js';
import { withProgress } from '../../shared/progress.js';
import { s } from '../../shared/schema.js';
import { sha256 } from '../../shared/sha256.js';
import { readJson, tryReadJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { relativePath } from '../../shared/workspace.js';
import { servingOf, type App } from '../../project/browser/apps.js';
import type { Pages } from '../../project/browser/pages.js';
import { CONFIG_FILE } from '../../project/config.js';
import { withScratchCopy } from '../scratch/copy.js';
import { newFaults } from './compare.js';
import type { BrowserEvidence, ComparedPage, Fault } from './format.js';
import { NotServed, withServer } from './serve.js';
import { LOCAL_HOSTS, withBrowser } from './tools.js';
import { visit, type Tab, type Visit } from './visit.js';

export const HOW_TO_SERVE = `Set browser.command in ${CONFIG_FILE}, with {port} where the port goes, or browser.folder for static files.`;

export interface Inspection extends Pages {
  root: string;
  app: App;
  /** The tree to compare with. With none, every fault counts. */
  base?: string;
  /** For screenshots and logs. What the base showed is kept here, and used again. */
  dir: string;
  timeoutSeconds: number;
}

export type Inspected =
  | Omit<BrowserEvidence, 'tree'>
  /** `workedBefore`: the change is the cause, and not the machine or Ring's guess at the command. */
  | { problem: string; workedBefore: boolean; log: string };

/** The visits, or why the app did not start. */
type Seen = Visit[] | string;

export function inspect(request: Inspection): Promise<Inspected> {
  const { root, base, dir, unopened } = request;
  return withBrowser(async (browser) => {
    const after = await see(browser, request, root, `after-${Date.now()}`);
    const before = base === undefined ? [] : await seeBase(browser, request, base);
    const log = relativePath(root, path.join(dir, 'server.log'));
    if (typeof after === 'string')
      return { problem: `The app does not start: ${after}`, workedBefore: typeof before !== 'string' && before.some(isThere), log };
    const earlier = typeof before === 'string' ? [] : before;
    const pages = after.map((each) => compared(request, earlier, each));
    if (!after.some(isThere) && !earlier.some(isThere)) {
      const why = after[0]?.faults.find(({ kind }) => kind === 'request' || kind === 'page')?.text;
      return {
        problem: `The app starts, but none of these pages opens: ${shortList(request.pages)}. ${why ?? ''}`,
        workedBefore: false,
        log,
      };
    }
    const blocked = [...new Set(after.flatMap((each) => each.blocked))];
    const notes = [
      typeof before === 'string' && `The app did not start before the change, so every fault counts as new: ${oneLine(before, 200)}`,
      unopened.length > 0 && `Not opened: ${shortList(unopened)}.`,
      blocked.length > 0 && `RING_OFFLINE blocked requests to ${shortList(blocked)}. They are not counted as faults.`,
    ];
    return { pages, notes: notes.filter((note) => note !== false) };
  });
}

const isThere = ({ status = 500 }: Visit): boolean => status < 400;

function compared({ root, app, base, dir }: Inspection, earlier: Visit[], after: Visit): ComparedPage {
  const { page } = after;
  const twin = earlier.find((each) => each.page === page);
  const existed = twin !== undefined && isThere(twin);
  const isMissing = twin?.status === after.status && !isThere(after);
  // A new page shares its layout, and so the layout's old faults, with the others.
  const known = existed || isMissing ? twin?.faults : earlier.filter(isThere).flatMap(({ faults }) => faults);
  const fresh = newFaults(known ?? [], after.faults);
  const isIgnored = ({ text, element }: Fault): boolean => app.ignore?.some((part) => `${text} ${element ?? ''}`.includes(part)) ?? false;
  const located = ({ shots }: Visit): Record<string, string> =>
    Object.fromEntries(Object.entries(shots).map(([viewport, name]) => [viewport, relativePath(root, path.join(dir, name))]));
  const isStillBlank = existed && after.faults.some((fault) => fault.kind === 'page' && !fresh.includes(fault));
  return {
    ...{ page, app: app.dir, faults: fresh.filter((fault) => !isIgnored(fault)), ignored: fresh.filter(isIgnored).length },
    old: isMissing ? 0 : after.faults.length - fresh.length,
    before: existed ? located(twin) : {},
    after: located(after),
    note:
      isMissing && base !== undefined
        ? `answers ${after.status ?? 'nothing'} both before and after the change, so it was not checked`
        : isStillBlank
          ? 'shows nothing both before and after the change, so it was not checked'
          : after.endedAt && `redirects to ${after.endedAt}, so that page was checked instead`,
  };
}

async function seeBase(browser: Browser, request: Inspection, base: string): Promise<Seen> {
  const { root, app, pages, dir } = request;
  const name = `before-${sha256(JSON.stringify([base, app, pages, isOffline()])).slice(0, 12)}`;
  const file = path.join(dir, `${name}.json`);
  const kept = tryReadJson(file) as Visit[] | undefined;
  if (kept) return kept;
  const seen = await withScratchCopy(root, base, (copy) => see(browser, request, copy.root, name, copy.env));
  // A failure may come from outside the tree, and be fixed by the next check.
  if (typeof seen !== 'string' && seen.every(({ status = 500 }) => status < 500)) writeJson(file, seen);
  return seen;
}

async function see(browser: Browser, request: Inspection, top: string, name: string, env?: NodeJS.ProcessEnv): Promise<Seen> {
  const { root, app, pages, dir, timeoutSeconds } = request;
  const cwd = path.join(top, app.dir);
  const serving = fs.existsSync(cwd) ? servingOf(top, app) : undefined;
  if (!serving) return `${app.dir === '.' ? 'it' : app.dir} has no dev, start, serve or preview script, and no index.html.`;
  const withoutFolder = (text: string): string => text.replaceAll(fs.realpathSync(top), '').replaceAll(fs.realpathSync(root), '');
  const visitAll = async (address: string): Promise<Visit[]> => {
    const { origin } = new URL(address);
    const tidy = (text: string): string => withoutFolder(text).replaceAll(address, '').replaceAll(origin, '');
    const tab: Tab = { browser, address, tidy, compiles: 'command' in serving, storageState: sessionOf(root, app, origin) };
    const visits: Visit[] = [];
    for (const [at, page] of pages.entries()) visits.push(await visit(tab, page, path.join(dir, `${name}-${at + 1}`)));
    return visits;
  };
  try {
    const site = { cwd, serving, timeoutSeconds, env, log: path.join(dir, 'server.log') };
    return await withProgress('Opening the pages', () => withServer(site, visitAll));
  } catch (error) {
    if (error instanceof NotServed) return withoutFolder(error.message);
    throw error;
  }
}

const sessionSchema = s.object({
  cookies: s.array(s.object({ domain: s.string() })),
  origins: s.array(s.object({ origin: s.string({ pattern: '^https?://[^\\s/]+$' }) })),
});

/** The session was saved on another port, and perhaps under the name localhost. */
function sessionOf(root: string, { storage_state: file }: App, address: string): Tab['storageState'] {
  if (!file) return undefined;
  const { cookies, origins } = validated(sessionSchema, readJson(path.resolve(root, file), { label: file }), file);
  const isLocal = (origin: string): boolean => LOCAL_HOSTS.includes(origin.replace(/^.*\/\/|:\d+$/g, ''));
  return {
    cookies: cookies.flatMap((cookie) => (cookie.domain === 'localhost' ? [cookie, { ...cookie, domain: '127.0.0.1' }] : [cookie])),
    origins: origins.map((each) => (isLocal(each.origin) ? { ...each, origin: address } : each)),
  } as Tab['storageState'];
}
