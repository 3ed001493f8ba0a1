// Generated from scripts/project/checks/package-scripts.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { joinWords, splitWords } from "../../shared/command-line.js";
import { isFile } from "../../shared/is-file.js";
import { asScript, findProgram } from "../../shared/process.js";
import { readJson } from "../../shared/text-file.js";
import { isRecord } from "../../shared/validate.js";
const MANAGERS = ["npm", "pnpm", "yarn", "bun"];
const SHELL_WORDS = /^(cd|echo|exit|export|set|test|true|false|if|then|else|fi|for|do|done|exec|:|\.)$/;
export function scriptCalled([program = "", ...args]) {
  const [first = "", second] = args;
  if (!MANAGERS.includes(program)) return void 0;
  if (args.length === 2 && (first === "run" || first === "run-script")) return second;
  if (args.length !== 1 || program === "bun") return void 0;
  if (program !== "yarn" && (first === "t" || first === "test")) return "test";
  return program === "npm" ? void 0 : first;
}
function scriptsIn(folder) {
  const file = path.join(folder, "package.json");
  const manifest = isFile(file) ? readJson(file, { label: file }) : void 0;
  const scripts = isRecord(manifest) && isRecord(manifest.scripts) ? manifest.scripts : {};
  return new Map(Object.entries(scripts).map(([name, body]) => [name, String(body)]));
}
function programsOf(scripts, name) {
  const names = /* @__PURE__ */ new Set([name]);
  const programs = [];
  for (const each of names) {
    const bodies = [`pre${each}`, each, `post${each}`].map((key) => scripts.get(key) ?? "");
    const unquoted = bodies.join(";").replace(/"[^"]*"|'[^']*'/g, '""');
    for (const step of unquoted.split(/&&|[|;\n]/)) {
      const words = step.replace(/^[\s(]*(\w+=\S*\s+)*|[\s)]+$/g, "").split(/\s+/);
      const [program = ""] = words;
      const called = scriptCalled(words);
      if (called) names.add(called);
      if (/^[\w.-]+$/.test(program) && !SHELL_WORDS.test(program)) programs.push(program);
    }
  }
  return programs;
}
export function missingProgramOf(root, check) {
  const folder = path.join(root, check.dir);
  const { argv } = asScript(folder, check.argv);
  const [program = ""] = argv;
  if (/[\\/]/.test(program)) return isFile(path.resolve(folder, program)) ? void 0 : program;
  const script = scriptCalled(argv);
  const managers = script ? programsOf(scriptsIn(folder), script).filter((name) => MANAGERS.includes(name)) : [];
  return [program, ...managers].find((name) => !findProgram(name, folder));
}
export function standInsFor(root, { argv, dir }) {
  const folder = path.join(root, dir);
  const script = scriptCalled(argv);
  if (script === void 0) return void 0;
  const scripts = scriptsIn(folder);
  const isHere = (program = "") => findProgram(program, folder) !== void 0;
  function linesFor(name, callers) {
    const body = scripts.get(name);
    if (body === void 0 || callers.includes(name)) return [void 0];
    if (["npm", ...programsOf(scripts, name)].every(isHere)) {
      return [joinWords(["npm", ...dir === "." ? [] : ["--prefix", dir], "run", name])];
    }
    const steps = [scripts.get(`pre${name}`), body, scripts.get(`post${name}`)].flatMap((text) => text?.split("&&") ?? []);
    return steps.flatMap((step) => {
      const words = (/[*?$]/.test(step) ? void 0 : splitWords(step)) ?? [];
      const called = scriptCalled(words);
      if (called) return linesFor(called, [...callers, name]);
      return dir === "." && !SHELL_WORDS.test(words[0] ?? ":") && isHere(words[0]) ? joinWords(words) : void 0;
    });
  }
  const lines = linesFor(script, []);
  return lines.every((line) => line !== void 0) ? [...new Set(lines)] : void 0;
}
