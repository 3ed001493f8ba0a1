// Generated from scripts/project/runners/go.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { goPathResolver } from "./go-modules.js";
import { without } from "./runner.js";
const STATUS = { pass: "passed", skip: "skipped" };
export const go = {
  coverageName: "cover.out",
  argv(command, { dir, measure }) {
    const packages = [...new Set(measure?.filter((file) => file.endsWith(".go")).map((file) => `./${path.posix.dirname(file)}`))];
    const coverage = measure ? [`-coverprofile=${path.join(dir, "cover.out")}`, ...packages.length > 0 ? [`-coverpkg=${packages.join(",")}`] : []] : [];
    const argv = without(command, /^--?cover(profile|pkg)$/, /^--?(json|failfast)$/);
    return argv.toSpliced(argv.indexOf("test") + 1, 0, "-json", ...coverage);
  },
  read({ stdout, stderr, exitCode }, { root }) {
    const { packages, output, buildOutput } = observe(stdout);
    if (packages.size === 0 && exitCode !== 0 && !/no packages to test|matched no packages/.test(stderr)) return void 0;
    const resolve = goPathResolver(root);
    const cases = [];
    const loadErrors = [];
    for (const [name, tests] of packages) {
      const dir = resolve(name);
      const files = dir === void 0 ? /* @__PURE__ */ new Map() : testFiles(root, dir);
      const where = dir === "." ? path.posix.basename(name) : dir ?? name;
      const own = [...tests].filter(([test]) => test).map(([test, seen]) => toCase(where, test, seen, files));
      cases.push(...own);
      const overall = tests.get("");
      if (overall?.action === "fail" && !own.some(({ status }) => status === "failed")) {
        loadErrors.push({
          where,
          message: (own.length > 0 ? overall.output : buildOutput + stderr + overall.output).trim().slice(0, 2e3)
        });
      }
    }
    return { cases, loadErrors, output: buildOutput + stderr + output };
  }
};
function observe(stdout) {
  const packages = /* @__PURE__ */ new Map();
  let output = "";
  let buildOutput = "";
  for (const line of stdout.split("\n")) {
    const { Action, Package, Test = "", Output = "" } = parseEvent(line);
    if (Action === "build-output") buildOutput += Output;
    if (!Package) continue;
    const tests = packages.get(Package) ?? /* @__PURE__ */ new Map();
    const seen = tests.get(Test) ?? { action: "run", output: "" };
    packages.set(Package, tests.set(Test, seen));
    if (["pass", "fail", "skip"].includes(Action) && seen.action !== "fail") seen.action = Action;
    if (Output.startsWith("=== ")) continue;
    output += Output;
    if (!/^\s*--- /.test(Output)) seen.output += Output;
  }
  return { packages, output, buildOutput };
}
function parseEvent(line) {
  const unbuilt = /^FAIL\s+(\S+) \[(build|setup) failed\]/.exec(line)?.[1];
  if (unbuilt) return { Action: "fail", Package: unbuilt, Output: `${line}
` };
  try {
    return line.startsWith("{") ? JSON.parse(line) : { Action: "none" };
  } catch {
    return { Action: "none" };
  }
}
function toCase(where, test, { action, output }, files) {
  const [name = test] = test.split("/");
  const status = STATUS[action] ?? "failed";
  return {
    id: `${where} > ${test}`,
    name,
    file: files.get(name),
    status,
    ...status === "failed" && { message: output.trim().slice(0, 2e3) }
  };
}
function testFiles(root, dir) {
  const names = fs.existsSync(path.join(root, dir)) ? fs.readdirSync(path.join(root, dir)).filter((name) => name.endsWith("_test.go")) : [];
  return new Map(
    names.flatMap(
      (name) => [...fs.readFileSync(path.join(root, dir, name), "utf8").matchAll(/^func ([\p{L}\d_]+)\(/gmu)].map(
        ([, test = ""]) => [test, path.posix.join(dir, name)]
      )
    )
  );
}
