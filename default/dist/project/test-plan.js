// Generated from scripts/project/test-plan.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { splitWords } from "../shared/command-line.js";
import { CONFIG_FILE } from "./config.js";
import { InputError, Refusal } from "../shared/errors.js";
import { parseDirectives } from "./go-mod.js";
import { findProgram } from "../shared/process.js";
import { PYTHON_MANIFESTS, readPackage, textOfAny } from "./manifests.js";
export function commandFrom(config, key) {
  const value = config[key];
  if (typeof value !== "string") return value;
  const words = splitWords(value);
  if (words) return words;
  throw new InputError(
    `${CONFIG_FILE}: ${key} runs with no shell, so it cannot use |, &&, >, $ or \\. Put it in a script, or give it as an array of words.`
  );
}
export function planTests(root, config, files) {
  const manifest = readPackage(root);
  const configured = commandFrom(config, "test_command");
  const { junit_file, coverage_file } = config;
  const coverage = commandFrom(config, "coverage_command");
  if (config.test_runner === "junit" || junit_file && !config.test_runner) {
    if (!configured || !junit_file) throw new InputError(`${CONFIG_FILE}: reading JUnit XML needs both test_command and junit_file.`);
    return { runner: "junit", command: configured, coverage_command: coverage, setup: [], junit_file, coverage_file };
  }
  const resolve = (command) => {
    const chain = expandScripts(command, manifest);
    const at = chain.findIndex(runnerOf);
    const [found, runner] = [chain[at] ?? command, runnerOf(chain[at] ?? []) ?? config.test_runner];
    return runner && { runner, command: found, setup: chain.slice(0, Math.max(0, at)).filter(isBuildStep) };
  };
  const plan = (configured ? [configured] : candidates(root, manifest, files)).map(resolve).find(Boolean);
  if (plan) return { ...plan, coverage_command: coverage && (resolve(coverage)?.command ?? coverage), coverage_file };
  throw new Refusal(
    `${configured ? "Ring cannot tell which runner test_command starts" : "Ring found no test runner here"}. It reads go test, vitest, jest, node --test and pytest. For any other, give ${CONFIG_FILE} a test_command, the junit_file that it writes, and its coverage_file (LCOV or Cobertura). For one service of a monorepo, put that config in its folder and start there.`
  );
}
function candidates(root, manifest, files) {
  const packages = { ...manifest?.dependencies, ...manifest?.devDependencies };
  const workspace = parseDirectives(textOfAny(root, "go.work")).directives.flatMap(
    ({ verb, words: [dir] }) => verb === "use" && dir ? [`${dir.startsWith(".") ? "" : "./"}${dir}/...`] : []
  );
  const has = (pattern) => files.some((file) => pattern.test(file));
  const python = () => {
    const own = [".venv/bin/python", "venv/bin/python", ".venv/Scripts/python.exe"].find((file) => fs.existsSync(path.join(root, file)));
    return [own ?? (findProgram("python3") ? "python3" : "python"), "-m", "pytest"];
  };
  return [
    workspace.length > 0 && ["go", "test", ...workspace],
    (has(/^go\.mod$/) || has(/\.go$/) && !has(/(^|\/)go\.mod$/) && !manifest) && ["go", "test", "./..."],
    manifest?.scripts?.test !== void 0 && ["npm", "test"],
    "vitest" in packages && ["vitest", "run"],
    "jest" in packages && ["jest"],
    (PYTHON_MANIFESTS.some((file) => files.includes(file)) || !manifest && has(/\.py$/)) && python(),
    (!manifest?.scripts?.test || /no test specified/.test(String(manifest.scripts.test))) && has(/\.[cm]?js$/) && ["node", "--test"]
  ].filter((command) => command !== false);
}
function expandScripts(command, manifest, depth = 0) {
  const [program = "", ...args] = command;
  if (program === "cross-env") return [args];
  if (program === "npx" && !args[0]?.startsWith("-")) return [args];
  const [name = "", ...extra] = args[0] === "run" ? args.slice(1) : args;
  const scripts = manifest?.scripts ?? {};
  if (!["npm", "pnpm", "yarn"].includes(program) || typeof scripts[name] !== "string" || depth > 5) return [command];
  const steps = [scripts[`pre${name}`], scripts[name]].flatMap((script) => typeof script === "string" ? script.split("&&") : []);
  return steps.flatMap((step, at) => {
    const words = splitWords(step);
    const passedOn = at === steps.length - 1 ? extra.filter((arg) => arg !== "--") : [];
    return words?.length ? expandScripts([...words, ...passedOn], manifest, depth + 1) : [];
  });
}
function runnerOf(command) {
  const names = command.map((word) => path.basename(word).replace(/\.(exe|cmd|m?js)$/, ""));
  if (names.includes("go") && command.includes("test")) return "go";
  if (command.includes("--test")) return "node";
  if (names.includes("react-scripts") && command.includes("test")) return "jest";
  return ["vitest", "jest", "pytest"].find((runner) => names.includes(runner));
}
function isBuildStep(command) {
  const line = command.join(" ");
  return !/\b(eslint|xo|prettier|biome|standard|oxlint|tsd|knip|lint|publint)\b|--noEmit/.test(line);
}
