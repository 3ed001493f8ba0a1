// Generated from scripts/project/ecosystems/node/mocha.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { unloaded } from "../../runners/failures.js";
import { anyOf, indexOfProgram, projectPath, withFiles, without } from "../../runners/runner.js";
import { holdsTests } from "./test-files.js";
import { v8Coverage, v8Variables } from "./v8-coverage.js";
const PROGRAMS = ["mocha", "_mocha", "ts-mocha"];
const TAKES_PATH = /^(-[rp]|--(require|file|config|opts|package|ignore|exclude|import|loader|project|compilers))$/;
export const mocha = {
  starts: (command) => indexOfProgram(command, ...PROGRAMS) >= 0,
  holdsTests,
  argv(command, context) {
    const own = without(command, /^(-[RO]|--reporter(-options?)?)$/, /^(-b|--bail|-w|--watch)$/);
    const names = context.only?.names && !own.some((arg) => /^(-[gfi]|--(f?grep|invert))\b/.test(arg)) ? context.only.names : void 0;
    return [
      ...v8Variables(context),
      ...withFiles(own, indexOfProgram(own, ...PROGRAMS), TAKES_PATH, context),
      // One word each: a config file that reads the command line would take a loose value for a test file.
      ...["--reporter=json", `--reporter-options=output=${path.join(context.dir, "results.json")}`],
      ...names ? [`--grep=${anyOf(names)}$`] : []
    ];
  },
  read({ stdout, stderr, output }, context) {
    const file = path.join(context.dir, "results.json");
    const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : /\{\n {2}"stats": [^]*\n\}/.exec(stdout)?.[0];
    if (text === void 0) return /No test files found/.test(stderr) ? { cases: [], loadErrors: [] } : unloaded(output, context);
    const report = JSON.parse(text);
    const results = { cases: [], loadErrors: [], crashes: [] };
    const add = ({ title, fullTitle, file: source, err }, status) => {
      const where = projectPath(context, source ?? ".");
      const message = status === "failed" ? err?.stack || err?.message || "Failed" : void 0;
      const [, hook, guarded] = /^"(before|after) (?:each|all)" hook(?:.*? for "(.*)"$)?/s.exec(title) ?? [];
      if (hook === "before" && !guarded) results.loadErrors.push({ where, message: message ?? "" });
      else if (hook === "after" || title === "Uncaught error outside test suite") results.crashes.push({ where, message: message ?? "" });
      else {
        const name = guarded ?? title;
        const id = [source && where, fullTitle.slice(0, -title.length).trim(), name].filter(Boolean).join(" > ");
        results.cases.push({ id, name, file: source && where, status: hook ? "broken" : status, message });
      }
    };
    for (const test of report.passes) add(test, "passed");
    for (const test of report.failures) add(test, "failed");
    for (const test of report.pending) add(test, "skipped");
    return { ...results, output: [output, ...report.failures.map(({ fullTitle, err }) => `${fullTitle}
${err?.stack}`)].join("\n") };
  },
  coverage: v8Coverage
};
