// Generated from scripts/audits/sweep/scan/programs.ts by `npm run compile`. Do not edit.
import path from "node:path";
export class PackageGraph {
  #modules;
  #imports = /* @__PURE__ */ new Map();
  #mains = [];
  constructor(modules) {
    this.#modules = modules.toSorted((a, b) => b.path.length - a.path.length);
  }
  add({ folder, imports }, main) {
    const known = this.#imports.get(folder) ?? /* @__PURE__ */ new Set();
    this.#imports.set(folder, known);
    for (const each of imports) {
      const module = this.#modules.find((candidate) => `${each.path}/`.startsWith(`${candidate.path}/`));
      if (module) known.add(path.posix.join(path.posix.dirname(module.file), `.${each.path.slice(module.path.length)}`));
    }
    if (main) this.#mains.push(main);
  }
  #packagesOf(main) {
    const folders = /* @__PURE__ */ new Set([main.folder]);
    for (const folder of folders) for (const next of this.#imports.get(folder) ?? []) folders.add(next);
    return folders;
  }
  /** The packages of every program that is built with one of these. */
  builtWith(packages) {
    const programs = this.#mains.map((main) => [...this.#packagesOf(main)]);
    return new Set(programs.filter((folders) => folders.some((folder) => packages.has(folder))).flat());
  }
  /** Each main function whose packages hold one of `uses` and none of `setUps`. */
  programsLacking(uses, setUps, note) {
    return this.#mains.flatMap((main) => {
      const folders = this.#packagesOf(main);
      const use = uses.find(({ folder }) => folders.has(folder));
      return use && !setUps.some(({ folder }) => folders.has(folder)) ? [{ ...main, note: `${note}; see ${use.file}:${use.line}` }] : [];
    });
  }
}
