// Generated from scripts/code/program/import-paths.ts by `npm run compile`. Do not edit.
import { createRequire } from "node:module";
import { posix } from "node:path";
import { isVendored } from "../../project/file-kinds.js";
import { modulePathOf, parseDirectives } from "../../project/go-mod.js";
import { append } from "../../shared/group-by.js";
import { isRecord } from "../../shared/validate.js";
const parseJsonc = (text) => createRequire(import.meta.url)("jsonc-parser").parse(text);
const JS_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"];
export class ImportPaths {
  constructor(program) {
    this.program = program;
  }
  program;
  found = /* @__PURE__ */ new Map();
  aliases = /* @__PURE__ */ new Map();
  goManifests;
  packages;
  pythonModules;
  /** Undefined for what lies outside the repository. A Python package with no `__init__.py` gives its folder. */
  resolve({ family, dir }, from) {
    const key = `${family}\0${family === "go" ? "" : dir}\0${from}`;
    if (!this.found.has(key))
      this.found.set(key, family === "go" ? this.go(from) : family === "js" ? this.js(dir, from) : this.python(dir, from));
    return this.found.get(key);
  }
  text(file) {
    const found = this.program.files.get(file);
    return found && found.size < 1024 * 1024 ? this.program.store.text(found) : "";
  }
  json(file) {
    const value = parseJsonc(this.text(file));
    return isRecord(value) ? value : {};
  }
  /** The name and folder of each manifest, longest name first. */
  manifests(fileName, nameIn) {
    const files = [...this.program.files.keys()].filter((file) => posix.basename(file) === fileName && !isVendored(file));
    const named = files.map((file) => [nameIn(file), posix.dirname(file)]);
    return named.filter((pair) => typeof pair[0] === "string").sort(([a], [b]) => b.length - a.length);
  }
  get goModules() {
    return this.goManifests ??= this.manifests("go.mod", (file) => modulePathOf(parseDirectives(this.text(file)).directives));
  }
  /** Undefined for a folder in no module. */
  goImportPath(dir) {
    const around = this.goModules.filter(([, root2]) => root2 === "." || `${dir}/`.startsWith(`${root2}/`));
    const [[name, root] = []] = around.sort(([, a], [, b]) => a === "." ? 1 : b === "." ? -1 : b.length - a.length);
    return name && posix.join(name, root === "." ? dir : dir.slice(root?.length));
  }
  go(from) {
    const dirs = this.goModules.filter(([name]) => `${from}/`.startsWith(`${name}/`)).map(([name, dir]) => posix.join(dir, `.${from.slice(name.length)}`));
    const tails = this.goModules.length === 0 ? from.split("/").map((_, at, parts) => parts.slice(at + 1).join("/")) : [];
    return [...dirs, ...tails].find((dir) => this.program.inDir(dir).length > 0);
  }
  jsFile(target) {
    const stem = posix.normalize(target).replace(/\.[cm]?jsx?$|\/$/, "");
    const candidates = [
      posix.normalize(target),
      ...JS_ENDINGS.map((ending) => stem + ending),
      ...JS_ENDINGS.map((ending) => posix.join(stem, `index${ending}`))
    ];
    return candidates.find((file) => this.program.sources.has(file));
  }
  js(dir, from) {
    if (from.startsWith(".")) return this.jsFile(posix.join(dir, from));
    const { baseUrl, paths } = this.aliasesFor(dir);
    const targets = paths.flatMap(([pattern, replacements]) => {
      const [start = "", end] = pattern.split("*");
      if (end === void 0 ? from !== pattern : !from.startsWith(start) || !from.endsWith(end)) return [];
      return replacements.map((replacement) => replacement.replace("*", () => from.slice(start.length, from.length - (end?.length ?? 0))));
    });
    if (baseUrl) targets.push(posix.join(baseUrl, from));
    this.packages ??= this.manifests("package.json", (file) => this.json(file).name);
    for (const [name, folder] of this.packages.filter(([name2]) => `${from}/`.startsWith(`${name2}/`))) {
      const inner = from.slice(name.length);
      const { main } = this.json(posix.join(folder, "package.json"));
      targets.push(posix.join(folder, "src", inner), posix.join(folder, inner));
      if (!inner && typeof main === "string") targets.push(posix.join(folder, main));
    }
    return targets.map((target) => this.jsFile(target)).find(Boolean);
  }
  aliasesFor(dir) {
    let aliases = this.aliases.get(dir);
    if (!aliases) {
      const config = ["tsconfig.json", "jsconfig.json"].map((name) => posix.join(dir, name)).find((file) => this.program.files.has(file));
      aliases = config ? this.readAliases(config, 0) : dir === "." ? { paths: [] } : this.aliasesFor(posix.dirname(dir));
      this.aliases.set(dir, aliases);
    }
    return aliases;
  }
  readAliases(file, depth) {
    const dir = posix.dirname(file);
    const { compilerOptions, extends: parents } = this.json(file);
    const parent = [parents].flat().findLast((name) => typeof name === "string" && name.startsWith("."));
    const inherited = parent && depth < 8 ? this.readAliases(posix.join(dir, String(parent).replace(/(\.json)?$/, ".json")), depth + 1) : { paths: [] };
    const options = isRecord(compilerOptions) ? compilerOptions : {};
    const baseUrl = typeof options.baseUrl === "string" ? posix.join(dir, options.baseUrl) : inherited.baseUrl;
    if (!isRecord(options.paths)) return { baseUrl, paths: inherited.paths };
    const paths = Object.entries(options.paths).map(([pattern, targets]) => [
      pattern,
      [targets].flat().map((target) => posix.join(baseUrl ?? dir, String(target)))
    ]);
    return { baseUrl, paths };
  }
  python(dir, from) {
    const dots = /^\.*/.exec(from)?.[0].length ?? 0;
    const tail = from.slice(dots).replaceAll(".", "/");
    const at = (base) => {
      const stem = posix.join(base, tail);
      return [`${stem}.py`, posix.join(stem, "__init__.py")].find((file) => this.program.sources.has(file));
    };
    if (dots > 0) {
      const base = posix.join(dir, ...Array(dots - 1).fill(".."));
      return at(base) ?? posix.join(base, tail);
    }
    const roots = (this.pythonRoots().get(tail.split("/")[0] ?? "") ?? []).toSorted((a, b) => sharedLength(b, dir) - sharedLength(a, dir));
    return roots.map(at).find(Boolean) ?? roots.map((root) => posix.join(root, tail)).find((folder) => this.program.inDir(folder).some(({ family }) => family === "python"));
  }
  /** For each top-level module name, the folders that hold it. */
  pythonRoots() {
    if (this.pythonModules) return this.pythonModules;
    const roots = /* @__PURE__ */ new Map();
    for (const { path, family } of this.program.sources.values()) {
      const parts = family === "python" ? path.replace(/\.py$/i, "").split("/") : [];
      for (const [at, name] of parts.entries()) {
        const root = parts.slice(0, at).join("/") || ".";
        if (at > 0 && this.program.files.has(`${root}/__init__.py`)) break;
        if (!roots.get(name)?.includes(root)) append(roots, name, root);
      }
    }
    return this.pythonModules = roots;
  }
}
function sharedLength(root, dir) {
  return root === "." ? 0 : `${dir}/`.startsWith(`${root}/`) ? root.length : -1;
}
