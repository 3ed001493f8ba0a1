// Generated from scripts/authoring/lint/command.ts by `npm run compile`. Do not edit.
// scripts/authoring/lint/command.ts
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { UsageError, action } from "../../shared/command.js";
import { importFrom } from "../../shared/commands.js";
import { tuneForShortRun } from "../../shared/v8-tuning.js";

// scripts/authoring/lint/profiles.ts
var PROFILES = ["claude-code", "agentskills"];

// scripts/authoring/lint/command.ts
var linter = () => importFrom("lint", "api");
var FORMATS = ["text", "json", "sarif", "github"];
var command = action({
  summary: "Find what silently breaks a plugin, skill, agent or marketplace",
  usage: "[PATH\u2026] [--format text|json|sarif|github] [--fix] [--all-docs] [--expand] [--profile claude-code|agentskills] [--since REF] [--online] [--max-warnings N] [--quiet] [--sarif FILE] [--config FILE] [--baseline FILE] [--update-baseline] [--rules]",
  options: {
    format: { type: "string", choices: FORMATS },
    fix: { type: "boolean" },
    "all-docs": { type: "boolean" },
    expand: { type: "boolean" },
    profile: { type: "string", choices: PROFILES },
    since: { type: "string" },
    online: { type: "boolean" },
    "max-warnings": { type: "string" },
    quiet: { type: "boolean" },
    sarif: { type: "string" },
    config: { type: "string" },
    baseline: { type: "string" },
    "update-baseline": { type: "boolean" },
    rules: { type: "boolean" }
  },
  positionals: [0, Infinity],
  preApproved: ({ options }) => !options.fix && !options.online && !options["update-baseline"] && options.sarif === void 0,
  async run({ options, positionals, cwd }) {
    if (options.rules) return listRules();
    const {
      format = "text",
      "max-warnings": limit,
      "update-baseline": updateBaseline,
      "all-docs": allDocs,
      expand,
      quiet,
      sarif,
      ...rest
    } = options;
    if (limit !== void 0 && !/^\d+$/.test(limit)) throw new UsageError(`--max-warnings takes a whole number; not "${limit}".`);
    const { lint } = await linter();
    tuneForShortRun();
    const result = await lint(positionals.length > 0 ? positionals : ["."], { ...rest, updateBaseline, allDocs, cwd });
    const shown = quiet ? { ...result, findings: result.findings.filter(({ severity }) => severity === "error") } : result;
    if (sarif !== void 0) writeAtomic(path.resolve(cwd, sarif), `${await render(shown, "sarif")}
`);
    const hasTooMany = result.summary.warnings > Number(limit ?? Infinity);
    const note = hasTooMany && (format === "text" || format === "github") ? ` That is more than --max-warnings ${limit}.` : "";
    return { text: await render(shown, format, expand) + note, json: shown, exitCode: result.summary.errors > 0 || hasTooMany ? 1 : 0 };
  }
});
async function render(result, format, expanded = false) {
  const { asAnnotations, asSarif, asText, wantsColour } = await linter();
  if (format === "text") return asText(result, { coloured: wantsColour(process.env, process.stdout.isTTY), expanded });
  if (format === "github") return asAnnotations(result);
  return JSON.stringify(format === "json" ? result : asSarif(result), null, 2);
}
async function listRules() {
  const { RULES } = await linter();
  const rules = RULES.map(({ id, severity, description }) => ({ id, severity, description }));
  return { text: rules.map(({ id, severity, description }) => `${id} (${severity}): ${description}`).join("\n"), json: { rules } };
}
export {
  command
};
