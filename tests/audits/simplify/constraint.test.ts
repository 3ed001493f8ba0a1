import { expect, test } from 'vitest';
import { answerExplorers, cite, goMod } from '../../support/audits.js';
import { readFile, scratchRepo } from '../../support/project.js';
import { candidatesIn, simplify } from './play.js';

const GO = {
  'go.mod': goMod(),
  'cache.go': 'package lib\n\ntype Cache struct {\n\t*cache\n}\n\nfunc Keys() []*cursor { return start() }\n',
  'more.go': 'package lib\n\nfunc (c *Cache) Flush() {}\n',
  'inner.go': `package lib

type cache struct {
	base
}
type base struct{}
type cursor struct{}
type hidden struct{}

func (c *cache) SetDefault() {}
func (c *cache) sweep()      {}
func (base) Len() int        { return 0 }
func (cursor) Next()         {}
func (hidden) Close()        {}
func start() []*cursor       { return nil }
`,
  'internal/util/util.go': 'package util\n\nfunc Helper() {}\n',
};
const GO_KILLS = [
  ['inner.go', 'cache.SetDefault', ') SetDefault('],
  ['inner.go', 'cache.sweep', ') sweep('],
  ['inner.go', 'base', 'type base'],
  ['inner.go', 'base.Len', ') Len('],
  ['inner.go', 'cursor.Next', ') Next('],
  ['inner.go', 'hidden.Close', ') Close('],
  ['inner.go', 'start', 'func start('],
  ['more.go', 'Cache.Flush', ') Flush('],
  ['internal/util/util.go', 'Helper', 'func Helper('],
];
const TS = {
  'store.ts': 'class Base {\n  clear() {}\n}\nexport class Store extends Base {}\nfunction spare() {}\n',
};
const TS_KILLS = [
  ['store.ts', 'Base.clear', 'clear()'],
  ['store.ts', 'spare', 'function spare'],
];

/** Proposes each kill, and gives the names of those that Ring refused for the constraint. */
async function refusedAmong(files, kills, ...protection) {
  const root = scratchRepo(files);
  const findings = kills.map(([file, name, text]) => {
    const place = cite(root, file, text);
    const verdict = { smell: 'pass-through-shim', verdict: 'kill', public_impact: 'none', evidence: [place] };
    return { ...place, ...verdict, name, severity: 'LOW', problem: name, fix: 'Inline it.' };
  });
  const offered = [];
  answerExplorers(root, await simplify(root, 'start', '--constraint', 'The API', ...protection), (brief, label) => {
    offered.push(...candidatesIn(brief).map(({ name }) => name));
    return label === 'Topology' ? { findings } : undefined;
  });
  const { json } = await simplify(root, 'report');
  const refused = json.refused.filter(({ reason }) => reason.includes('inside the hard constraint')).map(({ problem }) => problem);
  expect(offered.filter((name) => refused.includes(name))).toEqual([]);
  return { refused, report: readFile(root, json.report) };
}

test.each(['cache.go#Cache', 'cache.go'])('--protect %s covers promoted methods, and those in other files', async (entry) => {
  const { refused } = await refusedAmong(
    GO,
    GO_KILLS.filter(([, name]) => name !== 'start'),
    '--protect',
    entry,
  );
  expect(refused).toEqual(['cache.SetDefault', 'base', 'base.Len', 'Cache.Flush']);
});

test('--protect-exported covers what an importer can reach, and leaves bodies and internal packages open', async () => {
  const { refused, report } = await refusedAmong(GO, GO_KILLS, '--protect-exported');
  expect(refused).toEqual(['cache.SetDefault', 'base', 'base.Len', 'cursor.Next', 'Cache.Flush']);
  expect(report).toContain('No task edits the name and signature of anything exported');
});

test.each([[['--protect', 'store.ts#Store']], [['--protect-exported']]])('%j covers an inherited method', async (protection) => {
  expect((await refusedAmong(TS, TS_KILLS, ...protection)).refused).toEqual(['Base.clear']);
});

test.each([
  [['--protect-exported'], 'matches nothing'],
  [['--protect-exported', '--protect-nothing'], 'or else pass --protect-nothing'],
])('a program with no API refuses %j', async (protection, message) => {
  const root = scratchRepo({ 'go.mod': goMod(), 'main.go': 'package main\n\nfunc Run() {}\n' });
  await expect(simplify(root, 'start', '--constraint', 'The API', ...protection)).rejects.toThrow(message);
});
