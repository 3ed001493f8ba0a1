// Generated from scripts/project/ecosystems/node/builds.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { declaredIn, manifestOf, nameIn, scriptsOf } from "./manifest.js";
import { holdsTests, importsIn } from "./test-files.js";
const BUILD = ["npm", "run", "build"];
const SETTINGS = /^(package\.json|[jt]sconfig[\w.]*\.json|(vite|vitest|jest|babel)\.[\w.]*(config|workspace)\.\w+)$/;
const REDIRECTS_IMPORTS = /\b(alias|moduleNameMapper|paths|conditions|customConditions)\b/;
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
  return [...ordered].filter((member) => builtEntries(member).length > 0).map(({ dir }) => ({ dir, command: BUILD }));
}
export function withOwnBuild(plan, folder) {
  if (plan.setup.length > 0 || plan.runner === "command" || !testsImportBuild(folder)) return plan;
  const script = scriptsOf(folder).get("build") ?? "";
  const isBundler = /^(tsup|tsdown|esbuild|rollup|unbuild|vite build)\b/.test(script);
  const flag = isBundler ? "--sourcemap" : /^tsc\b(?!.* (-b|--build)\b)/.test(script) && "--sourceMap";
  return { ...plan, setup: [flag && !/[&|;]|sourcemap/i.test(script) ? [...BUILD, "--", flag] : BUILD] };
}
function builtEntries(folder) {
  const { exports, main } = manifestOf(folder);
  const entries = (JSON.stringify([exports, main]).match(/[^"*]+\.[cm]?[jt]sx?(?=")/g) ?? []).map(path.posix.normalize);
  return scriptsOf(folder).has("build") && !entries.some((entry) => folder.files.includes(entry)) ? entries : [];
}
function testsImportBuild(folder) {
  const entries = builtEntries(folder);
  if (entries.length === 0) return false;
  const topOf = (file) => file.split("/", 1)[0] ?? "";
  const tracked = new Set(folder.files.map(topOf));
  const outputs = [".", ...entries.map(topOf).filter((top) => !tracked.has(top))];
  const isRedirected = REDIRECTS_IMPORTS.test(folder.text(...folder.files.filter((file) => SETTINGS.test(file))));
  const name = nameIn(folder);
  const isBuild = (specifier, file) => specifier.startsWith(".") ? outputs.includes(topOf(path.posix.join(file, "..", specifier))) : !isRedirected && `${specifier}/`.startsWith(`${name}/`);
  return folder.files.some((file) => holdsTests(file) && importsIn(folder.text(file)).some((specifier) => isBuild(specifier, file)));
}
