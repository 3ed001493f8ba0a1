// Generated from scripts/project/runners/jest-like.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { relativePath } from "../../shared/workspace.js";
import { failure } from "./results.js";
import { without } from "./runner.js";
const resultsFile = (dir) => path.join(dir, "results.json");
const literalGlob = (file) => file.replace(/[()[\]{}*?!]/g, "[$&]");
export const vitest = {
  coverageName: "coverage/lcov.info",
  argv(command, { dir, measure }) {
    const argv = without(
      command,
      /^--(reporter|outputFile(\.\w+)?|bail)$/,
      /^(--watch|-w|--ui|--run|--coverage(\.\w+)?|--update|-u|watch|dev)$/
    );
    const coverage = measure && [
      "--coverage.enabled",
      "--coverage.reporter=lcovonly",
      "--coverage.reportOnFailure",
      `--coverage.reportsDirectory=${path.join(dir, "coverage")}`,
      ...measure.map((file) => `--coverage.include=${literalGlob(file)}`)
    ];
    return [...argv, "--run", "--reporter=default", "--reporter=json", `--outputFile.json=${resultsFile(dir)}`, ...coverage ?? []];
  },
  read: (_, context) => readReport(context)
};
export const jest = {
  coverageName: "coverage/lcov.info",
  argv(command, { dir, measure }) {
    const argv = without(
      command,
      /^--(outputFile|coverageDirectory|coverageReporters)$/,
      /^(--watch(All)?|--coverage|--json|--bail|--updateSnapshot|-u)$/
    );
    const coverage = measure && [
      "--coverage",
      "--coverageReporters=lcovonly",
      `--coverageDirectory=${path.join(dir, "coverage")}`,
      ...measure.map((file) => `--collectCoverageFrom=${literalGlob(file)}`)
    ];
    return [...argv, "--ci", "--json", `--outputFile=${resultsFile(dir)}`, "--passWithNoTests", ...coverage ?? ["--coverage=false"]];
  },
  read: (_, context) => readReport(context)
};
function readReport({ root, dir }) {
  if (!fs.existsSync(resultsFile(dir))) return void 0;
  const { testResults } = JSON.parse(fs.readFileSync(resultsFile(dir), "utf8"));
  const results = { cases: [], loadErrors: [] };
  for (const suite of testResults) {
    const file = relativePath(fs.realpathSync(root), suite.name);
    const cases = suite.assertionResults.map(({ ancestorTitles, title, status, failureMessages }) => ({
      id: [file, ...ancestorTitles.filter((group) => group && group !== file), title].join(" > "),
      name: title,
      file,
      ...status === "failed" ? failure(stripVTControlCharacters((failureMessages ?? []).join("\n"))) : { status: status === "passed" ? "passed" : "skipped" }
    }));
    results.cases.push(...cases);
    if (suite.status === "failed" && !suite.assertionResults.some(({ status }) => status === "failed")) {
      results.loadErrors.push({
        where: file,
        message: stripVTControlCharacters(suite.message ?? "").trim().slice(0, 2e3)
      });
    }
  }
  return results;
}
