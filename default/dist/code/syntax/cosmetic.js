// Generated from scripts/code/syntax/cosmetic.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { changedFiles, readFromTree } from "../../git/tree.js";
import { isDocument } from "../../project/file-kinds.js";
import { grammarOf, loadParser } from "./parser.js";
const MAX_PARSED_BYTES = 1e6;
const OTHER_GRAMMARS = {
  ".rs": "rust",
  ".java": "java",
  ".cs": "c-sharp",
  ".rb": "ruby",
  ".php": "php",
  ".css": "css"
};
const DIRECTIVE = new RegExp(
  String.raw`^#!|^//(go:|export |line |/ *<)|\+build|Output:|@ts-|@jsx|@flow|@\w+-environment|__PURE__|webpack[A-Z]|@vite-|` + String.raw`eslint-|nolint|noqa|nosec|type: *ignore|pragma|coding[:=]|frozen_string_literal|(c8|v8|istanbul) ignore|coverage[: ]+(ignore|disable)|` + "```"
);
const SCRIPT = /* @__PURE__ */ new Set(["javascript", "typescript", "tsx"]);
const WRAPPERS = /* @__PURE__ */ new Set(["parenthesized_expression", "parenthesized_type", "formal_parameters", "required_parameter"]);
export function onlyFormattingChanged(root, from, to) {
  return everyChange(root, from, to, (change) => meansTheSame(root, from, to, change, true));
}
export function onlyCosmeticChanged(root, from, to) {
  const isProse = ({ path: file, oldPath = file }) => isDocument(file) && isDocument(oldPath);
  return everyChange(root, from, to, async (change) => isProse(change) || meansTheSame(root, from, to, change, false));
}
async function everyChange(root, from, to, holds) {
  for (const change of changedFiles(root, from, to)) if (!await holds(change)) return false;
  return true;
}
export async function meansTheSame(root, from, to, change, keepComments) {
  if (change.status !== "modified") return false;
  const [before, after] = [from, to].map((tree) => readFromTree(root, tree, change.path));
  if (!before || !after || before.equals(after) || [before, after].some((bytes) => bytes.includes(0))) return false;
  const meaning = await meaningOf(change.path, before, keepComments);
  return meaning !== void 0 && meaning === await meaningOf(change.path, after, keepComments);
}
async function meaningOf(file, bytes, keepComments) {
  const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
  const text = `${bytes.toString(isUtf8 ? "utf8" : "latin1")}
`.replaceAll("\r\n", "\n");
  const extension = path.extname(file).toLowerCase();
  if (isDocument(file)) return text.replace(/[\s*_\\-]+/g, "");
  if (extension === ".json") return text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");
  const grammar = grammarOf(file) ?? OTHER_GRAMMARS[extension];
  if (!grammar) return text.replace(/[ \t]+$/gm, "").trimEnd();
  if (bytes.length > MAX_PARSED_BYTES) return void 0;
  const keepsAll = keepComments || grammar === "go" && /^import "C"/m.test(text);
  try {
    return (await loadParser(grammar)).parse(text, (top) => top.hasError ? void 0 : shapeOf(top, text, grammar, keepsAll));
  } catch {
    return void 0;
  }
}
function shapeOf(top, text, grammar, keepComments) {
  const isScript = SCRIPT.has(grammar);
  const comments = [];
  const shape = (node) => {
    const { type } = node;
    if (type.endsWith("comment")) {
      const words = node.text.replace(/[\s*]+/g, "");
      if (DIRECTIVE.test(node.text)) return JSON.stringify(words);
      if (keepComments) comments.push(words);
      return "";
    }
    if (type === "string" && (isScript || grammar === "python") && /^(['"])(?!\1\1)/.test(node.text))
      return `string${JSON.stringify(node.text.slice(1, -1).replace(/\\(.)/g, (escape, next) => `'"`.includes(next) ? next : escape))}`;
    if (type === "import_spec_list")
      return node.namedChildren.map((child) => child ? shape(child) : "").sort().join("");
    const children = node.children.filter((child) => child !== null);
    if (children.length === 0) return node.text.trim() === "" && !node.isNamed ? "" : JSON.stringify(node.text);
    const isWrapper = WRAPPERS.has(type) && !node.text.includes("?.");
    const parts = children.map((child, at) => {
      const gap = text.slice(children[at - 1]?.endIndex ?? child.startIndex, child.startIndex);
      const kept = /string|heredoc/.test(type) && type !== "concatenated_string" ? gap : gap.trim();
      const isLayout = isWrapper && /^[()]$/.test(child.type) || isOptionalMark(node, children, at, isScript);
      return (kept && JSON.stringify(kept)) + (isLayout ? "" : shape(child));
    });
    const edges = text.slice(node.startIndex, children[0]?.startIndex) + text.slice(children.at(-1)?.endIndex, node.endIndex);
    const inner = parts.join("") + (/string/.test(type) ? edges : edges.trim());
    return isWrapper ? inner : `${type}(${inner})`;
  };
  return shape(top) + comments.join("");
}
function isOptionalMark(parent, siblings, at, isScript) {
  const type = siblings[at]?.type;
  if (type === ";") return isScript && !/^(for_|empty_)statement$/.test(parent.type);
  if (type !== "," || parent.type === "subscript" || /^[,[]$/.test(siblings[at - 1]?.type ?? "")) return false;
  const next = siblings.slice(at + 1, at + 4).find((sibling) => !sibling.type.endsWith("comment"));
  return /^[)\]}]$/.test(next?.type ?? "") && !(parent.type.startsWith("tuple") && parent.namedChildCount === 1);
}
