// Generated from scripts/project/ecosystems/node/plan.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isUnder } from "../../packages.js";
import { programName, runnerFor } from "../../runners/runner.js";
import { declaredIn, manifestOf, scriptsOf } from "./manifest.js";
import { RUNNERS } from "./runners.js";
import { stepsOf } from "./scripts.js";
const TEST_SCRIPTS = ["test", "test:unit", "test-unit", "unit", "tests", "test:run", "test:ci", "test:node"];
const BY_PACKAGE = { vitest: ["vitest", "run"], jest: ["jest"], mocha: ["mocha"], ava: ["ava"], tap: ["tap"] };
const ONLY_CHECKS = /\b(eslint|xo|prettier|biome|(semi|ts-|neo)?standard|[a-z]*lint|oxfmt|jshint|tsd|tstyche|knip|attw|size-limit|flow|type-coverage|cspell|remark|audit|installed-check|dprint)\b|--noEmit/;
const FANS_OUT = /^(turbo|nx|lerna|wsrun|lage|rush|moon)\b|^(npm|pnpm|yarn|bun)\b.* (-r|--recursive|--filter|-F|-w|-ws|--workspaces?|workspaces?|--prefix|-C|--dir|--cwd)\b/;
export function planFor(command, folder) {
  const steps = stepsOf(command, scriptsOf(folder)).filter((step) => step !== void 0).map((step) => withRunnerNamed(step, folder));
  const at = steps.findIndex((step) => !FANS_OUT.test(step.join(" ")) && runnerFor(RUNNERS, step));
  const found = steps[at];
  const runner = found && runnerFor(RUNNERS, found);
  if (!runner) return void 0;
  const isBuild = (step) => !isCheck(step, folder) && !/^echo |\btest\b/.test(step.join(" "));
  return { runner, command: found, setup: steps.slice(0, at).filter(isBuild) };
}
export function planOf(folder, all) {
  const scripts = scriptsOf(folder);
  const calls = TEST_SCRIPTS.filter((name) => scripts.has(name)).map((name) => ["npm", "run", name]);
  const steps = calls.slice(0, 1).flatMap((call) => stepsOf(call, scripts));
  const hasTests = folder.files.some((file) => RUNNERS.node.holdsTests?.(file));
  const fansOut = all.length > 1 && steps.some((step) => !step || FANS_OUT.test(step.join(" ")));
  const own = steps.filter((step) => !step || !isCheck(step, folder));
  const plan = calls.map((call) => planFor(call, folder)).find(Boolean);
  if (plan) return plan;
  if (own.length > 0 && !fansOut) return { runner: "command", command: own.length === 1 && own[0] || (calls[0] ?? []), setup: [] };
  if (fansOut && !hasTests) return void 0;
  const above = all.filter(({ dir }) => dir !== folder.dir && isUnder(dir, folder.dir));
  if (above.some((parent) => scriptsOf(parent).has("test") && planFor(["npm", "test"], parent))) return void 0;
  const hasConfig = (name) => folder.files.some((file) => file.startsWith(`${name}.config.`));
  const named = Object.entries(BY_PACKAGE).find(([name]) => hasConfig(name) || declaredIn(folder).includes(name));
  if (named) return { runner: named[0], command: named[1], setup: [] };
  const uses = (module) => folder.files.some((file) => RUNNERS.node.holdsTests?.(file) && folder.text(file).includes(module));
  if (uses("bun:test")) return { runner: "bun", command: ["bun", "test"], setup: [] };
  const holdsOthers = all.some(({ dir }) => dir !== folder.dir && isUnder(folder.dir, dir));
  return uses("node:test") || fitsNodeTest(folder) && !holdsOthers ? { runner: "node", command: ["node", "--test"], setup: [] } : void 0;
}
function fitsNodeTest(folder) {
  const needsBuild = folder.files.some((file) => /(?<!\.d)\.([cm]?ts|[jt]sx|vue|svelte)$|^(vite|webpack)\.config\./.test(file));
  return !needsBuild && folder.files.some((file) => /\.[cm]?js$/.test(file));
}
function isCheck(step, folder) {
  const isTypeCheck = /^(vue-)?tsc$/.test(step[0] ?? "") && /"noEmit"\s*:\s*true/.test(folder.text("tsconfig.json"));
  return isTypeCheck || ONLY_CHECKS.test(step.filter((word) => !word.includes("/")).join(" "));
}
function withRunnerNamed(step, folder) {
  const at = step.findIndex((word) => /^(node|tsx)$/.test(programName(word)));
  const target = step.at(-1) ?? "";
  if (at < 0 || runnerFor(RUNNERS, step)) return step;
  const text = folder.text(folder.has(target, `${target}.js`, `${target}/index.js`) ?? "");
  if (/['"]node:test['"]/.test(text) && !/\brun\(/.test(text)) return step.toSpliced(at + 1, 0, "--test");
  return /['"]tape['"]/.test(text) && step.length === at + 2 ? step.with(at, "tape") : step;
}
export function buildsFor(folder, all) {
  const members = new Map(all.filter((other) => other !== folder).map((other) => [nameIn(other), other]));
  const ordered = /* @__PURE__ */ new Set();
  const visit = (user) => {
    for (const name of declaredIn(user)) {
      const member = members.get(name);
      if (!member || !members.delete(name)) continue;
      visit(member);
      ordered.add(member);
    }
  };
  visit(folder);
  const isBuilt = (member) => {
    const { exports, main } = manifestOf(member);
    const entries = JSON.stringify([exports, main]).match(/[^"*]+\.[cm]?[jt]sx?(?=")/g) ?? [];
    return entries.length > 0 && !entries.some((entry) => member.files.includes(path.posix.normalize(entry)));
  };
  return [...ordered].filter((member) => scriptsOf(member).has("build") && isBuilt(member)).map(({ dir }) => ({ dir, command: ["npm", "run", "build"] }));
}
function nameIn(folder) {
  return /"name"\s*:\s*"([^"]+)"/.exec(folder.text("package.json"))?.[1];
}
