// Generated from scripts/audits/sweep/scan/go-file.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { goImports } from "../../../code/syntax/go-imports.js";
import { childrenOf, descendantsOf, fieldOf } from "../../../code/syntax/nodes.js";
import { withoutMajor } from "../library-format.js";
const LITERAL_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'|(\/\/.*|\/\*[^]*?\*\/)/g;
export class GoFile {
  constructor(file, text, root) {
    this.file = file;
    this.text = text;
    this.root = root;
    this.folder = path.posix.dirname(file);
    this.imports = goImports(root);
  }
  file;
  text;
  root;
  folder;
  imports;
  #byType = /* @__PURE__ */ new Map();
  #code = /* @__PURE__ */ new Map();
  #functions;
  nodes(...types) {
    const found = this.#byType.get(types.join()) ?? descendantsOf(this.root, ...types);
    this.#byType.set(types.join(), found);
    return found;
  }
  /** Declared functions and methods. */
  get functions() {
    this.#functions ??= childrenOf(this.root).filter(({ type }) => type === "function_declaration" || type === "method_declaration").map((node) => ({ name: fieldOf(node, "name")?.text ?? "", node }));
    return this.#functions;
  }
  importsOf(paths) {
    return this.imports.filter((each) => paths.includes(withoutMajor(each.path)));
  }
  /** The top-level declaration that holds a node. */
  declarationOf(node) {
    return this.root.firstNamedChildForIndex(node.startIndex) ?? node;
  }
  /** A node's source with its comments left out, so that a remark can neither trigger a filter nor satisfy one. */
  codeOf(node) {
    const code = this.#code.get(node.id) ?? node.text.replace(LITERAL_OR_COMMENT, (token, comment) => comment ? "" : token);
    this.#code.set(node.id, code);
    return code;
  }
  /** The smallest named node at each place where a global pattern occurs. Searching text first is far quicker than visiting every node. */
  nodesAt(pattern) {
    return [...this.text.matchAll(pattern)].flatMap(({ index }) => this.root.namedDescendantForIndex(index, index + 1) ?? []);
  }
}
