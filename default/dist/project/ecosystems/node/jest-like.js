// Generated from scripts/project/ecosystems/node/jest-like.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { writeAtomic } from "../../../shared/atomic-file.js";
import { pluginRoot } from "../../../shared/install.js";
import { coverageIn } from "../../runners/coverage-formats.js";
import { anyOf, indexOfProgram, projectPath, withFiles, without } from "../../runners/runner.js";
import { Folder } from "../ecosystem.js";
import { adding, declaredIn } from "./manifest.js";
import { holdsTests } from "./test-files.js";
import { v8Coverage, v8Folder } from "./v8-coverage.js";
const PROVIDER = path.join(pluginRoot, "dist", "project", "ecosystems", "node", "vitest-coverage.js");
const TAKES_PATH = /^(-[cr]|--(config|root|rootDir|dir|workspace|project|projects|exclude|env|environment|setupFiles\w*|testPathIgnorePatterns))$/;
const resultsFile = (dir) => path.join(dir, "results.json");
const literalGlob = (file) => file.replace(/[()[\]{}*?!]/g, "[$&]");
const byName = ({ only }) => only?.names ? [`--testNamePattern=${anyOf(only.names)}$`] : [];
export const vitest = {
  starts: (command) => indexOfProgram(command, "vitest") >= 0,
  holdsTests,
  argv(command, context) {
    const { cwd, dir, measure, plan } = context;
    const own = without(
      command,
      /^--(reporter|outputFile(\.\w+)?|bail|coverage\.(provider|reporter|include|exclude))$/,
      /^(--watch|-w|--ui|--run|--coverage(\.\w+)?|--update|-u|watch|dev)$/
    );
    const argv = withFiles(own, indexOfProgram(own, "vitest"), TAKES_PATH, context);
    const reporters = ["--run", "--reporter=default", "--reporter=json", `--outputFile.json=${resultsFile(dir)}`, ...byName(context)];
    if (!measure) return [...argv, ...reporters, `--coverage.enabled=${plan.coverage_file !== void 0}`];
    const provider = runsOutsideNode(cwd) && ownProvider(cwd);
    if (provider) {
      const options = [
        "enabled",
        `provider=${provider}`,
        "reporter=lcovonly",
        "reportOnFailure",
        `reportsDirectory=${path.join(dir, "coverage")}`
      ];
      const included = measure.map((file) => `include=${literalGlob(file)}`);
      return [...argv, ...reporters, ...[...options, ...included].map((option) => `--coverage.${option}`)];
    }
    const settings = JSON.stringify({ folder: v8Folder(context), files: measure.map((file) => path.resolve(fs.realpathSync(cwd), file)) });
    const coverage = ["enabled", "provider=custom", `customProviderModule=${placeProvider(cwd)}`].map((option) => `--coverage.${option}`);
    return [`RING_COVERAGE=${settings}`, ...argv, ...reporters, ...coverage];
  },
  read({ output }, context) {
    const results = readReport(context);
    const unhandled = /⎯ Unhandled Errors? ⎯+\n([^]*)/.exec(output)?.[1];
    return results && { ...results, crashes: unhandled ? [{ where: projectPath(context, "."), message: unhandled.slice(0, 1500) }] : [] };
  },
  coverage: (context) => v8Coverage(context) ?? coverageIn("coverage/lcov.info")(context),
  lacksCoverage: (_, { cwd }) => runsOutsideNode(cwd) && !ownProvider(cwd) ? {
    problem: "Tests that run outside Node need Vitest's own coverage.",
    cure: adding(new Folder(cwd, "."), ["@vitest/coverage-istanbul"])
  } : void 0
};
function placeProvider(cwd) {
  const file = path.join(cwd, "node_modules", ".cache", "ring", "coverage.mjs");
  writeAtomic(file, fs.readFileSync(PROVIDER, "utf8"));
  return file;
}
function runsOutsideNode(cwd) {
  return declaredIn(new Folder(cwd, ".")).some((name) => /^@vitest\/browser|vitest-pool-workers/.test(name));
}
function ownProvider(cwd) {
  const above = new Folder(cwd, ".").upwards();
  return ["istanbul", "v8"].find((name) => above.some((each) => each.has(`node_modules/@vitest/coverage-${name}/package.json`)));
}
const JEST = ["jest", "react-scripts", "craco", "react-app-rewired"];
export const jest = {
  starts: (command) => indexOfProgram(command, "jest") >= 0 || indexOfProgram(command, ...JEST) >= 0 && command.includes("test"),
  holdsTests,
  argv(command, context) {
    const { dir, measure, only } = context;
    const own = without(
      command,
      /^--(outputFile|coverageDirectory|coverageReporters)$/,
      /^(--watch(All)?|--coverage|--json|--bail|--updateSnapshot|-u|--onlyChanged|-o)$/
    );
    const start = indexOfProgram(own, "jest") >= 0 ? indexOfProgram(own, "jest") : own.indexOf("test");
    const patterns = only && { files: [] };
    const paths = only ? ["--ci", ...only.files.map((file) => `${anyOf([file])}$`)] : ["--ci"];
    const coverage = measure && [
      ...["--coverage", "--coverageReporters=lcovonly", `--coverageDirectory=${path.join(dir, "coverage")}`, "--coverageThreshold={}"],
      // Globs start at Jest's root folder, which may lie below the package's.
      ...measure.map((file) => `--collectCoverageFrom=**/${literalGlob(path.posix.basename(file))}`)
    ];
    return [
      ...withFiles(own, start, TAKES_PATH, { ...context, only: patterns }),
      ...[...paths, "--json", `--outputFile=${resultsFile(dir)}`, "--passWithNoTests", ...byName(context)],
      ...coverage ?? [`--coverage=${context.plan.coverage_file !== void 0}`]
    ];
  },
  read: (_, context) => readReport(context),
  coverage: coverageIn("coverage/lcov.info")
};
function readReport(context) {
  if (!fs.existsSync(resultsFile(context.dir))) return void 0;
  const { testResults } = JSON.parse(fs.readFileSync(resultsFile(context.dir), "utf8"));
  const results = { cases: [], loadErrors: [] };
  for (const suite of testResults) {
    const file = projectPath(context, suite.name);
    const cases = suite.assertionResults.map(({ ancestorTitles, title, status, failureMessages }) => ({
      id: [file, ...ancestorTitles.filter((group) => group && !(/\.[cm]?[jt]sx?$/.test(group) && file.endsWith(group))), title].join(" > "),
      name: title,
      file,
      ...status === "failed" ? { status, message: stripVTControlCharacters((failureMessages ?? []).join("\n")) } : { status: status === "passed" ? "passed" : "skipped" }
    }));
    results.cases.push(...cases);
    if (suite.status === "failed" && !suite.assertionResults.some(({ status }) => status === "failed"))
      results.loadErrors.push({ where: file, message: stripVTControlCharacters(suite.message ?? "") });
  }
  return results;
}
