// Playwright and axe are large, and most projects need neither. So they are installed on demand, and the browser is the user's own.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import { Refusal, messageOf } from '../../shared/errors.js';
import { isOffline, pluginRoot } from '../../shared/install.js';
import { isFile } from '../../shared/is-file.js';
import { oneLine } from '../../shared/markdown.js';
import { findProgram } from '../../shared/process.js';

export const TOOLS_DIR: string = path.join(pluginRoot, 'browser');
export const LOCAL_HOSTS = ['127.0.0.1', 'localhost', '[::1]'];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chrome', 'msedge'];
const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync', 'lcd-text'].map((name) => `--disable-${name}`);
/** The resolver sees every connection, also a redirect, a worker's, a WebSocket and one to a bare address. A proxy would bypass it. */
const OFFLINE = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ::1',
  '--no-proxy-server',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
];

const installed = (file: string): string => path.join(TOOLS_DIR, 'node_modules', file);
const chromium = (): BrowserType => (createRequire(import.meta.url)(installed('playwright-core')) as { chromium: BrowserType }).chromium;

export const hasTools = (): boolean => ['playwright-core/index.js', 'axe-core/axe.min.js'].every((file) => isFile(installed(file)));
export const axeSource = (): string => fs.readFileSync(installed('axe-core/axe.min.js'), 'utf8');

export function findBrowser(): string | undefined {
  const { CHROMIUM_PATH: chosen, PROGRAMFILES, 'PROGRAMFILES(X86)': programsX86, LOCALAPPDATA } = process.env;
  if (chosen) return isFile(chosen) ? chosen : undefined;
  const usual = [
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, programsX86, LOCALAPPDATA].flatMap((dir) =>
      dir ? ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((file) => path.join(dir, file)) : [],
    ),
  ];
  const found = NAMES.map((name) => findProgram(name)).find(Boolean) ?? usual.find(isFile);
  return found ?? (hasTools() ? [chromium().executablePath()].find(isFile) : undefined);
}

/** What to install before a page can be opened. */
export function whyNoBrowser(): string | undefined {
  const lacks = [
    !hasTools() && 'Run `ring browser install`, which adds playwright-core and axe-core to Ring, and nothing to the project.',
    !findBrowser() &&
      (process.env.CHROMIUM_PATH
        ? `CHROMIUM_PATH names ${process.env.CHROMIUM_PATH}, which is not a file. Point it at Chrome, Edge or Chromium.`
        : 'Install Chrome, Edge or Chromium (on Debian, `apt-get install chromium`), or set CHROMIUM_PATH to one.'),
  ].filter(Boolean);
  return lacks.length > 0 ? `Ring cannot open a browser yet. ${lacks.join(' ')}` : undefined;
}

export async function withBrowser<T>(work: (browser: Browser) => Promise<T>): Promise<T> {
  const lack = whyNoBrowser();
  if (lack) throw new Refusal(lack);
  const executablePath = findBrowser();
  const browser = await chromium()
    .launch({ executablePath, args: [...QUIET, ...(isOffline() ? OFFLINE : [])] })
    .catch((error: unknown) => {
      throw new Refusal(`${executablePath} does not start. CHROMIUM_PATH can name another browser. ${oneLine(messageOf(error), 300)}`);
    });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
