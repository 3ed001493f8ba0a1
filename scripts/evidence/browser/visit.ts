// Opens one page at each width, and notes what goes wrong.
import path from 'node:path';
import { format } from 'node:util';
import type { Browser, BrowserContextOptions, ConsoleMessage, Page } from 'playwright-core';
import { messageOf } from '../../shared/errors.js';
import { isOffline } from '../../shared/install.js';
import { oneLine } from '../../shared/markdown.js';
import { steady } from './compare.js';
import { VIEWPORTS, type Fault, type Viewport } from './format.js';
import { LOCAL_HOSTS, axeSource } from './tools.js';

const LOAD_MS = 60_000;
/** A page that polls is never idle. */
const IDLE_MS = 5_000;
const MAX_SHOT_HEIGHT = 2_400;
const MAX_FAULTS = 1_000;
const RUN_AXE = `axe.run({ exclude: ['vite-error-overlay', 'nextjs-portal', 'astro-dev-toolbar', '#nuxt-devtools-container'] }, {
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'], iframes: false, preload: false,
}).then((result) => result.violations)`;
const MEASURE = `({
  height: document.documentElement.scrollHeight,
  scrollsSideways: document.documentElement.scrollWidth > innerWidth + 1,
  isBlank: !document.body?.innerText.trim() && ![...document.querySelectorAll('body *')].some((each) =>
    each.matches('img, svg, canvas, video, iframe, input, button') || (each.shadowRoot && each.offsetHeight > 0)),
})`;

interface Violation {
  id: string;
  help: string;
  nodes: { target: unknown[]; html: string; any: { message: string }[]; all: { message: string }[]; none: { message: string }[] }[];
}

export interface Visit {
  page: string;
  /** Undefined where no document came. */
  status?: number;
  /** Where a redirect ended. */
  endedAt?: string;
  faults: Fault[];
  /** The hosts that were not asked, because Ring is offline. */
  blocked: string[];
  shots: Record<string, string>;
}

export interface Tab {
  browser: Browser;
  address: string;
  /** False for static files. */
  compiles: boolean;
  storageState?: BrowserContextOptions['storageState'];
  /** Takes the address and the folder out of a message, since they differ from run to run. */
  tidy(text: string): string;
}

