// Generated from scripts/project/ecosystems/node/bun.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { coverageIn } from "../../runners/coverage-formats.js";
import { readJunit, reportFiles } from "../../runners/junit.js";
import { anyOf, indexOfProgram, projectPath, withFiles, without } from "../../runners/runner.js";
import { holdsTests } from "./test-files.js";
export const bun = {
  starts: (command) => indexOfProgram(command, "bun") >= 0 && command[indexOfProgram(command, "bun") + 1] === "test",
  holdsTests: (file) => holdsTests(file) && /[._](test|spec)\.\w+$/.test(file),
  argv(command, context) {
    const { dir, measure, only } = context;
    const own = without(command, /^--(reporter(-outfile)?|coverage-(dir|reporter))$/, /^(-u|--(watch|bail|coverage|update-snapshots))$/);
    return [
      ...withFiles(own, own.indexOf("test"), /^(-r|--(preload|config|env-file))$/, context),
      ...["--reporter=junit", `--reporter-outfile=${path.join(dir, "junit.xml")}`],
      ...only?.names ? [`--test-name-pattern=${anyOf(only.names)}$`] : [],
      ...measure ? ["--coverage", "--coverage-reporter=lcov", `--coverage-dir=${dir}`] : []
    ];
  },
  async read({ output }, context) {
    const results = await readJunit(context, reportFiles(path.join(context.dir, "junit.xml")));
    const cases = results?.cases.filter(({ name }) => name !== "(unhandled error)") ?? [];
    const outside = output.split(/^(?:::group::)?(?=\S.*\.[cm]?[jt]sx?:$)/m).flatMap((section) => {
      const message = /^# Unhandled error between tests\n-+\n([^]*?)\n-{10}/m.exec(section)?.[1];
      const where = projectPath(context, section.slice(0, section.indexOf(":\n")));
      return message ? [{ where, message: /^(error|\w+Error): [^]*/m.exec(message)?.[0] ?? message }] : [];
    });
    if (!results && outside.length === 0 && !/No tests found|did not match any test files/.test(output)) return void 0;
    const ranTests = ({ where }) => cases.some(({ file }) => file === where);
    return {
      cases,
      loadErrors: [...results?.loadErrors ?? [], ...outside.filter((error) => !ranTests(error))],
      crashes: outside.filter(ranTests)
    };
  },
  coverage: coverageIn("lcov.info")
};
