import { TOP_LEVEL, type Declaration, type LoweredFile } from './declarations.js';
import type { Node } from './ir.js';
import { shapeOf, type Extent } from './shape.js';
import type { Syntax } from './syntax.js';

export type DeclarationFacts = Omit<Declaration, 'line' | 'endLine' | 'shape'>;

/** Collects what a language's lowering finds in one file. */
export class FileBuilder {
  readonly file: LoweredFile = { declarations: [], imports: [], exports: [], reexports: [] };
  private readonly statements: Node[] = [];
  private readonly looseSyntax: Syntax[] = [];

  constructor(
    private readonly root: Syntax,
    private readonly withShapes: boolean,
  ) {}

  declare(facts: DeclarationFacts, extent: Extent): void {
    const { node, before } = extent;
    const shape = this.withShapes ? shapeOf(extent) : undefined;
    this.file.declarations.push({ ...facts, line: Math.min(node.line, before?.[0]?.line ?? Infinity), endLine: node.endLine, shape });
  }

  /** Adds code that runs when the file is loaded. `syntax` is left out where a declaration already stands for it. */
  run(statement: Node, syntax?: Syntax): void {
    this.statements.push(statement);
    if (syntax) this.looseSyntax.push(syntax);
  }

  finish(): LoweredFile {
    if (this.statements.length === 0) return this.file;
    const { root, looseSyntax } = this;
    const shape =
      this.withShapes && looseSyntax.length > 0
        ? { ...shapeOf({ node: root, body: looseSyntax }), text: '', signatureHash: '' }
        : undefined;
    const line = looseSyntax[0]?.line ?? 1;
    const code = { k: 'func', params: [], results: [], body: this.statements, line } satisfies Node;
    this.file.declarations.push({
      kind: 'statements',
      name: TOP_LEVEL,
      line,
      endLine: looseSyntax.at(-1)?.endLine ?? line,
      exported: false,
      code,
      shape,
    });
    return this.file;
  }
}
