import { expect, test } from 'vitest';
import { GO_MOD, analyzeChange } from './support.js';
import { scoreTwins } from './twins.js';

const KNOWN_MISSES = { 'held-out go': ['sql: a value carried in the context'] };

test.each(['tuning', 'held-out'].flatMap((set) => ['go', 'typescript', 'python'].map((language) => [set, language])))(
  'the %s cases in %s are found, and their safe twins are not',
  async (set, language) => {
    const { cases, missed, flagged } = await scoreTwins(set, language);
    expect(cases).toBeGreaterThanOrEqual(10);
    expect({ missed, flagged }).toEqual({ missed: KNOWN_MISSES[`${set} ${language}`] ?? [], flagged: [] });
  },
);

test('input from an unchanged caller is traced into the change, and old faults elsewhere stay out', async () => {
  const handler = 'package app\nimport "net/http"\nfunc H(r *http.Request) {\n\tfind(r.FormValue("q"))\n}\n';
  const store = (query) =>
    `package app\nfunc find(q string) {\n\tdb.Query(${query})\n}\nfunc old(v map[string]any) bool { return v["k"].(bool) }\n`;
  const { dataflow } = await analyzeChange(
    { ...GO_MOD, 'h.go': handler, 's.go': store('"SELECT ?", q') },
    { 's.go': store('"SELECT " + q') },
  );
  expect(dataflow.findings).toMatchObject([{ kind: 'taint', risk: 'critical', file: 's.go', line: 3, on_changed_line: true }]);
  expect(dataflow.findings[0].path.map(({ file, line }) => `${file}:${line}`)).toEqual(['h.go:4', 's.go:3']);
});

test('input from whoever runs the program, and unchecked lookups, are not reported', async () => {
  const { dataflow } = await analyzeChange(
    {},
    {
      'a.py': 'import os, sys\ndef f(d):\n    os.system(os.environ["PAGER"])\n    return open(sys.argv[1]), d.get("k").lower()\n',
      'a.js': 'export const f = (list) => list.find((item) => item.on).name;\n',
    },
  );
  expect(dataflow.findings).toEqual([]);
});

test('a changed wrapper is traced from its callers, though only their text shows that it runs SQL', async () => {
  const caller = "import { run } from './run.js';\nexport const h = (req) => run('SELECT * FROM ' + req.query.t);\n";
  const { dataflow } = await analyzeChange(
    { 'h.js': caller, 'run.js': 'export function run(text) {}\n' },
    { 'run.js': 'export function run(text) {\n  link.execute(text);\n}\n' },
  );
  expect(dataflow.findings).toMatchObject([{ sink: 'sql', file: 'run.js', line: 2 }]);
});

test('a hole in an array pattern keeps its place', async () => {
  const handler = (pattern) => `export function h(req) {\n  const ${pattern} = ['1', req.query.q, '3'];\n  eval(code);\n}\n`;
  const { dataflow } = await analyzeChange({}, { 'unsafe.js': handler('[, /* a, b */ code]'), 'safe.js': handler('[first, , code]') });
  expect(dataflow.findings.map(({ file }) => file)).toEqual(['unsafe.js']);
});
