// Generated from scripts/project/ecosystems/python/coverage.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { runProjectCommand } from "../../project-command.js";
import { coverageIn } from "../../runners/coverage-formats.js";
import { Folder } from "../ecosystem.js";
import { installer, missingModules, splitPython } from "./environment.js";
export function coverageSettings({ cwd, dir, measure = [] }) {
  const file = path.join(dir, "coveragerc");
  const included = measure.map((name) => `  ${path.resolve(fs.realpathSync(cwd), name).replace(/[[\]]/g, "?")}
`).join("");
  const settings = `[run]
disable_warnings = include-ignored, no-data-collected
data_file = ${path.join(dir, "coverage.data")}
include =
${included || "  none\n"}`;
  fs.writeFileSync(file, settings.replaceAll("$", "$$$$"));
  return file;
}
export function measured(command, context) {
  const parts = splitPython(command);
  if (!context.measure || !parts) return command;
  const [python, args] = parts;
  const start = args.findIndex((arg, at) => arg === "-m" || !arg.startsWith("-") && !/^-[WX]$/.test(args[at - 1] ?? ""));
  return [...python, ...args.slice(0, start), "-m", "coverage", "run", `--rcfile=${coverageSettings(context)}`, ...args.slice(start)];
}
export const coveragePy = {
  async coverage(context) {
    const { cwd, dir, plan } = context;
    const [python] = splitPython(plan.command) ?? [];
    const report = path.join(dir, "coverage.xml");
    if (python && !fs.existsSync(report))
      await runProjectCommand(cwd, [...python, "-m", "coverage", "xml", "-i", `--rcfile=${coverageSettings(context)}`, "-o", report], 120);
    return await coverageIn("coverage.xml")(context) ?? (fs.existsSync(path.join(dir, "coverage.data")) ? /* @__PURE__ */ new Map() : void 0);
  },
  async lacksCoverage({ command }, { cwd }, mayRun) {
    const [missing] = await missingModules(command, cwd, ["coverage", "pytest_cov"], mayRun);
    return missing === "coverage" ? { problem: "Coverage needs coverage.py.", cure: `${installer(new Folder(cwd, ".")).one} coverage` } : void 0;
  }
};
