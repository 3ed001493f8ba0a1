// Generated from scripts/code/syntax/parser.ts by `npm run compile`. Do not edit.
import { createRequire } from "node:module";
import path from "node:path";
const GRAMMAR_OF_EXTENSION = {
  ".go": "go",
  ".ts": "typescript",
  ".mts": "typescript",
  ".cts": "typescript",
  ".tsx": "tsx",
  ".js": "javascript",
  ".jsx": "javascript",
  ".mjs": "javascript",
  ".cjs": "javascript",
  ".py": "python"
};
export function grammarOf(file) {
  return GRAMMAR_OF_EXTENSION[path.extname(file).toLowerCase()];
}
const require = createRequire(import.meta.url);
const parsers = /* @__PURE__ */ new Map();
let runtime;
export const wasmExports = {};
async function startRuntime() {
  const treeSitter = require("@vscode/tree-sitter-wasm");
  await treeSitter.Parser.init(wasmExports);
  return treeSitter;
}
export function loadParser(grammar) {
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}
async function createParser(grammar) {
  const { Language, Parser, Query } = await (runtime ??= startRuntime());
  const language = await Language.load(require.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`));
  const parser = new Parser().setLanguage(language);
  const queries = /* @__PURE__ */ new Map();
  return {
    parse(source, use, onProgress) {
      let interruption;
      const progressCallback = () => {
        try {
          onProgress?.();
        } catch (error) {
          interruption = error;
        }
        return interruption !== void 0;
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
      return query.matches(node).map(({ captures }) => Object.fromEntries(captures.toReversed().map(({ name, node: node2 }) => [name, node2])));
    }
  };
}
