// A cursor for walking a whole tree. Tree-sitter's own copies its state into WebAssembly's memory before each step and back after
// it, which takes longer than the step. This one leaves the state there. tests/code/analyze/cursor.test.ts checks that the two agree.
import { wasmExports, type SyntaxNode } from './parser.js';

export interface Cursor {
  typeId(): number;
  fieldId(): number;
  isNamed(): boolean;
  start(): number;
  end(): number;
  toFirstChild(): boolean;
  toNextSibling(): boolean;
  toParent(): boolean;
}

function cursorCall(name: string): (tree: unknown) => number {
  const call = wasmExports[`_ts_tree_cursor_${name}_wasm`];
  if (!call) throw new Error(`This version of tree-sitter has no cursor call "${name}".`);
  return call;
}

/** `use` must call nothing else of tree-sitter, not even a getter of a node: all calls share the memory that holds the cursor. */
export function withCursor<T>(root: SyntaxNode, use: (cursor: Cursor) => T): T {
  const address: unknown = Reflect.get(root.tree, 0);
  const step = (name: string): (() => number) => cursorCall(name).bind(undefined, address);
  const isNamed = step('current_node_is_named');
  const toFirstChild = step('goto_first_child');
  const toNextSibling = step('goto_next_sibling');
  const toParent = step('goto_parent');
  const free = step('delete');
  const cursor: Cursor = {
    typeId: step('current_node_type_id'),
    fieldId: step('current_field_id'),
    isNamed: () => isNamed() === 1,
    start: step('start_index'),
    end: step('end_index'),
    toFirstChild: () => toFirstChild() === 1,
    toNextSibling: () => toNextSibling() === 1,
    toParent: () => toParent() === 1,
  };
  // Puts a new cursor into the shared memory.
  root.walk();
  try {
    return use(cursor);
  } finally {
    free();
  }
}