/** `shotPrefix` is the start of each screenshot's path. */
export async function visit(tab: Tab, page: string, shotPrefix: string): Promise<Visit> {
  const result: Visit = { page, faults: [], blocked: [], shots: {} };
  // A dev server compiles on the first request, and may fail requests and reload the page as it does.
  if (tab.compiles) await inNewPage(tab, 'desktop', (opened) => load(opened, tab.address + page)).catch(() => undefined);
  for (const viewport of Object.keys(VIEWPORTS) as Viewport[]) {
    const faults: Fault[] = [];
    await inNewPage(tab, viewport, async (opened) => {
      listen(opened, tab, faults, result.blocked);
      result.status = await load(opened, tab.address + page);
      const end = tab.tidy(opened.url());
      if (end.replace(/\/?(#.*)?$/, '') !== encodeURI(page).replace(/\/?(#.*)?$/, '')) result.endedAt = end.replace(/\?.*/, '');
      const file = `${shotPrefix}-${viewport}.png`;
      faults.push(...(await examine(opened, viewport, file, tab)));
      result.shots[viewport] = path.basename(file);
    }).catch((error: unknown) => faults.push({ kind: 'page', text: `it does not load: ${firstLine(tab.tidy(messageOf(error)))}` }));
    for (const fault of faults.slice(0, MAX_FAULTS)) merge(result.faults, fault, viewport);
  }
  const followsFromBlock = ({ kind, text }: Fault): boolean =>
    kind === 'console' && result.blocked.some((host) => text.includes(host) || /Failed to fetch|Network ?Error/i.test(text));
  return { ...result, faults: result.faults.filter((fault) => !followsFromBlock(fault)), blocked: [...new Set(result.blocked)] };
}

async function inNewPage<T>({ browser, storageState }: Tab, viewport: Viewport, work: (page: Page) => Promise<T>): Promise<T> {
  const context = await browser.newContext({ viewport: VIEWPORTS[viewport], storageState, reducedMotion: 'reduce' });
  // Playwright has no time limit for a script, and a page can loop for ever.
  const timer = setTimeout(() => void context.close({ reason: 'the page hangs' }), 2 * LOAD_MS);
  try {
    return await work(await context.newPage());
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}

async function load(page: Page, url: string): Promise<number | undefined> {
  const response = await page.goto(url, { timeout: LOAD_MS });
  await page.waitForLoadState('networkidle', { timeout: IDLE_MS }).catch(() => undefined);
  return response?.status();
}

function listen(page: Page, { tidy }: Tab, faults: Fault[], blocked: string[]): void {
  const logged = (text: string): number => faults.push({ kind: 'console', text: firstLine(tidy(text)) });
  const failed = (method: string, address: string, why: string | number): void => {
    const url = new URL(address);
    if (isOffline() && url.hostname && !LOCAL_HOSTS.includes(url.hostname)) blocked.push(url.hostname);
    // The browser asks for the icon by itself, and a page may cancel its own requests.
    else if (url.pathname !== '/favicon.ico' && why !== 'net::ERR_ABORTED')
      faults.push({ kind: 'request', text: `${method} ${oneLine(tidy(address.replace(/[?#].*/, '')), 200)} (${why})` });
  };
  page.on('pageerror', (error) => logged(`Uncaught ${error.name || 'value'}: ${error.message}`));
  page.on('console', (message) => {
    if (['error', 'assert'].includes(message.type()) && !message.text().startsWith('Failed to load resource')) logged(textOf(message));
  });
  page.on('requestfailed', (request) => failed(request.method(), request.url(), request.failure()?.errorText ?? 'failed'));
  page.on('response', (response) => response.status() >= 400 && failed(response.request().method(), response.url(), response.status()));
  page.on('websocket', (socket) => {
    const { hostname } = new URL(socket.url());
    if (isOffline() && !LOCAL_HOSTS.includes(hostname)) blocked.push(hostname);
  });
}

async function examine(page: Page, viewport: Viewport, file: string, { tidy }: Tab): Promise<Fault[]> {
  const { height, scrollsSideways, isBlank } = await page.evaluate<{ height: number; scrollsSideways: boolean; isBlank: boolean }>(MEASURE);
  const clip = { x: 0, y: 0, width: VIEWPORTS[viewport].width, height: Math.max(1, Math.min(height, MAX_SHOT_HEIGHT)) };
  await page.screenshot({ path: file, fullPage: true, clip, animations: 'disabled', caret: 'initial' });
  await page.evaluate(`${axeSource()};undefined`);
  const violations = (await page.evaluate<Violation[]>(RUN_AXE)).flatMap(({ id, help, nodes }) =>
    nodes.map(({ target, html, any, all, none }): Fault => {
      const fix = id === 'color-contrast' || any.length < 2 ? [...any, ...all, ...none][0]?.message : undefined;
      return { kind: 'accessibility', text: `${help} [${id}]`, element: target.join(' '), html: oneLine(tidy(html), 160), fix };
    }),
  );
  return [
    ...(isBlank ? [{ kind: 'page', text: 'it is blank' } as const] : []),
    ...(scrollsSideways ? [{ kind: 'accessibility', text: 'The page must not scroll sideways [reflow]' } as const] : []),
    ...violations,
  ];
}

/** React and others log a template and its values. */
function textOf(message: ConsoleMessage): string {
  const args = message.args().map(String);
  return /%[sdoc]/.test(args[0] ?? '') ? format(...args) : message.text();
}

/** Without the stack, whose lines move with every edit. */
function firstLine(text: string): string {
  return oneLine(text.split(/\n\s*(?:at |Call log)/, 1)[0] ?? '', 300);
}

function merge(faults: Fault[], fault: Fault, viewport: Viewport): void {
  const same = faults.find(({ text, element }) => steady(text) === steady(fault.text) && element === fault.element);
  if (same) same.viewports = [...new Set([...(same.viewports ?? []), viewport])];
  else faults.push({ ...fault, viewports: [viewport] });
}
