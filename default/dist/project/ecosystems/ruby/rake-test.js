// Generated from scripts/project/ecosystems/ruby/rake-test.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { unloaded } from "../../runners/failures.js";
import { projectPath, readLines } from "../../runners/runner.js";
import { preloading, rubyCoverage } from "./preload.js";
const resultsFile = ({ dir }) => path.join(dir, "results.jsonl");
export const rakeTest = {
  holdsTests: (file) => /(^|\/)((test|spec|tc)_(?!helper)[^/]*|[^/]*_(test|spec))\.rb$/.test(file),
  argv(command, context) {
    const selection = context.only?.files.length === 1 ? [`TEST=${context.only.files[0]}`] : [];
    return [`RING_RESULTS=${resultsFile(context)}`, ...preloading(context, "ring_results"), ...command, ...selection];
  },
  read({ output, exitCode }, context) {
    const noted = readLines(resultsFile(context));
    if (!noted) return exitCode === 0 ? { cases: [], loadErrors: [] } : unloaded(output, context);
    const cases = noted.map(({ status, group, name: method, file: source, message }) => {
      const name = method.replace(/^test_\d{4}_|^test: /, "");
      const file = source && projectPath(context, source);
      return { id: [file, group, name].filter(Boolean).join(" > "), name, file, status, message };
    });
    return { cases, loadErrors: [] };
  },
  coverage: rubyCoverage
};
