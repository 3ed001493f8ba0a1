// Generated from scripts/project/ecosystems/node/playwright.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { anyOf, indexOfProgram, projectPath, withFiles, without } from "../../runners/runner.js";
import { holdsTests } from "./test-files.js";
const NO_BROWSER_OR_SERVER = /^Error: browserType\.launch|net::ERR_CONNECTION_REFUSED|Cannot navigate to invalid URL/;
const ASSERTS = /^Error: (\S+: )?expect[.(]|^(Timeout)?Error: locator\.|^Test timeout of \d+ms exceeded\./;
const reportOf = ({ dir }) => path.join(dir, "results.json");
const textOf = ({ stack, message }) => stripVTControlCharacters(stack ?? message ?? "");
export const playwright = {
  starts: (command) => indexOfProgram(command, "playwright") >= 0 && command.includes("test"),
  holdsTests,
  argv(command, context) {
    const own = without(command, /^--(reporter|output|retries|max-failures)$/, /^(-x|-u|--(ui|headed|debug|update-snapshots))$/);
    const names = own.some((arg) => /^(-g|--grep)$|^--grep=/.test(arg)) ? void 0 : context.only?.names;
    const only = context.only && { files: context.only.files.map((file) => anyOf([file])) };
    return [
      `PLAYWRIGHT_JSON_OUTPUT_NAME=${reportOf(context)}`,
      ...withFiles(own, own.indexOf("test"), /^(-c|--(config|tsconfig|project))$/, { ...context, only }),
      ...["--reporter=list,json", "--retries=0", `--output=${path.join(context.dir, "output")}`],
      ...names ? ["--grep", anyOf(names)] : []
    ];
  },
  read(_, context) {
    if (!fs.existsSync(reportOf(context))) return void 0;
    const report = JSON.parse(fs.readFileSync(reportOf(context), "utf8"));
    const casesOf = ({ specs, suites = [] }, groups) => [
      ...specs.flatMap(
        ({ title: name, file: source, tests }) => tests.map(({ projectName, status, results }) => {
          const file = projectPath(context, path.resolve(report.config.rootDir, source));
          const test = { id: [file, projectName, ...groups, name].filter(Boolean).join(" > "), name, file };
          if (status !== "unexpected") return { ...test, status: status === "skipped" ? "skipped" : "passed" };
          const { error = {}, errors = [] } = results.at(-1) ?? {};
          const message = [error, ...errors.slice(1)].map(textOf).join("\n").trim() || "It was expected to fail, and passed.";
          return { ...test, message, status: NO_BROWSER_OR_SERVER.test(message) ? "broken" : "failed", asserted: ASSERTS.test(message) };
        })
      ),
      ...suites.flatMap((suite) => casesOf(suite, [...groups, suite.title]))
    ];
    const loadErrors = report.errors.filter(({ message }) => !message?.includes("No tests found")).map((error) => {
      const file = error.location?.file ?? /(?:imported from |^- )(\S.*)$/m.exec(error.message ?? "")?.[1];
      return { where: projectPath(context, file ?? "."), message: textOf(error) };
    });
    return { cases: report.suites.flatMap((suite) => casesOf(suite, [])), loadErrors };
  }
};
