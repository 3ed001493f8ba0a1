// Generated from scripts/evidence/browser/visit.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import path from "node:path";
const { format } = requireBuiltin("node:util");
import { messageOf } from "../../shared/errors.js";
import { isOffline } from "../../shared/install.js";
import { oneLine } from "../../shared/markdown.js";
import { steady } from "./compare.js";
import { VIEWPORTS } from "./format.js";
import { LOCAL_HOSTS, axeSource } from "./tools.js";
const LOAD_MS = 6e4;
const IDLE_MS = 5e3;
const MAX_SHOT_HEIGHT = 2400;
const MAX_FAULTS = 1e3;
const RUN_AXE = `axe.run({ exclude: ['vite-error-overlay', 'nextjs-portal', 'astro-dev-toolbar', '#nuxt-devtools-container'] }, {
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'], iframes: false, preload: false,
}).then((result) => result.violations)`;
const MEASURE = `({
  height: document.documentElement.scrollHeight,
  scrollsSideways: document.documentElement.scrollWidth > innerWidth + 1,
  isBlank: !document.body?.innerText.trim() && ![...document.querySelectorAll('body *')].some((each) =>
    each.matches('img, svg, canvas, video, iframe, input, button') || (each.shadowRoot && each.offsetHeight > 0)),
})`;
export async function visit(tab, page, shotPrefix) {
  const result = { page, faults: [], blocked: [], shots: {} };
  if (tab.compiles) await inNewPage(tab, "desktop", (opened) => load(opened, tab.address + page)).catch(() => void 0);
  for (const viewport of Object.keys(VIEWPORTS)) {
    const faults = [];
    await inNewPage(tab, viewport, async (opened) => {
      listen(opened, tab, faults, result.blocked);
      result.status = await load(opened, tab.address + page);
      const end = tab.tidy(opened.url());
      if (end.replace(/\/?(#.*)?$/, "") !== encodeURI(page).replace(/\/?(#.*)?$/, "")) result.endedAt = end.replace(/\?.*/, "");
      const file = `${shotPrefix}-${viewport}.png`;
      faults.push(...await examine(opened, viewport, file, tab));
      result.shots[viewport] = path.basename(file);
    }).catch((error) => faults.push({ kind: "page", text: `it does not load: ${firstLine(tab.tidy(messageOf(error)))}` }));
    for (const fault of faults.slice(0, MAX_FAULTS)) merge(result.faults, fault, viewport);
  }
  const followsFromBlock = ({ kind, text }) => kind === "console" && result.blocked.some((host) => text.includes(host) || /Failed to fetch|Network ?Error/i.test(text));
  return { ...result, faults: result.faults.filter((fault) => !followsFromBlock(fault)), blocked: [...new Set(result.blocked)] };
}
async function inNewPage({ browser, storageState }, viewport, work) {
  const context = await browser.newContext({ viewport: VIEWPORTS[viewport], storageState, reducedMotion: "reduce" });
  const timer = setTimeout(() => void context.close({ reason: "the page hangs" }), 2 * LOAD_MS);
  try {
    return await work(await context.newPage());
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}
async function load(page, url) {
  const response = await page.goto(url, { timeout: LOAD_MS });
  await page.waitForLoadState("networkidle", { timeout: IDLE_MS }).catch(() => void 0);
  return response?.status();
}
function listen(page, { tidy }, faults, blocked) {
  const logged = (text) => faults.push({ kind: "console", text: firstLine(tidy(text)) });
  const failed = (method, address, why) => {
    const url = new URL(address);
    if (isOffline() && url.hostname && !LOCAL_HOSTS.includes(url.hostname)) blocked.push(url.hostname);
    else if (url.pathname !== "/favicon.ico" && why !== "net::ERR_ABORTED")
      faults.push({ kind: "request", text: `${method} ${oneLine(tidy(address.replace(/[?#].*/, "")), 200)} (${why})` });
  };
  page.on("pageerror", (error) => logged(`Uncaught ${error.name || "value"}: ${error.message}`));
  page.on("console", (message) => {
    if (["error", "assert"].includes(message.type()) && !message.text().startsWith("Failed to load resource")) logged(textOf(message));
  });
  page.on("requestfailed", (request) => failed(request.method(), request.url(), request.failure()?.errorText ?? "failed"));
  page.on("response", (response) => response.status() >= 400 && failed(response.request().method(), response.url(), response.status()));
  page.on("websocket", (socket) => {
    const { hostname } = new URL(socket.url());
    if (isOffline() && !LOCAL_HOSTS.includes(hostname)) blocked.push(hostname);
  });
}
async function examine(page, viewport, file, { tidy }) {
  const { height, scrollsSideways, isBlank } = await page.evaluate(MEASURE);
  const clip = { x: 0, y: 0, width: VIEWPORTS[viewport].width, height: Math.max(1, Math.min(height, MAX_SHOT_HEIGHT)) };
  await page.screenshot({ path: file, fullPage: true, clip, animations: "disabled", caret: "initial" });
  await page.evaluate(`${axeSource()};undefined`);
  const violations = (await page.evaluate(RUN_AXE)).flatMap(
    ({ id, help, nodes }) => nodes.map(({ target, html, any, all, none }) => {
      const fix = id === "color-contrast" || any.length < 2 ? [...any, ...all, ...none][0]?.message : void 0;
      return { kind: "accessibility", text: `${help} [${id}]`, element: target.join(" "), html: oneLine(tidy(html), 160), fix };
    })
  );
  return [
    ...isBlank ? [{ kind: "page", text: "it is blank" }] : [],
    ...scrollsSideways ? [{ kind: "accessibility", text: "The page must not scroll sideways [reflow]" }] : [],
    ...violations
  ];
}
function textOf(message) {
  const args = message.args().map(String);
  return /%[sdoc]/.test(args[0] ?? "") ? format(...args) : message.text();
}
function firstLine(text) {
  return oneLine(text.split(/\n\s*(?:at |Call log)/, 1)[0] ?? "", 300);
}
function merge(faults, fault, viewport) {
  const same = faults.find(({ text, element }) => steady(text) === steady(fault.text) && element === fault.element);
  if (same) same.viewports = [.../* @__PURE__ */ new Set([...same.viewports ?? [], viewport])];
  else faults.push({ ...fault, viewports: [viewport] });
}
