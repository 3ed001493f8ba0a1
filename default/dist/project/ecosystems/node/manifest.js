// Generated from scripts/project/ecosystems/node/manifest.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { findProgram } from "../../../shared/process.js";
import { s } from "../../../shared/schema.js";
import { readJson } from "../../../shared/text-file.js";
import { validated } from "../../../shared/validate.js";
const names = s.optional(s.record(s.unknown()));
const anything = s.optional(s.unknown());
const manifestSchema = s.object({
  ...{ scripts: names, dependencies: names, devDependencies: names, peerDependencies: names },
  ...{ name: anything, bin: anything, main: anything, exports: anything, packageManager: anything, prettier: anything }
});
const LOCKFILES = { "pnpm-lock.yaml": "pnpm", "pnpm-workspace.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun", "bun.lockb": "bun" };
export function manifestOf(folder) {
  const label = path.posix.join(folder.dir, "package.json");
  return folder.has("package.json") ? validated(manifestSchema, readJson(path.join(folder.path, "package.json"), { label }), label) : {};
}
export function nameIn(folder, file = "package.json") {
  return /"name"\s*:\s*"([^"]+)"/.exec(folder.text(file))?.[1];
}
export function scriptsOf(folder) {
  const scripts = Object.entries(manifestOf(folder).scripts ?? {}).map(([name, body]) => [name, String(body)]);
  return new Map(scripts.filter(([, body]) => !/no tests? specified|^(echo [^&|;]*)?(&& )?(exit 0|true)?$/.test(body)));
}
export function declaredIn(folder) {
  const { dependencies, devDependencies } = manifestOf(folder);
  return Object.keys({ ...dependencies, ...devDependencies });
}
export function managerOf(folder) {
  const named = (above) => /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/.exec(above.text("package.json"))?.[1] ?? Object.entries(LOCKFILES).find(([file]) => above.has(file))?.[1] ?? (above.has("package-lock.json") && "npm");
  return folder.upwards().map(named).find(Boolean) ?? "npm";
}
function startingManager(folder) {
  const manager = managerOf(folder);
  if (manager === "npm" || findProgram(manager, folder.path)) return manager;
  const isPinned = folder.upwards().some((above) => /"packageManager"\s*:\s*"(pnpm|yarn)@/.test(above.text("package.json")));
  return `${isPinned && findProgram("corepack") ? "corepack" : "npx"} ${manager}`;
}
export function installing(folder) {
  return `${startingManager(folder)} install`;
}
export function adding(folder, packages) {
  return `${startingManager(folder)} ${managerOf(folder) === "npm" ? "install" : "add"} -D ${packages.join(" ")}`;
}
