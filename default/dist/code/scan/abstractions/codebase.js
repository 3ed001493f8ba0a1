// Generated from scripts/code/scan/abstractions/codebase.ts by `npm run compile`. Do not edit.
import { fileOf } from "../../analyze/api.js";
import { append } from "../../../shared/group-by.js";
import { findSeams, isDouble } from "./interfaces.js";
import { loadModel } from "./model.js";
import { twinsAmong } from "./shapes.js";
import { Usage } from "./usage.js";
export class Codebase {
  constructor(model) {
    this.model = model;
    this.usage = new Usage(model);
    this.seams = findSeams(model);
    this.twins = twinsAmong(
      model,
      model.symbols.filter((symbol) => symbol.kind === "type" && this.isOwn(symbol))
    );
    for (const seam of this.seams) {
      for (const method of [...seam.implementations, ...seam.forwarders].flatMap((type) => model.membersOf(type))) {
        const declared = seam.methods.find(({ name }) => name === method.name);
        if (declared) append(this.declaredAs, method, { seam, declared });
      }
    }
  }
  model;
  usage;
  seams;
  twins;
  /** For each method, the interface methods through which it can be called. */
  declaredAs = /* @__PURE__ */ new Map();
  static async load(dir) {
    return new Codebase(await loadModel(dir));
  }
  /** Whether people wrote it for production. */
  isOwn = (symbol) => !isDouble(symbol) && !this.model.isGenerated(symbol) && !fileOf(symbol).endsWith(".d.ts");
  /** The uses of a function, and for a method those of the interface methods that it stands behind. */
  callsOf(symbol) {
    const indirect = (this.declaredAs.get(symbol) ?? []).flatMap(({ declared }) => this.usage.of(declared));
    return [...this.usage.of(symbol), ...indirect.filter(({ certain, from }) => certain && from !== symbol)];
  }
  meetsSharedInterface(method) {
    return this.declaredAs.get(method)?.some(({ seam }) => seam.implementations.length > 1) ?? false;
  }
  declaredIn(file) {
    return this.model.resolver.program.module(file)?.symbols.filter(({ kind }) => kind !== "statements") ?? [];
  }
  /** The declarations that a line lies in: a method and its class, say. */
  around(file, line) {
    return this.declaredIn(file).filter((symbol) => symbol.line <= line && line <= symbol.endLine);
  }
  /** The declaration of a file that is called `name` or, failing that, that starts at `line`. */
  find(file, name, line = 0) {
    const isNamed = (symbol) => symbol.label === name || name.endsWith(`.${symbol.label}`);
    const startsHere = (symbol) => symbol.line === line && symbol.kind !== "field";
    return this.around(file, line).find(isNamed) ?? this.declaredIn(file).find(isNamed) ?? this.declaredIn(file).find(startsHere);
  }
}
