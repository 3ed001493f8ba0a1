// Generated from scripts/project/ecosystems/ruby/preload.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginRoot } from "../../../shared/install.js";
import { readCoverageFile } from "../../runners/coverage-formats.js";
export function preloading({ cwd, dir, measure }, ...scripts) {
  const flags = [...measure ? ["ring_coverage"] : [], ...scripts].map((name) => `-r${name}`);
  if (flags.length === 0) return [];
  if (measure) fs.writeFileSync(path.join(dir, "measure.txt"), measure.map((file) => path.resolve(fs.realpathSync(cwd), file)).join("\n"));
  const libraries = [path.join(pluginRoot, "runners"), process.env.RUBYLIB].filter(Boolean).join(path.delimiter);
  return [`RING_COVERAGE=${dir}`, `RUBYLIB=${libraries}`, `RUBYOPT=${flags.join(" ")} ${process.env.RUBYOPT ?? ""}`];
}
export async function rubyCoverage(context) {
  const files = fs.readdirSync(context.dir).filter((name) => name.endsWith(".lcov"));
  const coverage = /* @__PURE__ */ new Map();
  for (const name of files) await readCoverageFile(context, path.join(context.dir, name), coverage);
  return files.length > 0 ? coverage : void 0;
}
