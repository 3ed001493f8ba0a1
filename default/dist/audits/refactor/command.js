// Generated from scripts/audits/refactor/command.ts by `npm run compile`. Do not edit.
import { UsageError, action } from "../../shared/command.js";
import { fetchesStandards } from "../../standards/fetches-standards.js";
const start = action({
  summary: "Share out the sections of the standards that apply, and hand out the briefs of the explorers",
  usage: "[DIR] [--name NAME] [--section ID]... [--fresh]",
  options: { name: { type: "string" }, section: { type: "string", multiple: true }, fresh: { type: "boolean" } },
  positionals: [0, 1],
  preApproved: ({ cwd }) => !fetchesStandards(cwd),
  async run({ positionals: [dir], options: { name, section = [], fresh }, cwd }) {
    if (name !== void 0 && !/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u.test(name)) {
      throw new UsageError(`--name becomes a folder: use up to 64 letters, digits, "-" and "_"; not "${name}".`);
    }
    return (await import("./start.js")).startRefactor(cwd, dir, { name, only: section, fresh });
  }
});
const next = action({
  summary: "Take in the answers, and hand out more briefs or write the report and the task file",
  preApproved: true,
  run: async ({ cwd }) => (await import("./progress.js")).resume(cwd, {})
});
const report = action({
  summary: "Write the report and the task file now, with unanswered sections marked as not checked",
  preApproved: true,
  run: async ({ cwd }) => (await import("./progress.js")).resume(cwd, { finish: true })
});
export const command = { summary: "Audit a codebase against the standards that apply to it", subcommands: { start, next, report } };
