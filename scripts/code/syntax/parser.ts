// Tree-sitter's WebAssembly build. Nothing is loaded until the first `loadParser`, so importing this file is free.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as TreeSitter from '@vscode/tree-sitter-wasm';

export type SyntaxNode = TreeSitter.Node;
export type Grammar = 'go' | 'typescript' | 'tsx' | 'javascript' | 'python';
/** These can be parsed, but no analysis knows their nodes. */
export type OtherGrammar = 'rust' | 'java' | 'c-sharp' | 'ruby' | 'php' | 'css';
/** The nodes of one query match, by capture name. Of a repeated capture, the first. */
export type Captures = Record<string, SyntaxNode | undefined>;

export interface SourceParser {
  /**
   * Parses `source`, calls `use` and frees the tree. Nodes die with it: `use` must be synchronous and return plain data.
   * Text that the grammar cannot read becomes ERROR nodes (see `root.hasError`), and the rest of the tree is still usable.
   * `onProgress` is called now and then, and may throw to stop the parse.
   */
  parse<T>(source: string, use: (root: SyntaxNode) => T, onProgress?: () => void): T;
  /** Runs a tree-sitter query under `node`. Each pattern is compiled once. */
  query(node: SyntaxNode, pattern: string): Captures[];
}

const GRAMMAR_OF_EXTENSION: Record<string, Grammar> = {
  '.go': 'go',
  '.ts': 'typescript',
  '.mts': 'typescript',
  '.cts': 'typescript',
  '.tsx': 'tsx',
  '.js': 'javascript',
  '.jsx': 'javascript',
  '.mjs': 'javascript',
  '.cjs': 'javascript',
  '.py': 'python',
};

export function grammarOf(file: string): Grammar | undefined {
  return GRAMMAR_OF_EXTENSION[path.extname(file).toLowerCase()];
}

const require = createRequire(import.meta.url);
const parsers = new Map<Grammar | OtherGrammar, Promise<SourceParser>>();
let runtime: Promise<typeof TreeSitter> | undefined;

/** The raw calls into WebAssembly. The runtime puts them here as it starts. */
export const wasmExports: Record<string, ((tree: unknown) => number) | undefined> = {};

async function startRuntime(): Promise<typeof TreeSitter> {
  const treeSitter = require('@vscode/tree-sitter-wasm') as typeof TreeSitter;
  await treeSitter.Parser.init(wasmExports as Parameters<typeof TreeSitter.Parser.init>[0] & typeof wasmExports);
  return treeSitter;
}

export function loadParser(grammar: Grammar | OtherGrammar): Promise<SourceParser> {
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

async function createParser(grammar: Grammar | OtherGrammar): Promise<SourceParser> {
  const { Language, Parser, Query } = await (runtime ??= startRuntime());
  const language = await Language.load(require.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`));
  const parser = new Parser().setLanguage(language);
  const queries = new Map<string, TreeSitter.Query>();
  return {
    parse(source, use, onProgress) {
      let interruption: unknown;
      // An exception must not pass through the WebAssembly code, which would be left halfway.
      const progressCallback = (): boolean => {
        try {
          onProgress?.();
        } catch (error) {
          interruption = error;
        }
        return interruption !== undefined;
      };
      const tree = parser.parse(source, null, onProgress && { progressCallback });
      if (!tree) {
        parser.reset();
        throw interruption instanceof Error ? interruption : new Error(`The ${grammar} parser gave no tree.`);
      }
      try {
        return use(tree.rootNode);
      } finally {
        tree.delete();
      }
    },
    query(node, pattern) {
      const query = queries.get(pattern) ?? new Query(language, pattern);
      queries.set(pattern, query);
      return query.matches(node).map(({ captures }) => Object.fromEntries(captures.toReversed().map(({ name, node }) => [name, node])));
    },
  };
}
