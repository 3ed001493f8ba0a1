// Needs: go, go-libraries.
// The reference's own examples, under real Go and goleak.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { briefsOf, goMod } from '../../support/audits.js';
import { REPO_ROOT, readFile, ring, scratchRepo, writeFiles } from '../../support/project.js';

const reference = readFile(REPO_ROOT, 'dev-team/skills/dev-goroutine-leak-testing/references/patterns.md');
const patterns = reference
  .split(/^## /m)
  .filter((section) => /^\d/.test(section))
  .map((section) => {
    const [leaky, fixed, regression] = [...section.matchAll(/```go\n([^]*?)```/g)].map(([, code]) => code);
    return { dir: `p${section[0]}`, title: section.split('\n')[0], leaky, fixed, regression };
  });
const lineOf = (code, marker) => code.split('\n').findIndex((line) => line.includes(marker)) + 1;
const filesOf = (name, pick) => Object.fromEntries(patterns.map((pattern) => [`${pattern.dir}/${name}`, pick(pattern)]));

let root, before, red, after;
beforeAll(async () => {
  root = scratchRepo({
    'go.mod': goMod('go.uber.org/goleak', 'golang.org/x/sync'),
    ...filesOf('example.go', ({ leaky }) => leaky),
    ...filesOf('example_test.go', ({ regression }) => regression),
  });
  before = await ring(root, ['leaks', '--fix', '--guide', 'patterns.md', '--json']);
  red = await ring(root, ['leaks', './p1', '--test', 'TestFetchAfterTimeout']);
  writeFiles(
    root,
    filesOf('example.go', ({ fixed }) => fixed),
  );
  after = await ring(root, ['leaks', './...', '--fix', '--json']);
});

test.each(patterns)('$title is reported at its line, and its fix passes', ({ dir, leaky }) => {
  const file = `${dir}/example.go`;
  expect(before.json.leaks.filter((leak) => leak.package === dir)).toMatchObject([
    { blocked_at: { file, line: lineOf(leaky, '// blocks here') }, created_at: { file, line: lineOf(leaky, '// starts here') } },
  ]);
  expect(after.json.packages.find((result) => result.dir === dir)).toMatchObject({ verdict: 'PASS', leaks: [], gaps: [] });
});

test('the verdict goes from FAIL to PASS, and like goroutines are one leak', () => {
  expect([before.code, before.json.verdict, after.code, after.json.verdict, after.json.tasks]).toEqual([1, 'FAIL', 0, 'PASS', undefined]);
  expect(before.json.leaks.map(({ count, state }) => `${count} ${state}`)).toEqual([
    '1 chan send',
    '2 chan send',
    '1 chan send',
    '1 chan receive',
  ]);
  expect(before.json.leaks[0].tests).toEqual(['TestFetchAfterTimeout']);
});

test('each leak goes to the Go engineer, and only a test that Ring saw fail is credited', () => {
  expect(before.json.dispatch.map(({ subagent_type }) => subagent_type)).toEqual(Array(4).fill('ring:backend-engineer-golang'));
  expect(briefsOf(root, before)[0]).toMatch(/patterns\.md[^]*p1\/example\.go:8[^]*ring leaks \.\/p1 --test[^]*<standards>/);
  expect(red.stdout).toContain('Recorded: TestFetchAfterTimeout reproduces');
  const noteOn = (dir) => after.json.notes.find((note) => note.includes(`${dir}/example.go`));
  expect(noteOn('p1')).toContain('TestFetchAfterTimeout failed before the fix');
  expect(fs.readdirSync(path.join(root, '.ring/leaks/sent'))).toEqual([]);
  expect(noteOn('p2')).toContain('No regression test was seen to fail first');
});

test('the report has its sections, and the task file starts a cycle unchanged', async () => {
  expect(readFile(root, before.json.report).match(/^## .*/gm)).toEqual([
    '## Goroutine Detection Summary',
    '## goleak Coverage',
    '## Leak Findings',
    '## Required Actions',
  ]);
  writeFiles(root, { 'docs/PROJECT_RULES.md': '# Rules\n\n- Keep it small.\n' });
  expect((await ring(root, ['cycle', 'start', before.json.tasks, '--mode', 'automatic'])).output).toContain('4 tasks');
  expect((await ring(root, ['cycle', 'status', '--json'])).json).toMatchObject({ unit: 'T-001', gate: 0, phase: 'red' });
});

test('collecting before the check passes a finalizer that works, and not one that can never run', async () => {
  const collects = /## Stopped by a finalizer[^]*?```go\n([^]*?)```/.exec(reference)[1];
  const packageOf = (dir, held, main) => ({
    [`${dir}/cache.go`]: `package example
import "runtime"
type inner struct{ stop chan bool }
type Cache struct{ *inner }
func New() *Cache {
	c := &inner{make(chan bool)}
	wrapper := &Cache{c}
	go func() { <-${held}.stop; runtime.KeepAlive(${held}) }()
	runtime.SetFinalizer(wrapper, func(w *Cache) { close(w.stop) })
	return wrapper
}
`,
    [`${dir}/cache_test.go`]: 'package example\nimport "testing"\nfunc TestNew(t *testing.T) { New() }\n',
    [`${dir}/main_test.go`]: main,
  });
  const project = scratchRepo({
    'go.mod': goMod('go.uber.org/goleak'),
    ...packageOf('sound', 'c', collects),
    ...packageOf('held', 'wrapper', collects),
    ...packageOf('uncollected', 'c', collects.replace('(thenCollect{m})', '(m)')),
  });
  const { json } = await ring(project, ['leaks', '--json']);
  expect(Object.fromEntries(json.packages.map(({ dir, verdict, leaks }) => [dir, `${verdict} ${leaks.length}`]))).toEqual({
    sound: 'PASS 0',
    held: 'FAIL 1',
    uncollected: 'FAIL 1',
  });
});
