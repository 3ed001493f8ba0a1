// Generated from scripts/project/ecosystems/rust/cargo-test.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isFile } from "../../../shared/is-file.js";
import { isTestFile } from "../../file-kinds.js";
import { projectText } from "../../project-text.js";
import { indexOfProgram, projectPath, without } from "../../runners/runner.js";
import { Folder } from "../ecosystem.js";
import { instrumented, llvmCoverage } from "./coverage.js";
export const cargoTest = {
  starts: (command) => indexOfProgram(command, "cargo") >= 0 && command.includes("test"),
  holdsTests: (file) => file.endsWith(".rs"),
  argv(command, context) {
    const { only } = context;
    const end = command.includes("--") ? command.indexOf("--") : command.length;
    const [cargo = [], harness = []] = [command.slice(0, end), command.slice(end + 1)].map(
      (words) => without(words, /^--(format|color)$/, /^(-q|--quiet|--nocapture|--no-fail-fast)$/)
    );
    const targets = only?.files.map((file) => /^tests\/([^/]+)\.rs$/.exec(file)?.[1]) ?? [];
    const hasOwnTargets = /^\[\[test\]\]|^autotests/m.test(projectText(context.cwd, "Cargo.toml"));
    const selected = !hasOwnTargets && targets.every(Boolean) ? targets.map((name) => `--test=${name}`) : [];
    return [...instrumented(cargo, context), "--color=never", "--no-fail-fast", ...selected, "--", ...harness, ...only?.names ?? []];
  },
  read({ stdout, stderr }, context) {
    const compileError = /^error(\[E\d+\])?: .*\n\s+--> (.+?):\d+[^]*/m.exec(stderr);
    const blocks = stdout.split(/^running \d+ tests?$/m).slice(1);
    if (blocks.length === 0)
      return compileError ? { cases: [], loadErrors: [{ where: sourceAt(compileError[2] ?? "", context), message: compileError[0] }] } : void 0;
    const programs = [...stderr.matchAll(/^\s+Running (?:unittests )?(.+\.rs) \(/gm)].map(([, file = ""]) => file);
    const cases = [];
    const crashes = [];
    for (const [at, block] of blocks.entries()) {
      const program = programs[at] ?? "src/lib.rs";
      const outputs = new Map(block.split(/^---- (?=.* stdout ----$)/m).map((text) => text.split(/ stdout ----\n/, 2)));
      for (const [, title = "", result] of block.matchAll(/^test (.+?)(?: - should panic)? \.\.\. (ok|FAILED|ignored)/gm)) {
        const [, documented, item] = /^(.+\.\w+) - (.*?) ?\(line \d+\)/.exec(title) ?? [];
        const file = documented ? sourceAt(documented, context) : projectPath(context, moduleFile(program, title, context.cwd));
        const name = documented ? `doc ${item}`.trim() : title;
        const message = (outputs.get(title) ?? "").split(/^failures:$/m, 1)[0]?.trim() ?? "";
        const status = result === "ok" ? "passed" : result === "ignored" ? "skipped" : isMistake(message, context) ? "broken" : "failed";
        const failure = result === "FAILED" && { message: message.replace(/^(thread .*):\n(.*)/m, "$2\n$1"), asserted: true };
        cases.push({
          id: `${file} > ${name}`,
          name: documented ? item ?? "" : name.split("::").at(-1) ?? name,
          file,
          status,
          ...failure
        });
      }
      if (!/^test result: /m.test(block)) crashes.push({ where: projectPath(context, program), message: stderr.slice(-1500) });
    }
    return { cases, loadErrors: [], crashes };
  },
  ...llvmCoverage
};
function sourceAt(name, context) {
  const holder = new Folder(context.root, projectPath(context, ".")).upwards().findLast((above) => above.has(name) && above.has("Cargo.toml"));
  return projectPath(context, path.join(holder?.path ?? ".", name));
}
function moduleFile(program, test, cwd) {
  const modules = test.split("::").slice(0, -1);
  const paths = modules.map((_, at) => path.join(path.dirname(program), ...modules.slice(0, modules.length - at)));
  return paths.flatMap((name) => [`${name}.rs`, path.join(name, "mod.rs")]).find((file) => isFile(path.join(cwd, file))) ?? program;
}
function isMistake(output, context) {
  if (/Couldn't compile the test/.test(output)) return true;
  const [, name, line] = /panicked at (?:'.*', )?(.+?):(\d+):\d+/.exec(output) ?? [];
  if (!name || !/not (yet )?implemented|explicit panic|index out of bounds|attempt to \w+/.test(output)) return false;
  const file = sourceAt(name, context);
  const above = projectText(context.root, file).split("\n").slice(0, Number(line));
  return isTestFile(file) || above.some((text) => text.includes("#[test]"));
}
