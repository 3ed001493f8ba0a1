import { expect, test } from 'vitest';
import { onlyCosmeticChanged, onlyFormattingChanged } from '../../../scripts/code/syntax/cosmetic.js';
import { snapshotTree } from '../../../scripts/git/tree.js';
import { scratchRepo, writeFiles } from '../../support/project.js';

test.each<[string, string, string | undefined, string]>([
  ['formatting', 'a.ts', 'const f = x => g(x, "it\'s")\r\n', "const f = (x) =>\n  g(\n    x,\n    'it\\'s',\n  );\n"],
  [
    'formatting',
    'a.go',
    'package a\nimport (\n"os"\n"fmt"\n)\nvar x=[]int{1}',
    'package a\n\nimport (\n\t"fmt"\n\t"os"\n)\n\nvar x = []int{\n\t1,\n}\n',
  ],
  ['formatting', 'a.py', "x = f('a',1)\n", 'x = f(\n    "a",\n    1,\n)\n'],
  ['formatting', 'a.json', '{"a b":1}', '{\n  "a b": 1\n}\n'],
  ['formatting', 'a.md', '* one\n', '- one\n'],
  ['cosmetic', 'a.js', 'f(); // one\n', '/** Two. */\nf();\n'],
  ['cosmetic', 'a.rs', 'fn f() {}\n', '// Why.\nfn f() {}\n'],
  ['cosmetic', 'docs/new.md', undefined, 'New.\n'],
  ['code', 'a.js', 'f("a b");\n', 'f("a  b");\n'],
  ['code', 'a.js', 'f(`// a`);\n', 'f(`// b`);\n'],
  ['code', 'a.js', 'x = (a + b) * c;\n', 'x = a + b * c;\n'],
  ['code', 'a.js', 'function f() { return 1; }\n', 'function f() { return\n1; }\n'],
  ['code', 'a.js', 'f();\n', '// f();\n'],
  ['code', 'a.js', 'f();\n', '/* c8 ignore next */\nf();\n'],
  ['code', 'a.js', 'f(;\n', 'f( ;\n'],
  ['code', 'a.go', 'package a\n', '//go:build never\n\npackage a\n'],
  ['code', 'a.py', 'if a:\n  b()\n  c()\n', 'if a:\n  b()\nc()\n'],
  ['code', 'a.py', 'x = (1,)\n', 'x = (1)\n'],
  ['code', 'a.py', 'x = f"a\\n b"\n', 'x = f"a\\n  b"\n'],
  ['code', 'a.yaml', 'a:\n  b: 1\n', 'a:\nb: 1\n'],
  ['code', 'new.js', undefined, '// Nothing.\n'],
])('%s: %s from %j to %j', async (kind, file, before, after) => {
  const root = scratchRepo(before === undefined ? { keep: '' } : { [file]: before });
  writeFiles(root, { [file]: after });
  const tree = snapshotTree(root);
  expect([await onlyFormattingChanged(root, 'HEAD', tree), await onlyCosmeticChanged(root, 'HEAD', tree)]).toEqual([
    kind === 'formatting',
    kind !== 'code',
  ]);
});
