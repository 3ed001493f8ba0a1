import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lower } from '../../../scripts/code/lowering/lower.js';
import { buildFilter, mentioning } from '../../../scripts/code/program/word-filter.js';
import { loadParser } from '../../../scripts/code/syntax/parser.js';
import { analyzeChange } from './support.js';

const describeAll = ({ files }) =>
  files.flatMap(({ declarations }) =>
    declarations.map((d) =>
      [d.change, d.exported && 'exported', d.kind, d.name, d.signature_changed && 'signature', d.body_changed && 'body']
        .filter(Boolean)
        .join(' '),
    ),
  );

test('signatures, bodies, types, variables and imports are told apart', async () => {
  const { ast } = await analyzeChange(
    {
      'a.go':
        'package a\nimport "os"\ntype T struct{ A int }\nconst (\n\tX = iota\n\tY\n)\nfunc (t T) M() { a() }\nfunc f(a int) {}\nfunc Gone() {}\n',
      'b.ts': 'export class C { m(a: string) { return 1; } }\nconst v = 1;\nfunction g() {}\n',
      'c.py': 'def p(a):\n    if a:\n        x()\n    y()\ndef _q(): pass\n',
    },
    {
      'a.go':
        'package a\nimport "io"\ntype T struct{ A, B int }\nconst (\n\tX = iota\n\tW\n\tY\n)\nfunc (t T) M() { b() }\nfunc f(a string) {}\n',
      'b.ts': 'export class C { m(a: number) { return 1; } }\nconst v = 2;\nfunction g() {}\nexport { g };\n',
      'c.py': 'def p(a):\n    if a:\n        x()\n        y()\n@cached\ndef _q(): pass\n',
    },
  );
  expect(describeAll(ast)).toEqual([
    'changed exported type T signature',
    'added exported variable W',
    'changed exported variable Y body',
    'changed exported method T.M body',
    'changed function f signature',
    'removed exported function Gone',
    'changed exported method C.m signature',
    'changed variable v body',
    'changed exported function g signature',
    'changed exported function p body',
    'changed function _q signature',
  ]);
  expect(ast.files[0].imports.map(({ change, from }) => `${change} ${from}`)).toEqual(['added io', 'removed os']);
  expect(ast.files[0].declarations[0].fields.added).toEqual(['B']);
});

test('reformatting, comments, line ends and encodings are no change', async () => {
  const { ast, scope } = await analyzeChange(
    {
      'a.go': 'package a\nfunc F(a int,b int)int{return g(a,b)}\n',
      'b.ts': "export const f = x => { return {a: 'it', b: [1,2]} }\ntype U = 'a' | 'b'\nrun()\n",
      'c.py': "def f(a,b):\n  '''Old.'''\n  return a,'b'\n",
    },
    {
      'a.go': '\ufeffpackage a\r\n\r\n// F adds.\r\nfunc F(\r\n\ta int,\r\n\tb int,\r\n) int {\r\n\treturn g(a, b) // so\r\n}\r\n',
      'b.ts': Buffer.from(
        '\ufeffexport const f = (x) => {\n  return ({ a: "it", b: [1, 2,], });\n};\ntype U =\n  | "a"\n  | "b";\nrun( );\n',
        'utf16le',
      ),
      'c.py': 'def f(a, b):\n    """New."""\n    return (\n        a,\n        "b",\n    )\n',
    },
  );
  expect(scope.files).toHaveLength(3);
  expect(describeAll(ast)).toEqual([]);
});

test('parentheses and spaces that change the meaning count', async () => {
  const { ast } = await analyzeChange({ 'a.js': 'const a = (1 + 2) * 3, b = "x y";\n' }, { 'a.js': 'const a = 1 + 2 * 3, b = "x  y";\n' });
  expect(describeAll(ast)).toEqual(['changed variable a body', 'changed variable b body']);
});

test('code around a syntax error is read, and the error is named', async () => {
  const { ast, phases } = await analyzeChange({}, { 'a.go': 'package a\nfunc A() { x := := }\nfunc B() {}\n' });
  expect(describeAll(ast)).toContain('added exported function B');
  expect(phases.find(({ name }) => name === 'ast').notes[0]).toContain('a.go:2');
});

test.each([
  ['go', 'go'],
  ['tsx', 'js'],
  ['python', 'python'],
])('any jumble of %s tokens is lowered', async (grammar, family) => {
  const parser = await loadParser(grammar);
  const token = fc.constantFrom(
    ...'func def class type var const import export from if for return switch case a B ( ) { } [ ] . , : ; = := => * "s" 1 \n @ <'.split(
      ' ',
    ),
  );
  const staysInFile = (tokens) =>
    lower(parser, family, tokens.join(' '), true).declarations.every(({ line }) => line >= 1 && line <= tokens.length + 2);
  fc.assert(fc.property(fc.array(token, { maxLength: 40, size: 'max' }), staysInFile), { seed: 5, numRuns: 150 });
});

test('the word filter never denies a word that is there', () => {
  const words = fc.array(fc.stringMatching(/^[a-zA-Zé_]\w{0,8}$/), { minLength: 1 });
  const findsAll = (list) =>
    list.every((word) => mentioning(word, 'selector')(buildFilter(Buffer.from(`package a\nfunc f() { x.${list.join('().\n')} }`))));
  fc.assert(fc.property(words, findsAll), { seed: 5 });
});
