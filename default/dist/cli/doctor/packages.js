// Generated from scripts/cli/doctor/packages.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { createRequire } from "node:module";
import path from "node:path";
import { Refusal } from "../../shared/errors.js";
import { isOffline, pluginPackage, pluginRoot } from "../../shared/install.js";
import { oneLine } from "../../shared/markdown.js";
import { runProcess } from "../../shared/process.js";
import { withProgress } from "../../shared/progress.js";
export function missingPackages() {
  const missing = /* @__PURE__ */ new Set();
  const seen = /* @__PURE__ */ new Set();
  const visit = (from, dependencies = {}) => {
    for (const name of Object.keys(dependencies)) {
      const folders = createRequire(from).resolve.paths(`${name}/package.json`) ?? [];
      const manifest = folders.map((folder) => path.join(folder, name, "package.json")).find((file) => fs.existsSync(file));
      if (!manifest) missing.add(name);
      else if (!seen.has(manifest)) {
        seen.add(manifest);
        visit(fs.realpathSync(manifest), JSON.parse(fs.readFileSync(manifest, "utf8")).dependencies);
      }
    }
  };
  visit(path.join(pluginRoot, "package.json"), pluginPackage().dependencies);
  return [...missing];
}
export async function installPackages() {
  if (missingPackages().length === 0) return;
  const verb = fs.existsSync(path.join(pluginRoot, "package-lock.json")) ? "ci" : "install";
  const argv = ["npm", verb, "--ignore-scripts", "--no-audit", "--no-fund", ...isOffline() ? ["--offline"] : []];
  const run = await withProgress("Installing packages", () => runProcess(argv, { cwd: pluginRoot, timeoutMs: 54e4 }));
  if (run.outcome === "not-found") throw new Refusal("npm is not on the PATH. It comes with Node.js.");
  if (run.exitCode === 0) return;
  const cause = run.outcome === "timed-out" ? "it did not finish in nine minutes" : oneLine(run.stderr, 400);
  throw new Refusal(
    `npm could not install the packages in ${pluginRoot}${isOffline() ? " from its cache (RING_OFFLINE is set)" : ""}: ${cause}`
  );
}
