import { lineOf } from '../syntax/nodes.js';
import { grammarOf, type Grammar, type SourceParser, type SyntaxNode } from '../syntax/parser.js';
import type { LoweredFile } from './declarations.js';
import { FileBuilder } from './file-builder.js';
import { lowerGoFile } from './go-file.js';
import type { Family } from './ir.js';
import { lowerJsFile } from './js-file.js';
import { lowerPythonFile } from './python-file.js';
import { copyTree } from './syntax.js';

const LOWERINGS = { go: lowerGoFile, js: lowerJsFile, python: lowerPythonFile };

export function familyOf(grammar: Grammar): Family {
  return grammar === 'go' || grammar === 'python' ? grammar : 'js';
}

/** Undefined for a file that no grammar reads. */
export function familyOfFile(file: string): Family | undefined {
  const grammar = grammarOf(file);
  return grammar && familyOf(grammar);
}

function firstErrorLine(node: SyntaxNode): number {
  const inner = node.isError ? undefined : node.children.find((child) => child?.hasError);
  return inner ? firstErrorLine(inner) : lineOf(node);
}

/** Code nested thousands deep overflows the stack, so callers run this under a `TimeBudget`, which catches that. */
export function lower(parser: SourceParser, family: Family, source: string, withShapes: boolean, onProgress?: () => void): LoweredFile {
  // The Go grammar wants a line end after the last declaration.
  const text = `${source}\n`;
  const use = (tree: SyntaxNode): LoweredFile => {
    const root = copyTree(tree, text);
    const builder = new FileBuilder(root, withShapes);
    LOWERINGS[family](root, builder);
    return { ...builder.finish(), errorLine: tree.hasError ? firstErrorLine(tree) : undefined };
  };
  return parser.parse(text, use, onProgress);
}
