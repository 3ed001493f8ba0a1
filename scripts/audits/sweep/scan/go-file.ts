import path from 'node:path';
import { goImports, type GoImport } from '../../../code/syntax/go-imports.js';
import { childrenOf, descendantsOf, fieldOf } from '../../../code/syntax/nodes.js';
import type { SyntaxNode } from '../../../code/syntax/parser.js';
import { withoutMajor } from '../library-format.js';

const LITERAL_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'|(\/\/.*|\/\*[^]*?\*\/)/g;

/** A parsed file, with what several rules ask of it worked out once. Valid only while its tree is. */
export class GoFile {
  readonly folder: string;
  readonly imports: GoImport[];
  readonly #byType = new Map<string, SyntaxNode[]>();
  readonly #code = new Map<number, string>();
  #functions: { name: string; node: SyntaxNode }[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    readonly root: SyntaxNode,
  ) {
    this.folder = path.posix.dirname(file);
    this.imports = goImports(root);
  }

  nodes(...types: string[]): SyntaxNode[] {
    const found = this.#byType.get(types.join()) ?? descendantsOf(this.root, ...types);
    this.#byType.set(types.join(), found);
    return found;
  }

  /** Declared functions and methods. */
  get functions(): { name: string; node: SyntaxNode }[] {
    this.#functions ??= childrenOf(this.root)
      .filter(({ type }) => type === 'function_declaration' || type === 'method_declaration')
      .map((node) => ({ name: fieldOf(node, 'name')?.text ?? '', node }));
    return this.#functions;
  }

  importsOf(paths: string[]): GoImport[] {
    return this.imports.filter((each) => paths.includes(withoutMajor(each.path)));
  }

  /** The top-level declaration that holds a node. */
  declarationOf(node: SyntaxNode): SyntaxNode {
    return this.root.firstNamedChildForIndex(node.startIndex) ?? node;
  }

  /** A node's source with its comments left out, so that a remark can neither trigger a filter nor satisfy one. */
  codeOf(node: SyntaxNode): string {
    const code = this.#code.get(node.id) ?? node.text.replace(LITERAL_OR_COMMENT, (token, comment?: string) => (comment ? '' : token));
    this.#code.set(node.id, code);
    return code;
  }

  /** The smallest named node at each place where a global pattern occurs. Searching text first is far quicker than visiting every node. */
  nodesAt(pattern: RegExp): SyntaxNode[] {
    return [...this.text.matchAll(pattern)].flatMap(({ index }) => this.root.namedDescendantForIndex(index, index + 1) ?? []);
  }
}
