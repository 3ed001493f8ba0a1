// Tells an edit that cannot change what a program does from one that can. In doubt, it can.
import path from 'node:path';
import { changedFiles, readFromTree, type FileChange } from '../../git/tree.js';
import { isDocument } from '../../project/file-kinds.js';
import { grammarOf, loadParser, type Grammar, type OtherGrammar, type SyntaxNode } from './parser.js';

const MAX_PARSED_BYTES = 1_000_000;
const OTHER_GRAMMARS: Record<string, OtherGrammar> = {
  '.rs': 'rust',
  '.java': 'java',
  '.cs': 'c-sharp',
  '.rb': 'ruby',
  '.php': 'php',
  '.css': 'css',
};
/** Comments that a compiler, a test runner, a linter or a coverage tool obeys. */
const DIRECTIVE = new RegExp(
  String.raw`^#!|^//(go:|export |line |/ *<)|\+build|Output:|@ts-|@jsx|@flow|@\w+-environment|__PURE__|webpack[A-Z]|@vite-|` +
    String.raw`eslint-|nolint|noqa|nosec|type: *ignore|pragma|coding[:=]|frozen_string_literal|(c8|v8|istanbul) ignore|coverage[: ]+(ignore|disable)|` +
    '```',
);
const SCRIPT = new Set<string>(['javascript', 'typescript', 'tsx']);
/** Nodes that only wrap: the shape of the tree still holds what their brackets said. */
const WRAPPERS = new Set(['parenthesized_expression', 'parenthesized_type', 'formal_parameters', 'required_parameter']);

/** Between two snapshots or commits, only layout differs, as after a formatter. Also true when nothing does. */
export function onlyFormattingChanged(root: string, from: string, to: string): Promise<boolean> {
  return everyChange(root, from, to, (change) => meansTheSame(root, from, to, change, true));
}

/** Only comments, formatting or documents differ. Also true when nothing does. */
export function onlyCosmeticChanged(root: string, from: string, to: string): Promise<boolean> {
  const isProse = ({ path: file, oldPath = file }: FileChange): boolean => isDocument(file) && isDocument(oldPath);
  return everyChange(root, from, to, async (change) => isProse(change) || meansTheSame(root, from, to, change, false));
}

async function everyChange(root: string, from: string, to: string, holds: (change: FileChange) => Promise<boolean>): Promise<boolean> {
  for (const change of changedFiles(root, from, to)) if (!(await holds(change))) return false;
  return true;
}

export async function meansTheSame(root: string, from: string, to: string, change: FileChange, keepComments: boolean): Promise<boolean> {
  if (change.status !== 'modified') return false;
  const [before, after] = [from, to].map((tree) => readFromTree(root, tree, change.path));
  // Equal bytes mean that the file's mode changed.
  if (!before || !after || before.equals(after) || [before, after].some((bytes) => bytes.includes(0))) return false;
  const meaning = await meaningOf(change.path, before, keepComments);
  return meaning !== undefined && meaning === (await meaningOf(change.path, after, keepComments));
}

/** Equal for two texts that differ only in layout. Undefined where Ring cannot tell. */
async function meaningOf(file: string, bytes: Buffer, keepComments: boolean): Promise<string | undefined> {
  const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
  const text = `${bytes.toString(isUtf8 ? 'utf8' : 'latin1')}\n`.replaceAll('\r\n', '\n');
  const extension = path.extname(file).toLowerCase();
  if (isDocument(file)) return text.replace(/[\s*_\\-]+/g, '');
  if (extension === '.json') return text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');
  const grammar = grammarOf(file) ?? OTHER_GRAMMARS[extension];
  if (!grammar) return text.replace(/[ \t]+$/gm, '').trimEnd();
  if (bytes.length > MAX_PARSED_BYTES) return undefined;
  // With cgo, a comment is C code.
  const keepsAll = keepComments || (grammar === 'go' && /^import "C"/m.test(text));
  try {
    return (await loadParser(grammar)).parse(text, (top) => (top.hasError ? undefined : shapeOf(top, text, grammar, keepsAll)));
  } catch {
    // The parser's package is not installed, or the code nests too deeply.
    return undefined;
  }
}

function shapeOf(top: SyntaxNode, text: string, grammar: Grammar | OtherGrammar, keepComments: boolean): string {
  const isScript = SCRIPT.has(grammar);
  const comments: string[] = [];
  const shape = (node: SyntaxNode): string => {
    const { type } = node;
    if (type.endsWith('comment')) {
      const words = node.text.replace(/[\s*]+/g, '');
      if (DIRECTIVE.test(node.text)) return JSON.stringify(words);
      if (keepComments) comments.push(words);
      return '';
    }
    if (type === 'string' && (isScript || grammar === 'python') && /^(['"])(?!\1\1)/.test(node.text))
      return `string${JSON.stringify(node.text.slice(1, -1).replace(/\\(.)/g, (escape, next: string) => (`'"`.includes(next) ? next : escape)))}`;
    if (type === 'import_spec_list')
      return node.namedChildren
        .map((child) => (child ? shape(child) : ''))
        .sort()
        .join('');
    const children = node.children.filter((child) => child !== null);
    if (children.length === 0) return node.text.trim() === '' && !node.isNamed ? '' : JSON.stringify(node.text);
    const isWrapper = WRAPPERS.has(type) && !node.text.includes('?.');
    const parts = children.map((child, at) => {
      // Some grammars give no node to the text between a string's escapes.
      const gap = text.slice(children[at - 1]?.endIndex ?? child.startIndex, child.startIndex);
      const kept = /string|heredoc/.test(type) && type !== 'concatenated_string' ? gap : gap.trim();
      const isLayout = (isWrapper && /^[()]$/.test(child.type)) || isOptionalMark(node, children, at, isScript);
      return (kept && JSON.stringify(kept)) + (isLayout ? '' : shape(child));
    });
    const edges = text.slice(node.startIndex, children[0]?.startIndex) + text.slice(children.at(-1)?.endIndex, node.endIndex);
    const inner = parts.join('') + (/string/.test(type) ? edges : edges.trim());
    return isWrapper ? inner : `${type}(${inner})`;
  };
  return shape(top) + comments.join('');
}

/** A comma before a closing bracket, or a semicolon that ends a statement of JavaScript. */
function isOptionalMark(parent: SyntaxNode, siblings: SyntaxNode[], at: number, isScript: boolean): boolean {
  const type = siblings[at]?.type;
  if (type === ';') return isScript && !/^(for_|empty_)statement$/.test(parent.type);
  // `x[1,]` in Python and `[1,,]` in JavaScript mean something else without it.
  if (type !== ',' || parent.type === 'subscript' || /^[,[]$/.test(siblings[at - 1]?.type ?? '')) return false;
  const next = siblings.slice(at + 1, at + 4).find((sibling) => !sibling.type.endsWith('comment'));
  return /^[)\]}]$/.test(next?.type ?? '') && !(parent.type.startsWith('tuple') && parent.namedChildCount === 1);
}
