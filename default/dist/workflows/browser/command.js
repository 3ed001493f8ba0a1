// Generated from scripts/workflows/browser/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
const check = action({
  summary: "Start the app, open its pages, and list the problems that are new since HEAD or --base. --all lists every problem",
  usage: "[/PAGE\u2026] [--base REF | --all] [--dir DIR]",
  options: { base: { type: "string" }, all: { type: "boolean" }, dir: { type: "string" } },
  positionals: [0, 50],
  run: async ({ cwd, options, positionals }) => (await import("./check.js")).checkPages(cwd, positionals, options)
});
const install = action({
  summary: "Install playwright-core and axe-core for Ring, and look for a browser",
  run: async () => (await import("./install.js")).installTools()
});
export const command = { summary: "Check an app's pages in a real browser", subcommands: { check, install } };
