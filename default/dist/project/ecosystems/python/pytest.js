// Generated from scripts/project/ecosystems/python/pytest.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { readJunit, reportFiles } from "../../runners/junit.js";
import { indexOfProgram, projectPath, withFiles, without } from "../../runners/runner.js";
import { coveragePy, coverageSettings, measured } from "./coverage.js";
import { missingModules } from "./environment.js";
export const pytest = {
  starts: (command) => indexOfProgram(command, "pytest", "py.test") >= 0,
  holdsTests: (file) => /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/.test(file),
  async argv(command, context) {
    const { cwd, dir, measure, only } = context;
    const own = without(command, /^--(junit-?xml|maxfail|cov-report|cov-fail-under|tb)$/, /^(-x|--exitfirst)$/);
    const names = only?.names?.every((name) => /^\w+$/.test(name)) ? ["-k", only.names.join(" or ")] : [];
    const argv = [
      ...withFiles(own, indexOfProgram(own, "pytest", "py.test"), /^(-[ckmp]|--(rootdir|ignore|deselect|cov|cov-config))$/, context),
      ...[
        `--junitxml=${path.join(dir, "junit.xml")}`,
        "--tb=short",
        "--color=no",
        "--maxfail=0",
        "--continue-on-collection-errors",
        ...names
      ],
      // The older family names each test's file, from the root folder.
      ...["-o", "junit_family=xunit1", "-o", `cache_dir=${path.join(dir, "cache")}`, `--rootdir=${cwd}`]
    ];
    const data = `COVERAGE_FILE=${path.join(dir, "coverage.data")}`;
    if (!measure) return [data, ...argv];
    if ((await missingModules(command, cwd, ["coverage", "pytest_cov"])).includes("pytest_cov")) return [data, ...measured(argv, context)];
    const report = `--cov-report=xml:${path.join(dir, "coverage.xml")}`;
    return [data, ...argv, "--cov", `--cov-config=${coverageSettings(context)}`, "--cov-fail-under=0", report];
  },
  async read({ output }, context) {
    const conftest = /^ImportError while loading conftest '(.+)'/m.exec(output)?.[1];
    if (conftest) return { cases: [], loadErrors: [{ where: projectPath(context, conftest), message: output }] };
    return readJunit(context, reportFiles(path.join(context.dir, "junit.xml")));
  },
  ...coveragePy
};
