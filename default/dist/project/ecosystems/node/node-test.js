// Generated from scripts/project/ecosystems/node/node-test.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import path from "node:path";
const { fileURLToPath, pathToFileURL } = requireBuiltin("node:url");
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { pluginRoot } from "../../../shared/install.js";
import { projectPath, readLines, withFiles, without } from "../../runners/runner.js";
import { expandGlobs, holdsTests } from "./test-files.js";
import { v8Coverage, v8Variables } from "./v8-coverage.js";
const REPORTER = pathToFileURL(path.join(pluginRoot, "dist", "project", "ecosystems", "node", "node-reporter.js")).href;
export const nodeTest = {
  starts: (command) => command.includes("--test"),
  holdsTests,
  async argv(command, context) {
    const reporters = [
      ["spec", "stdout"],
      [REPORTER, path.join(context.dir, "events.jsonl")]
    ];
    const flags = reporters.flatMap(([reporter, to]) => [`--test-reporter=${reporter}`, `--test-reporter-destination=${to}`]);
    const own = without(command, /^--test-(reporter(-destination)?|coverage-\w+)$/, /^--(watch|experimental-test-coverage)$/);
    const selected = withFiles(own, own.indexOf("--test"), /^(-r|--(require|import|(experimental-)?loader|env-file|tsconfig))$/, context);
    const argv = await expandGlobs(selected, context.cwd);
    return [...v8Variables(context), ...argv.toSpliced(argv.indexOf("--test") + 1, 0, ...flags)];
  },
  read({ stderr }, context) {
    if (/^Could not find '/m.test(stderr)) return { cases: [], loadErrors: [] };
    const events = readLines(path.join(context.dir, "events.jsonl"));
    return events && toResults(events, context);
  },
  coverage: v8Coverage
};
function toResults(events, context) {
  const cases = [];
  const loadErrors = [];
  const crashes = [];
  const relative = (file = "") => projectPath(context, file.startsWith("file:") ? fileURLToPath(file) : file);
  const errorOutput = (file) => events.flatMap((event) => event.type === "test:stderr" && relative(event.file) === file ? [event.message] : []).join("");
  const ancestors = [];
  for (const { type, name, nesting, isSuite, skipped, failureType, ...event } of events) {
    const message = stripVTControlCharacters(event.message ?? "");
    if (type === "test:start") ancestors[nesting] = name;
    if (type === "test:diagnostic" && /asynchronous activity after the test ended/.test(message))
      crashes.push({ where: relative(event.file), message });
    if (type !== "test:pass" && type !== "test:fail") continue;
    const file = relative(event.file);
    if (nesting === 0 && /\.\w+$/.test(name) && relative(name) === file) {
      const ranTests = cases.some((test) => test.file === file);
      if (type === "test:fail") (ranTests ? crashes : loadErrors).push({ where: file, message: errorOutput(file) || message });
    } else if (!isSuite) {
      const neverRan = failureType === "hookFailed" || failureType === "cancelledByParent";
      const outcome = type === "test:pass" ? { status: "passed" } : { status: neverRan ? "broken" : "failed", message };
      cases.push({
        id: [file, ...ancestors.slice(0, nesting), name].join(" > "),
        name,
        file,
        ...skipped ? { status: "skipped" } : outcome
      });
    } else if (type === "test:fail" && failureType !== "subtestsFailed") loadErrors.push({ where: file, message });
  }
  return { cases, loadErrors, crashes };
}
