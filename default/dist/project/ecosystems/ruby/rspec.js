// Generated from scripts/project/ecosystems/ruby/rspec.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { tryReadJson } from "../../../shared/text-file.js";
import { indexOfProgram, projectPath, withFiles, without } from "../../runners/runner.js";
import { preloading, rubyCoverage } from "./preload.js";
export const rspec = {
  starts: (command) => indexOfProgram(command, "rspec") >= 0,
  holdsTests: (file) => file.endsWith("_spec.rb"),
  argv(command, context) {
    const own = without(command, /^(-[fo]|--(format|out))$/, /^--fail-fast$/);
    return [
      ...preloading(context),
      ...withFiles(own, indexOfProgram(own, "rspec"), /^(-[rIO]|--(require|options|default-path|(exclude-)?pattern))$/, context),
      ...[
        "--no-fail-fast",
        "--order",
        "defined",
        "--format",
        "progress",
        "--format",
        "json",
        "--out",
        path.join(context.dir, "results.json")
      ]
    ];
  },
  read(_, context) {
    const report = tryReadJson(path.join(context.dir, "results.json"));
    if (!report) return void 0;
    const cases = report.examples.map(({ id, description: name, full_description: title, status, exception }) => {
      const file = projectPath(context, id.replace(/\[[\d:]+\]$/, ""));
      const group = title.endsWith(name) ? title.slice(0, -name.length).trim() : title.trim();
      const head = exception && `${exception.class}: ${exception.message.trim()}`;
      const stack = exception?.backtrace?.filter((frame) => !/\/rspec[-/]/.test(frame) || /run_before/.test(frame)) ?? [];
      const outcome = status === "failed" ? { status, message: [head, ...stack].join("\n") } : void 0;
      return {
        id: [file, group, name].filter(Boolean).join(" > "),
        name,
        file,
        status: status === "passed" ? status : "skipped",
        ...outcome
      };
    });
    const errors = (report.messages ?? []).filter((message) => /^\s*(An error occurred|While loading)/.test(message));
    const loading = (message) => /hile loading (\S+?)\.?\s/.exec(message)?.[1];
    const toError = (message) => ({
      where: projectPath(context, loading(message) ?? "."),
      message: message.replace(/^(\S*Error):\n\s+/m, "$1: ")
    });
    return { cases, loadErrors: errors.filter(loading).map(toError), crashes: errors.filter((each) => !loading(each)).map(toError) };
  },
  coverage: rubyCoverage
};
