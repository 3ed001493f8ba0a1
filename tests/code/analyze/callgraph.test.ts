import { expect, test } from 'vitest';
import { SECTIONS } from '../../../scripts/code/analyze/context/sections.js';
import { GO_MOD, analyzeChange } from './support.js';

const callers = ({ functions }, name) =>
  functions
    .find((entry) => entry.name === name)
    .callers.map((c) => `${c.via} ${c.name}`)
    .sort();

test('Go: aliases, interfaces, namesakes, impact and tests', async () => {
  const store = (body) => `package store\ntype DB struct{}\nfunc (d *DB) Save(id string) error { ${body} }\n`;
  const { callgraph } = await analyzeChange(
    {
      ...GO_MOD,
      'store/store.go': store('return nil'),
      'port/port.go': 'package port\ntype Saver interface {\n\tSave(id string) error\n}\nfunc Via(s Saver) { s.Save("") }\n',
      'app/app.go': `package app
import db "example.com/app/store"
type other struct{}
func (other) Save(n int) {}
type App struct{ d *db.DB }
func (a App) Direct() { a.d.Save("") }
func Namesake(o other) { o.Save(1) /* a.d.Save("") */ }
func Untyped[T any](x T) { x.Save("") }
func Top(a App) { a.Direct() }
`,
      'app/app_test.go': 'package app\nimport "testing"\nfunc TestTop(t *testing.T) { Top(App{}) }\nfunc TestOther(t *testing.T) {}\n',
    },
    { 'store/store.go': store('return check(id)'), 'store/check.go': 'package store\nfunc check(string) error { return nil }\n' },
  );
  expect(callers(callgraph, 'DB.Save')).toEqual(['direct App.Direct', 'interface Via', 'name Untyped']);
  const save = callgraph.functions.find(({ name }) => name === 'DB.Save');
  expect(save.callers.filter(({ uncertain }) => !uncertain)).toHaveLength(1);
  expect(save.callees).toMatchObject([{ name: 'check', file: 'store/check.go' }]);
  expect(save.impact).toContainEqual(expect.objectContaining({ name: 'Top', depth: 2, uncertain: false }));
  expect(save.tests).toMatchObject([{ name: 'TestTop', depth: 3 }]);
});

test('TypeScript: barrels, path aliases, default exports, require and shadowing', async () => {
  const { callgraph } = await analyzeChange(
    {
      'tsconfig.json': '{ /* why */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/tax.ts': 'export default function tax() { return 1; }\n',
      'src/index.ts': "export { default as levy } from './tax.js';\n",
      'src/a.ts': "import { levy as due } from '@/index';\nexport const a = () => due();\nexport function shadow(due) { due(); }\n",
      'src/b.js': "const lib = require('./index');\nexports.b = function () { lib.levy(); };\n",
      'src/c.ts': 'function tax() {}\nexport const c = () => tax();\n',
      'src/a.test.ts': "import { a } from './a';\ndescribe('a', () => { it('adds', () => a()); });\n",
    },
    { 'src/tax.ts': 'export default function tax() { return 2; }\n' },
  );
  expect(callers(callgraph, 'tax')).toEqual(['direct a', 'direct b']);
  expect(callgraph.functions[0].tests).toMatchObject([{ name: 'a > adds' }]);
});

test('Python: packages, relative imports, inheritance and constructors', async () => {
  const cart = (n) => `class Cart:\n    def __init__(self): self.n = ${n}\n    def total(self): return ${n}\n`;
  const { callgraph } = await analyzeChange(
    {
      'src/shop/__init__.py': 'from .cart import Cart as Basket\n',
      'src/shop/cart.py': cart(1),
      'src/shop/big.py': 'from . import cart\nclass Big(cart.Cart):\n    def twice(self): return self.total() * 2\n',
      'src/main.py': 'import shop\ndef run(): return shop.Basket().total()\ndef guess(x): return x.total()\n',
    },
    { 'src/shop/cart.py': cart(2) },
  );
  expect(callers(callgraph, 'Cart.total')).toEqual(['direct Big.twice', 'direct run', 'name guess']);
  expect(callers(callgraph, 'Cart.__init__')).toEqual(['direct run']);
});

test('what lost its last caller is orphaned, and a removed function that is still called dangles', async () => {
  const { callgraph } = await analyzeChange(
    {
      ...GO_MOD,
      'a.go': 'package a\nfunc Run() { helper(); shared() }\nfunc Old() {}\nfunc Moved() {}\n',
      'b.go':
        'package a\nfunc helper() { leaf() }\nfunc leaf() {}\nfunc shared() {}\nfunc Other() { shared(); Old(); Moved() }\nfunc never() {}\n',
    },
    { 'a.go': 'package a\nfunc Run() {}\n', 'c.go': 'package a\nfunc Moved() {}\n' },
  );
  expect(callgraph.orphaned.map(({ name }) => name)).toEqual(['helper', 'leaf']);
  expect(callgraph.dangling).toEqual([{ name: 'Old', file: 'b.go', line: 5 }]);
});

test('CommonJS: an export is used through `module.exports`, `exports` and `this`, however it was assigned', async () => {
  const facts = await analyzeChange(
    {},
    {
      'a.js': `module.exports.run = function () { module.exports.one(); exports.two(); this.three(); };
module.exports.one = function () {};
module.exports.two = () => {};
exports.three = function () {};
exports['quoted'] = function () {};
module.exports.lazy = require('./single');
module.exports.spare = function () {};
function local() {}
`,
      'single.js': 'exports = module.exports = function work() {};\n',
      'app.js': 'const app = (module.exports = {});\napp.boot = function () {};\n',
      'object.js': 'module.exports = { first() { this.second(); }, second() {} };\n',
      'index.js': "module.exports = { ...require('./object') };\n",
      'main.js': "const a = require('./a');\na.run(a.quoted, a.lazy());\nrequire('./app').boot();\nrequire('./index').first();\n",
    },
  );
  expect(callers(facts.callgraph, 'one')).toEqual(['direct run']);
  expect(SECTIONS.uncalled.lines(facts)).toEqual(['spare (a.js:7): exported, so other repositories may use it', 'local (a.js:8)']);
});

test('Go: `any` is `interface{}` inside a map too, and go.mod is read as Go reads it', async () => {
  const store = (body) => `package store\ntype DB struct{}\nfunc (DB) Put(row map[string]any) { ${body} }\nfunc Open() { ${body} }\n`;
  const { callgraph } = await analyzeChange(
    {
      'go.mod': 'module (\n\texample.com/app// ours\n)\n',
      'store/store.go': store(''),
      'port.go': `package app
import "example.com/app/store"
type Putter interface{ Put(row map[string]interface{}) }
func Via(p Putter) { store.Open(); p.Put(nil) }
`,
    },
    { 'store/store.go': store('println()') },
  );
  expect([callers(callgraph, 'DB.Put'), callers(callgraph, 'Open')]).toEqual([['interface Via'], ['direct Via']]);
});
