import { expect, test } from 'vitest';
import { PHASES } from '../../../scripts/code/analyze/phases.js';
import { analyze } from '../../../scripts/code/analyze/pipeline.js';
import { select } from '../../../scripts/code/analyze/scope/selection.js';
import { TimeBudget } from '../../../scripts/code/program/time-budget.js';
import { isCompiled } from '../../../scripts/code/syntax/compiled.js';
import { loadParser } from '../../../scripts/code/syntax/parser.js';
import { readFile, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { analyzeChange } from './support.js';

const UNSAFE = { 'z.js': 'export const h = (req) => eval(req.body);\n' };
const tangle = (n, space) =>
  `function outer(m) {\n${Array.from(
    { length: n },
    (_, i) => `function f${i}(a,b){${space}b=f${(i * 7 + 1) % n}(a,b);${space}m[a]=b;${space}return f${(i * 13 + 5) % n}(b,a)}`,
  ).join('\n')}\n}\n`;

test.each([
  ['minified', 'a.js', tangle(100, '').replaceAll('\n', ''), true],
  ['packed into short lines', 'a.js', tangle(100, ''), true],
  ['with a source map', 'a.mjs', 'f();\r\n//# sourceMappingURL=a.mjs.map\r\n', true],
  ['from tsc', 'a.cjs', '"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });\n', true],
  ['from webpack', 'a.js', '/******/ \tfunction __webpack_require__(id) {}\n', true],
  ['formatted', 'a.js', tangle(100, ' '), false],
  ['with a long line of data', 'a.js', `const image = '${'QUJD'.repeat(5000)}';\n`, false],
  ['that mentions a source map', 'a.js', "out += '//# sourceMappingURL=' + name;\n", false],
])('code %s', (_title, file, text, expected) => {
  expect(isCompiled(file, text)).toBe(expected);
});

test('a compiled file is named and not parsed, as a changed file or as a caller', async () => {
  const bundle = `import { h } from './z.js';\nh();\n${tangle(100, '')}`;
  const { ast, callgraph, phases } = await analyzeChange({ 'old.js': bundle }, { 'new.js': `${bundle}\n`, ...UNSAFE });
  expect(ast.files.map(({ path }) => path)).toEqual(['z.js']);
  expect(callgraph.functions).toMatchObject([{ name: 'h', callers: [] }]);
  expect(phases.find(({ name }) => name === 'ast').notes).toEqual([expect.stringMatching(/minified.*: new\.js\.$/)]);
});

test('a file nested too deeply is named, and its declarations do not look removed', async () => {
  const deep = `export function f() { return ${'['.repeat(20_000)}${']'.repeat(20_000)}; }\n`;
  const { ast, dataflow, phases } = await analyzeChange({ 'a.js': 'export function f() {}\n' }, { 'a.js': deep, ...UNSAFE });
  expect(ast.files.map(({ path }) => path)).toEqual(['z.js']);
  expect(dataflow.findings).toMatchObject([{ file: 'z.js' }]);
  expect(phases.find(({ name }) => name === 'ast')).toMatchObject({ status: 'truncated', unfinished_files: ['a.js'] });
});

async function analyzeWithin(root, limits) {
  const outputDir = scratchDir();
  const phases = PHASES.filter((name) => name !== 'static-analysis');
  await analyze(root, select(root, { mode: 'all-modified' }), { outputDir, phases, skipNote: '', limits });
  return { dataflow: JSON.parse(readFile(outputDir, 'dataflow.json')), summary: readFile(outputDir, 'context.md') };
}

test('a slow file is given up on, and the others are still analysed', async () => {
  const root = scratchRepo();
  writeFiles(root, { 'a.js': tangle(500, ' '), ...UNSAFE });
  const { dataflow, summary } = await analyzeWithin(root, { fileMs: 1000, phaseMs: 600_000 });
  expect(dataflow).toMatchObject({ status: 'truncated', unfinished_files: ['a.js'], findings: [{ file: 'z.js' }] });
  expect(summary).toContain('(over the limit of 1 s for one file): a.js');
});

test('a phase that runs out of time says so, and the next run tries again', async () => {
  const root = scratchRepo();
  writeFiles(root, UNSAFE);
  const { dataflow } = await analyzeWithin(root, { fileMs: 10_000, phaseMs: 0 });
  expect(dataflow).toMatchObject({ status: 'truncated', notes: [expect.stringContaining('the phase reached its limit')], findings: [] });
  expect((await analyzeWithin(root, undefined)).dataflow).toMatchObject({ status: 'completed', findings: [{ file: 'z.js' }] });
});

test('a parse can be interrupted, and the parser then starts afresh', async () => {
  const parser = await loadParser('javascript');
  const stop = () => {
    throw new Error('stop');
  };
  expect(() => parser.parse(tangle(500, ' '), () => 0, stop)).toThrow('stop');
  expect(parser.parse('a();', (root) => [root.text, root.hasError])).toEqual(['a();', false]);
});

test('a budget does not hide other errors', () => {
  expect(() => new TimeBudget().run('a.js', () => new Array(-1))).toThrow(RangeError);
});
