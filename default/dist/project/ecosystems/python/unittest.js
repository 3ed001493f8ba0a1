// Generated from scripts/project/ecosystems/python/unittest.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { pluginRoot } from "../../../shared/install.js";
import { errorFirst } from "../../runners/failures.js";
import { indexOfProgram, projectPath, readLines, without } from "../../runners/runner.js";
import { coveragePy, measured } from "./coverage.js";
import { splitPython } from "./environment.js";
const resultsFile = ({ dir }) => path.join(dir, "results.jsonl");
const shared = {
  holdsTests: (file) => /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/.test(file),
  read({ output }, context) {
    const noted = readLines(resultsFile(context));
    if (!noted || noted.length === 0 && !/^(Ran|Found) 0 test/m.test(output)) return void 0;
    const results = { cases: [], loadErrors: [] };
    for (const { status, module, group, name, file: source, message: trace } of noted) {
      const message = trace && errorFirst(trace);
      if (module.startsWith("unittest.")) {
        const frames = [...(trace ?? "").matchAll(/File "(.+)", line/g)].map(([, file2 = ""]) => projectPath(context, file2));
        const where = frames.find((file2) => !file2.startsWith("../") && !file2.includes("site-packages/")) ?? name;
        if (message) results.loadErrors.push({ where, message });
        continue;
      }
      const file = source ? projectPath(context, source) : void 0;
      const id = [file ?? module, group, name].join(" > ");
      if (results.cases.at(-1)?.id !== id) results.cases.push({ id, name, file, status, message });
    }
    return results;
  },
  ...coveragePy
};
export const unittest = {
  ...shared,
  starts: (command) => command.includes("unittest") && splitPython(command) !== void 0,
  argv: (command, context) => listening(command, context, command.includes("discover"))
};
export const django = {
  ...shared,
  starts: (command) => indexOfProgram(command, "manage.py") >= 0 && command.includes("test"),
  argv: (command, context) => listening([...command, "--noinput"], context, true)
};
function listening(command, context, discovers) {
  const [python, args] = splitPython(without(command, /^$/, /^(-f|--failfast)$/)) ?? [command, []];
  const start = args.findIndex((arg) => arg === "-m" || arg.endsWith(".py"));
  const [file, ...others] = new Set(context.only?.files.map((name) => path.posix.basename(name)));
  const pattern = discovers && file && others.length === 0 ? ["-p", file] : [];
  const names = discovers && context.only?.names?.flatMap((name) => ["-k", name]) || [];
  const script = path.join(pluginRoot, "runners", "ring_unittest.py");
  return measured([...python, ...args.toSpliced(start, 0, script, resultsFile(context)), ...pattern, ...names], context);
}
