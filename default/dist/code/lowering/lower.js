// Generated from scripts/code/lowering/lower.ts by `npm run compile`. Do not edit.
import { lineOf } from "../syntax/nodes.js";
import { grammarOf } from "../syntax/parser.js";
import { FileBuilder } from "./file-builder.js";
import { lowerGoFile } from "./go-file.js";
import { lowerJsFile } from "./js-file.js";
import { lowerPythonFile } from "./python-file.js";
import { copyTree } from "./syntax.js";
const LOWERINGS = { go: lowerGoFile, js: lowerJsFile, python: lowerPythonFile };
export function familyOf(grammar) {
  return grammar === "go" || grammar === "python" ? grammar : "js";
}
export function familyOfFile(file) {
  const grammar = grammarOf(file);
  return grammar && familyOf(grammar);
}
function firstErrorLine(node) {
  const inner = node.isError ? void 0 : node.children.find((child) => child?.hasError);
  return inner ? firstErrorLine(inner) : lineOf(node);
}
export function lower(parser, family, source, withShapes, onProgress) {
  const text = `${source}
`;
  const use = (tree) => {
    const root = copyTree(tree, text);
    const builder = new FileBuilder(root, withShapes);
    LOWERINGS[family](root, builder);
    return { ...builder.finish(), errorLine: tree.hasError ? firstErrorLine(tree) : void 0 };
  };
  return parser.parse(text, use, onProgress);
}
