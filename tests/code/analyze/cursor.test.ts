import { expect, test } from 'vitest';
import { withCursor } from '../../../scripts/code/syntax/cursor.js';
import { loadParser } from '../../../scripts/code/syntax/parser.js';

function describeAll(cursor) {
  const rows = [[cursor.typeId(), cursor.fieldId(), cursor.isNamed(), cursor.start(), cursor.end()]];
  if (!cursor.toFirstChild()) return rows;
  do rows.push(...describeAll(cursor));
  while (cursor.toNextSibling());
  expect(cursor.toParent()).toBe(true);
  return rows;
}

test.each([
  ['go', `package a\n// é😀\nfunc f(x int) int { return ${'('.repeat(200)}x + 1${')'.repeat(200)} }\nfunc broken( {\n`],
  ['typescript', 'export class A<T> { m(x?: T) { return `a${x}😀`; } }\nlet = ;'],
  ['python', 'def f(a, *b):\n    if a:\n        return f"{a}é"\nclass (:\n'],
] as const)("the quick cursor sees what tree-sitter's own does in %s", async (grammar, source) => {
  (await loadParser(grammar)).parse(source, (root) => {
    const own = root.walk();
    const expected = describeAll({
      typeId: () => own.nodeTypeId,
      fieldId: () => own.currentFieldId,
      isNamed: () => own.nodeIsNamed,
      start: () => own.startIndex,
      end: () => own.endIndex,
      toFirstChild: () => own.gotoFirstChild(),
      toNextSibling: () => own.gotoNextSibling(),
      toParent: () => own.gotoParent(),
    });
    own.delete();
    expect(expected.length).toBeGreaterThan(20);
    expect(withCursor(root, describeAll)).toEqual(expected);
  });
});
