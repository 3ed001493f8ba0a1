// Generated from scripts/code/syntax/cursor.ts by `npm run compile`. Do not edit.
import { wasmExports } from "./parser.js";
function cursorCall(name) {
  const call = wasmExports[`_ts_tree_cursor_${name}_wasm`];
  if (!call) throw new Error(`This version of tree-sitter has no cursor call "${name}".`);
  return call;
}
export function withCursor(root, use) {
  const address = Reflect.get(root.tree, 0);
  const step = (name) => cursorCall(name).bind(void 0, address);
  const isNamed = step("current_node_is_named");
  const toFirstChild = step("goto_first_child");
  const toNextSibling = step("goto_next_sibling");
  const toParent = step("goto_parent");
  const free = step("delete");
  const cursor = {
    typeId: step("current_node_type_id"),
    fieldId: step("current_field_id"),
    isNamed: () => isNamed() === 1,
    start: step("start_index"),
    end: step("end_index"),
    toFirstChild: () => toFirstChild() === 1,
    toNextSibling: () => toNextSibling() === 1,
    toParent: () => toParent() === 1
  };
  root.walk();
  try {
    return use(cursor);
  } finally {
    free();
  }
}
