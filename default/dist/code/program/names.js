// Generated from scripts/code/program/names.ts by `npm run compile`. Do not edit.
import { posix } from "node:path";
import { ImportPaths } from "./import-paths.js";
import { externalModule } from "./meaning.js";
const GO_UNIVERSE = new Set(
  "any append bool byte cap clear close complex copy delete error float32 float64 int int8 int16 int32 int64 len max min new panic print println recover rune string uint uint8 uint16 uint32 uint64 uintptr _".split(" ")
);
export class Names {
  constructor(program) {
    this.program = program;
    this.paths = new ImportPaths(program);
  }
  program;
  paths;
  inPackages = /* @__PURE__ */ new Map();
  /** A declaration of the file or, in Go, of its package. A value wins over a type of the same name. */
  declared(module, name, owner) {
    const own = (module.byName.get(name) ?? []).filter((symbol) => symbol.owner === owner);
    const { family, dir, isTest } = module.entry;
    if (own.length > 0 || family !== "go") return own.find((symbol) => !symbol.abstract) ?? own[0];
    if (!owner && (GO_UNIVERSE.has(name) || module.imports.some(({ local }) => local === name))) return void 0;
    const found = this.inGoPackage(dir, name, owner, isTest);
    return found?.module.packageName === module.packageName ? found : void 0;
  }
  inGoPackage(dir, name, owner, withTests) {
    const key = `${dir}\0${owner}\0${name}\0${withTests}`;
    if (this.inPackages.has(key)) return this.inPackages.get(key);
    const words = `${owner ?? ""} ${name}`;
    const files = this.program.mentioning(words, this.program.inDir(dir)).filter(({ family, path }) => family === "go" && (withTests || !path.endsWith("_test.go")));
    const likely = (entry) => (this.program.mentioning(words, [entry], "headline").length > 0 ? 0 : 2) + Number(entry.isTest);
    let found;
    for (const { path } of files.sort((a, b) => likely(a) - likely(b))) {
      found = this.program.module(path)?.byName.get(name)?.find((symbol) => symbol.owner === owner);
      if (found) break;
    }
    this.inPackages.set(key, found);
    return found;
  }
  importedModule(importer, from) {
    const path = this.paths.resolve(importer, from);
    return path === void 0 ? externalModule(from) : { is: "module", path, importer };
  }
  /** The import that gives a file this name. */
  importOf({ imports, entry }, name) {
    const direct = imports.find(({ local }) => local === name);
    if (direct || entry.family === "js") return direct;
    if (entry.family === "python")
      return imports.some(({ local }) => local.startsWith(`${name}.`)) ? { from: name, local: name, line: 0 } : void 0;
    return imports.find(({ from }) => {
      const dir = GO_UNIVERSE.has(name) ? void 0 : this.paths.resolve(entry, from);
      const [file] = dir ? this.program.inDir(dir).filter(({ family, isTest }) => family === "go" && !isTest) : [];
      return file && this.program.mentioning(`package ${name}`, [file], "headline").length > 0 && this.program.module(file.path)?.packageName === name;
    });
  }
  /** The export of a JavaScript file, following `export *`. */
  exportOf(file, name, seen = /* @__PURE__ */ new Set()) {
    const module = seen.has(file) ? void 0 : this.program.module(file);
    if (!module) return void 0;
    seen.add(file);
    const entry = module.exports.findLast(({ key }) => key === name);
    if (entry) return { entry, module };
    for (const from of name === "default" ? [] : module.reexports) {
      const target = this.paths.resolve(module.entry, from);
      const found = target === void 0 ? void 0 : this.exportOf(target, name, seen);
      if (found) return found;
    }
    return void 0;
  }
  /** The file or folder `name` inside a Python package. */
  pythonSubmodule(path, name) {
    if (path.endsWith(".py") && posix.basename(path) !== "__init__.py") return void 0;
    const stem = posix.join(path.endsWith(".py") ? posix.dirname(path) : path, name);
    return [`${stem}.py`, `${stem}/__init__.py`].find((file) => this.program.sources.has(file)) ?? (this.program.inDir(stem).length > 0 ? stem : void 0);
  }
}
