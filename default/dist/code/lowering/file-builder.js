// Generated from scripts/code/lowering/file-builder.ts by `npm run compile`. Do not edit.
import { TOP_LEVEL } from "./declarations.js";
import { shapeOf } from "./shape.js";
export class FileBuilder {
  constructor(root, withShapes) {
    this.root = root;
    this.withShapes = withShapes;
  }
  root;
  withShapes;
  file = { declarations: [], imports: [], exports: [], reexports: [] };
  statements = [];
  looseSyntax = [];
  declare(facts, extent) {
    const { node, before } = extent;
    const shape = this.withShapes ? shapeOf(extent) : void 0;
    this.file.declarations.push({ ...facts, line: Math.min(node.line, before?.[0]?.line ?? Infinity), endLine: node.endLine, shape });
  }
  /** Adds code that runs when the file is loaded. `syntax` is left out where a declaration already stands for it. */
  run(statement, syntax) {
    this.statements.push(statement);
    if (syntax) this.looseSyntax.push(syntax);
  }
  finish() {
    if (this.statements.length === 0) return this.file;
    const { root, looseSyntax } = this;
    const shape = this.withShapes && looseSyntax.length > 0 ? { ...shapeOf({ node: root, body: looseSyntax }), text: "", signatureHash: "" } : void 0;
    const line = looseSyntax[0]?.line ?? 1;
    const code = { k: "func", params: [], results: [], body: this.statements, line };
    this.file.declarations.push({
      kind: "statements",
      name: TOP_LEVEL,
      line,
      endLine: looseSyntax.at(-1)?.endLine ?? line,
      exported: false,
      code,
      shape
    });
    return this.file;
  }
}
