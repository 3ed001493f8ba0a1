// Generated from scripts/workflows/verify/command.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { UsageError, action } from "../../shared/command.js";
import { projectRoot } from "../../shared/workspace.js";
const DEFAULT_BUDGET_SECONDS = 300;
export const command = action({
  summary: "Show whether a branch's tests test its change",
  usage: "[--base REF] [--refactor] [--budget SECONDS] [--no-mutants] [--min-coverage PERCENT] [--min-killed PERCENT] [--strict] [--format text|json|sarif|github|markdown] [--sarif FILE]",
  options: {
    base: { type: "string" },
    refactor: { type: "boolean" },
    budget: { type: "string" },
    "no-mutants": { type: "boolean" },
    "min-coverage": { type: "string" },
    "min-killed": { type: "string" },
    strict: { type: "boolean" },
    format: { type: "string", choices: ["text", "json", "sarif", "github", "markdown"] },
    sarif: { type: "string" }
  },
  async run({ options, cwd }) {
    const amount = (name, most) => {
      const value = options[name];
      if (value === void 0) return void 0;
      if (!/^\d+(\.\d+)?$/.test(value) || Number(value) > most)
        throw new UsageError(`--${name} takes a number from 0 to ${most}; not "${value}".`);
      return Number(value);
    };
    const settings = {
      base: options.base,
      refactor: options.refactor === true,
      mutants: !options["no-mutants"],
      budgetSeconds: amount("budget", 86400) ?? DEFAULT_BUDGET_SECONDS,
      minCoverage: amount("min-coverage", 100),
      minKilled: amount("min-killed", 100)
    };
    (await import("../../shared/v8-tuning.js")).tuneForShortRun();
    const root = projectRoot(cwd);
    const report = await (await import("./verify.js")).verify(root, settings);
    const [{ asText, asMarkdown }, { asAnnotations, asSarif }] = await Promise.all([import("./text.js"), import("./findings.js")]);
    const { format = "text", sarif } = options;
    if (sarif !== void 0) writeJson(path.resolve(cwd, sarif), asSarif(root, report));
    if (format === "github" && process.env.GITHUB_STEP_SUMMARY)
      fs.appendFileSync(process.env.GITHUB_STEP_SUMMARY, `${asMarkdown(report)}
`);
    const text = {
      text: () => asText(report),
      markdown: () => asMarkdown(report),
      github: () => asAnnotations(root, report),
      json: () => JSON.stringify(report, null, 2),
      sarif: () => JSON.stringify(asSarif(root, report), null, 2)
    }[format]();
    return { text, json: report, exitCode: report.verdict === "fail" || options.strict && report.verdict !== "pass" ? 1 : 0 };
  }
});
