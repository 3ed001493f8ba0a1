// Generated from scripts/project/runners/node.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { pluginRoot } from "../../shared/install.js";
import { relativePath } from "../../shared/workspace.js";
import { failure } from "./results.js";
import { without } from "./runner.js";
const REPORTER = pathToFileURL(path.join(pluginRoot, "dist", "project", "runners", "node-reporter.js")).href;
export const node = {
  coverageName: "lcov.info",
  async argv(command, { root, dir, measure }) {
    const reporters = [
      ["spec", "stdout"],
      [REPORTER, path.join(dir, "events.jsonl")],
      ...measure ? [["lcov", path.join(dir, "lcov.info")]] : []
    ];
    const flags = reporters.flatMap(([reporter, to]) => [`--test-reporter=${reporter}`, `--test-reporter-destination=${to}`]);
    const argv = await expandGlobs(without(command, /^--test-reporter(-destination)?$/, /^--(watch|experimental-test-coverage)$/), root);
    return argv.toSpliced(argv.indexOf("--test") + 1, 0, ...flags, ...measure ? ["--experimental-test-coverage"] : []);
  },
  read({ stderr }, { root, dir }) {
    if (/^Could not find '/m.test(stderr)) return { cases: [], loadErrors: [] };
    const file = path.join(dir, "events.jsonl");
    if (!fs.existsSync(file)) return void 0;
    const events = fs.readFileSync(file, "utf8").split("\n").filter(Boolean).map((line) => JSON.parse(line));
    return toResults(events, fs.realpathSync(root));
  }
};
async function expandGlobs(argv, cwd) {
  const isGlob = (arg) => !arg.startsWith("-") && arg.includes("*");
  if (!argv.some(isGlob)) return argv;
  const { default: glob } = await import("fast-glob");
  return argv.flatMap((arg) => {
    const found = isGlob(arg) ? glob.sync(arg, { cwd, ignore: ["**/node_modules/**"] }).sort() : [];
    return found.length > 0 ? found : [arg];
  });
}
function toResults(events, root) {
  const results = { cases: [], loadErrors: [] };
  const relative = (file = "") => relativePath(root, file.startsWith("file:") ? fileURLToPath(file) : file);
  const errorOutput = (file) => events.flatMap((event) => event.type === "test:stderr" && relative(event.file) === file ? [event.message] : []).join("");
  const ancestors = [];
  for (const { type, name, nesting, isSuite, skipped, failureType, message = "", ...event } of events) {
    if (type === "test:start") ancestors[nesting] = name;
    if (type !== "test:pass" && type !== "test:fail") continue;
    const file = relative(event.file);
    if (nesting === 0 && relative(name) === file) {
      if (type === "test:fail") results.loadErrors.push({ where: file, message: /^\w*Error\b.*/m.exec(errorOutput(file))?.[0] ?? message });
    } else if (!isSuite) {
      const neverRan = failureType === "hookFailed" || failureType === "cancelledByParent";
      const outcome = type === "test:pass" ? { status: "passed" } : neverRan ? { status: "broken", message } : failure(message);
      results.cases.push({
        id: [file, ...ancestors.slice(0, nesting), name].join(" > "),
        name,
        file,
        ...skipped ? { status: "skipped" } : outcome
      });
    } else if (type === "test:fail" && failureType !== "subtestsFailed") results.loadErrors.push({ where: file, message });
  }
  return results;
}
