// Generated from scripts/evidence/browser/tools.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire } from "node:module";
import path from "node:path";
import { Refusal, messageOf } from "../../shared/errors.js";
import { isOffline, pluginRoot } from "../../shared/install.js";
import { isFile } from "../../shared/is-file.js";
import { oneLine } from "../../shared/markdown.js";
import { findProgram } from "../../shared/process.js";
export const TOOLS_DIR = path.join(pluginRoot, "browser");
export const LOCAL_HOSTS = ["127.0.0.1", "localhost", "[::1]"];
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome", "msedge"];
const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync", "lcd-text"].map((name) => `--disable-${name}`);
const OFFLINE = [
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ::1",
  "--no-proxy-server",
  "--force-webrtc-ip-handling-policy=disable_non_proxied_udp"
];
const installed = (file) => path.join(TOOLS_DIR, "node_modules", file);
const chromium = () => createRequire(import.meta.url)(installed("playwright-core")).chromium;
export const hasTools = () => ["playwright-core/index.js", "axe-core/axe.min.js"].every((file) => isFile(installed(file)));
export const axeSource = () => fs.readFileSync(installed("axe-core/axe.min.js"), "utf8");
export function findBrowser() {
  const { CHROMIUM_PATH: chosen, PROGRAMFILES, "PROGRAMFILES(X86)": programsX86, LOCALAPPDATA } = process.env;
  if (chosen) return isFile(chosen) ? chosen : void 0;
  const usual = [
    ...["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, programsX86, LOCALAPPDATA].flatMap(
      (dir) => dir ? ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((file) => path.join(dir, file)) : []
    )
  ];
  const found = NAMES.map((name) => findProgram(name)).find(Boolean) ?? usual.find(isFile);
  return found ?? (hasTools() ? [chromium().executablePath()].find(isFile) : void 0);
}
export function whyNoBrowser() {
  const lacks = [
    !hasTools() && "Run `ring browser install`, which adds playwright-core and axe-core to Ring, and nothing to the project.",
    !findBrowser() && (process.env.CHROMIUM_PATH ? `CHROMIUM_PATH names ${process.env.CHROMIUM_PATH}, which is not a file. Point it at Chrome, Edge or Chromium.` : "Install Chrome, Edge or Chromium (on Debian, `apt-get install chromium`), or set CHROMIUM_PATH to one.")
  ].filter(Boolean);
  return lacks.length > 0 ? `Ring cannot open a browser yet. ${lacks.join(" ")}` : void 0;
}
export async function withBrowser(work) {
  const lack = whyNoBrowser();
  if (lack) throw new Refusal(lack);
  const executablePath = findBrowser();
  const browser = await chromium().launch({ executablePath, args: [...QUIET, ...isOffline() ? OFFLINE : []] }).catch((error) => {
    throw new Refusal(`${executablePath} does not start. CHROMIUM_PATH can name another browser. ${oneLine(messageOf(error), 300)}`);
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
