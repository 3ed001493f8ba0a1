// Generated from scripts/code/program/go-importers.ts by `npm run compile`. Do not edit.
import { append } from "../../shared/group-by.js";
import { hashOf, quotedHashes } from "./word-filter.js";
export class GoImporters {
  constructor(program, paths) {
    this.program = program;
    this.paths = paths;
    this.files = [...program.sources.values()].filter(({ family }) => family === "go");
    for (const file of this.files) for (const hash of quotedHashes(file.words)) append(this.byImport, hash, file);
  }
  program;
  paths;
  files;
  closures = /* @__PURE__ */ new Map();
  byImport = /* @__PURE__ */ new Map();
  /** The files that can name the package's functions: its own, and those that import it. */
  direct(dir) {
    const importPath = this.paths.goImportPath(dir);
    return importPath === void 0 ? this.files : [.../* @__PURE__ */ new Set([...this.inPackage(dir), ...this.byImport.get(hashOf(importPath)) ?? []])];
  }
  inPackage(dir) {
    return this.program.inDir(dir).filter(({ family }) => family === "go");
  }
  /** The files that can hold a value of a type from these packages, which may have come through any number of others. */
  transitive(dirs) {
    const key = [...new Set(dirs)].sort().join("\0");
    const known = this.closures.get(key);
    if (known) return known;
    const packages = new Set(dirs);
    const testPackages = /* @__PURE__ */ new Set();
    for (const dir of packages)
      for (const file of this.direct(dir)) (file.path.endsWith("_test.go") ? testPackages : packages).add(file.dir);
    const files = this.files.filter(({ dir, path }) => packages.has(dir) || testPackages.has(dir) && path.endsWith("_test.go"));
    this.closures.set(key, files);
    return files;
  }
}
