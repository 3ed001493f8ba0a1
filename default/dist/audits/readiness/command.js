// Generated from scripts/audits/readiness/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
const start = action({
  summary: "Divide the dimensions among explorers, and hand out their briefs",
  usage: "[DIR] [--name NAME] [--dimensions FILE] [--fresh]",
  options: { name: { type: "string" }, dimensions: { type: "string" }, fresh: { type: "boolean" } },
  positionals: [0, 1],
  preApproved: true,
  run: async ({ positionals: [dir], options, cwd }) => (await import("./start.js")).startReadiness(cwd, dir, options)
});
const next = action({
  summary: "Collect the answers, and hand out more briefs or write the page and the task file",
  preApproved: true,
  run: async ({ cwd }) => (await import("./progress.js")).resume(cwd, {})
});
const report = action({
  summary: "Write the page and the task file now, with unanswered dimensions marked as not checked",
  preApproved: true,
  run: async ({ cwd }) => (await import("./progress.js")).resume(cwd, { finish: true })
});
export const command = { summary: "Audit whether a service is ready for production", subcommands: { start, next, report } };
