import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { bundledLibraries } from '../../../scripts/audits/sweep/bundled.js';
import { command } from '../../../scripts/audits/sweep/command.js';
import { loadLibrary } from '../../../scripts/audits/sweep/library.js';
import { describeAdoption } from '../../../scripts/audits/sweep/versions/adoption.js';
import { REPO_ROOT, git, readFile, ring, scratchDir, scratchRepo } from '../../support/project.js';
import { SERVICE, answer, confirmAll } from './support.js';

const sweep = (root, name, ...args) => command.subcommands[name].run(args, root);
const confirm = (root, dispatch, relayed = false) =>
  dispatch.forEach(({ brief }) => answer(root, brief, confirmAll(readBriefText(root, brief)), relayed));
const EXAMPLE = /```yaml\n([^]*?)```/.exec(readFile(REPO_ROOT, 'docs/sweeps.md'))[1];

it('runs from start to task file, resumes on the way, and leaves the working tree alone', async () => {
  const root = scratchRepo(SERVICE);
  const { run, dispatch } = (await ring(root, ['sweep', 'start', 'runtime', '--json'])).json;
  confirm(root, dispatch.slice(0, 5));

  const partial = await ring(root, ['sweep', 'report']);
  expect(partial.code).toBe(1);
  expect(partial.stdout).toMatch(
    /INCOMPLETE[^]*Panic metrics never initialized: checked, clean[^]*The wrong panic policy: NOT CHECKED \(no answer yet\)/,
  );
  expect(readFile(root, `.ring/sweeps/${run}/tasks.md`)).toMatch(/^# .*\(incomplete/);

  expect((await ring(root, ['sweep', 'start', 'runtime', '--json'])).json).toMatchObject({
    run,
    resumed: true,
    dispatch: dispatch.slice(5),
  });
  confirm(root, dispatch.slice(5), true);
  const done = await ring(root, ['sweep', 'next', '--json']);
  expect([done.code, done.json.complete]).toEqual([0, true]);
  expect(readFile(root, done.json.report)).toContain('| The wrong panic policy | checked, clean, relayed |');
  expect(readTasks(done.json.tasks, root).tasks).toMatchObject([
    { type: 'fix', files: ['orders/orders.go'], acceptance_criteria: ['F-001 at orders/orders.go:4: Use the library.'] },
    { type: 'fix', files: ['billing/billing.go'], acceptance_criteria: ['F-002 at billing/billing.go:4: Use the library.'] },
  ]);
  expect(git(root, 'status', '--porcelain')).toBe('');

  expect((await sweep(root, 'report', '--out', 'docs/refactor/panics')).json.tasks).toBe('docs/refactor/panics/tasks.md');
  await expect(sweep(root, 'report', '--out', 'docs/refactor/panics')).rejects.toThrow(/has a report.md already/);
});

it('sends lib-streaming out in two batches of four, beside another sweep', async () => {
  const root = scratchRepo(SERVICE);
  const first = (await sweep(root, 'start', 'lib-streaming', '--offline')).json;
  const other = (await sweep(root, 'start', 'using-assert', '--offline')).json;
  confirm(root, first.dispatch);
  const second = (await sweep(root, 'next', first.run)).json;
  confirm(root, second.dispatch);
  expect([first.dispatch.length, second.dispatch.length]).toEqual([4, 4]);
  expect((await sweep(root, 'next', first.run)).text).toMatch(/: COMPLETE, no findings[^]*No task file/);
  expect((await sweep(root, 'next')).json).toMatchObject({ run: other.run, dispatch: other.dispatch });
});

it('says why it asks about an angle again', async () => {
  const root = scratchRepo(SERVICE);
  const repeats = ({ text }) => text.split('\n').filter((line) => line.startsWith('Asking again'));
  const start = await sweep(root, 'start', 'runtime', '--offline');
  expect(repeats(start)).toEqual([]);
  const { dispatch } = start.json;
  confirm(root, dispatch.slice(0, 4));
  answer(root, dispatch[4].brief, { unfinished: 'Out of\nturns.' });
  expect(repeats(await sweep(root, 'next'))).toEqual([
    `Asking again about "${dispatch[4].description}": the explorer did not finish its search: Out of turns.`,
    'Asking again about "The wrong panic policy": no answer yet',
  ]);
});

it.each([
  ['no library', '', 1],
  ['the library', 'require github.com/LerianStudio/lib-systemplane/v4 v4.1.2\n', 6],
  ['its package inside lib-commons', 'require github.com/LerianStudio/lib-commons/v5 v5.1.3\n', 6],
])('asks how lib-systemplane is used only where it can be: a project with %s', async (_, required, explorers) => {
  const root = scratchRepo({ 'go.mod': `module example.com/shop\n${required}`, 'main.go': 'package main\n' });
  const { text, json } = await sweep(root, 'start', 'lib-systemplane', '--offline');
  expect(json.dispatch).toHaveLength(explorers);
  expect(text).toContain(`0 of ${explorers} angle`);
});

it('narrows to a folder, and says what it could not read', async () => {
  const root = scratchRepo({ ...SERVICE, 'orders/odd.go': 'package orders\nfunc (\n', 'orders2/a.go': SERVICE['orders/orders.go'] });
  const { text } = await sweep(`${root}/orders`, 'scan', 'runtime', '.', '--angle', 'bare-goroutines');
  expect(text.split('\n')).toEqual([
    'bare-goroutines: 1 candidate',
    'orders/orders.go:4  go notify()  [in Place]',
    'Scanned 2 Go files. Syntax that the parser cannot read, so candidates may be missing: orders/odd.go.',
  ]);
});

it('follows imports across the modules of one repository to find a start-up call', async () => {
  const use = 'import "github.com/LerianStudio/lib-observability/assert"\n';
  const root = scratchRepo({
    'core/go.mod': 'module example.com/core/v2\n',
    'core/core.go': `package core\n${use}var a = assert.New()\n`,
    'app/go.mod': 'module example.com/app\n',
    'app/main.go': 'package main\nimport _ "example.com/core/v2"\nfunc main() {}\n',
  });
  expect((await sweep(root, 'scan', 'assert', '--angle', 'metrics-init')).text).toMatch(/app\/main.go:3 .*see core\/core.go:3/);
});

describe('a library of your own', () => {
  it("needs only the manual's example file", async () => {
    const source = 'package a\nimport t "time"\nfunc Due() { t.Now() }\nfunc Wait() { t.Sleep(1) }\n';
    const root = scratchRepo({
      'go.mod': 'module example.com/a\nrequire example.com/platform/clock v1.2.0\n',
      'a.go': source,
      'clock.yaml': EXAMPLE,
    });
    const { json, text } = await sweep(root, 'start', 'clock.yaml', '--offline');
    expect(text).toContain('v1.2.0: minor-behind');
    confirm(root, json.dispatch);
    expect((await sweep(root, 'next')).json.findings).toMatchObject([{ file: 'a.go', line: 3 }]);
  });

  it.each([
    ['format_version: 1', 'format_version: 2', 'Update Ring'],
    ['severity: MEDIUM', 'severty: MEDIUM', 'did you mean severity?'],
    ['use: time.', 'use: clocks.', 'angle wall-clock: "clocks" is not a key of packages'],
    ['(Now|Since)', '(Now', '"(Now" is not a pattern'],
    ['use: time.(Now|Since)', 'text: Now', 'a rule has exactly one of'],
    ['newest_known: v1.4.0', 'newest_known: latest', 'newest_known must be a version'],
    ['time: [time]', 'time: [time.]', '"time." is not an import path'],
    ['name: clock', 'name: [clock', 'not valid YAML'],
  ])('names the mistake in %s → %s', (right, wrong, message) => {
    expect(() => loadLibrary('clock.yaml', scratchDir({ 'clock.yaml': EXAMPLE.replace(right, wrong) }))).toThrow(message);
  });

  it.each([
    ['{ use: time.Now }', ['a/dot.go:3', 'a/plain.go:3']],
    ['{ use: time.Now, once_per: package }', ['a/dot.go:3']],
    ['{ import: time, file: plain }', ['a/plain.go:2']],
  ])('finds with %s', async (rule, places) => {
    const root = scratchRepo({
      'go.mod': 'module example.com/a\n',
      'a/dot.go': 'package a\nimport . "time"\nvar x = Now()\nvar y = fake.Now()\n',
      'a/plain.go': Buffer.from('\uFEFFpackage a\r\nimport "time"\r\nvar z = time.Now()\r\nvar w = s.time.Now()\r\n', 'utf16le'),
      'clock.yaml': EXAMPLE.replace(/- use:[^]*/, `- ${rule}\n`),
    });
    expect((await sweep(root, 'scan', 'clock.yaml')).json.candidates['wall-clock'].map(({ file, line }) => `${file}:${line}`)).toEqual(
      places,
    );
  });

  it('takes paths as they are copied from the code, with their /vN', async () => {
    const root = scratchRepo({
      'go.mod': 'module example.com/a\nrequire example.com/platform/clock/v2 v2.0.0\n',
      'a.go': 'package a\nimport "example.com/platform/clock/v2"\nvar x = clock.Now()\n',
      'clock.yaml': EXAMPLE.replaceAll('example.com/platform/clock', "'example.com/platform/clock/v2 '").replace(
        'use: time.',
        'use: clock.',
      ),
    });
    const { json } = await sweep(root, 'start', 'clock.yaml', '--offline');
    expect([json.versions.pins.length, json.angles[0].candidates]).toEqual([1, 1]);
  });

  it('names a node type that Go does not have', async () => {
    const root = scratchRepo({ ...SERVICE, 'clock.yaml': EXAMPLE.replace('use: time.(Now|Since)', 'node: go_stmt') });
    await expect(sweep(root, 'scan', 'clock.yaml')).rejects.toThrow('"go_stmt" is not a node type');
  });
});

it.each([
  [SERVICE, ['start', 'runtme'], 'did you mean runtime?'],
  [SERVICE, ['scan', 'runtime', 'missing'], 'missing does not exist'],
  [SERVICE, ['scan', 'runtime', '..'], 'outside the project'],
  [{ ...SERVICE, 'web/a.ts': '' }, ['scan', 'runtime', 'web'], 'no Go file'],
  [SERVICE, ['scan', 'runtime', '--angle', 'x'], '--angle takes bare-goroutines'],
  [SERVICE, ['next'], 'no sweep yet'],
  [SERVICE, ['next', '../x'], 'not the id of a run'],
  [{ 'index.ts': '' }, ['start', 'runtime', '--offline'], 'no go.mod'],
  [{ 'go.mod': 'module a\n' }, ['start', 'runtime', '--offline'], 'no Go file'],
])('refuses bad call %#', async (files, [name, ...args], message) => {
  await expect(async () => sweep(scratchRepo(files), name, ...args)).rejects.toThrow(message);
});

it('needs no permission only where it uses no network and none of your files', () => {
  const approved = (line) => command.subcommands[line.split(' ')[0]].isPreApproved(line.split(' ').slice(1), '.');
  const free = ['next', 'report', 'list', 'scan assert', 'start assert --offline', 'version assert --offline'];
  const asked = ['start assert', 'version assert', 'report --out docs', 'scan ../own.yaml', 'start own.yaml --offline', 'symbols ../lib'];
  expect([...free, ...asked].filter(approved)).toEqual(free);
});

describe('a narrowed sweep', () => {
  const use = 'import "github.com/LerianStudio/lib-observability/runtime"\n';
  const PROGRAMS = {
    ...SERVICE,
    'orders/safe.go': `package orders\n${use}func Safe() { runtime.SafeGo(work) }\n`,
    'cmd/shop/main.go': 'package main\nimport _ "example.com/shop/orders"\nfunc main() {}\n',
    'cmd/other/main.go': `package main\n${use}func main() { runtime.SafeGo(work) }\n`,
  };

  it('refuses a finding outside its folder', async () => {
    const root = scratchRepo(PROGRAMS);
    const [{ brief }] = (await sweep(root, 'start', 'runtime', 'orders', '--angle', 'silent-recovers', '--offline')).json.dispatch;
    expect(readBriefText(root, brief)).toContain('A finding elsewhere is refused');
    const outside = { severity: 'HIGH', file: 'billing/billing.go', line: 4, quote: 'recover()', problem: 'Silent.', fix: 'Report it.' };
    answer(root, brief, { findings: [outside] });
    const { json } = await sweep(root, 'report');
    expect(json.findings).toEqual([]);
    expect(readFile(root, json.report)).toMatch(/Refused findings[^]*this sweep is limited to orders/);
  });

  it('checks the start-up of the programs built with its folder, and of no other', async () => {
    const root = scratchRepo(PROGRAMS);
    const { dispatch } = (await sweep(root, 'start', 'runtime', 'orders', '--angle', 'production-mode', '--offline')).json;
    expect(readBriefText(root, dispatch[0].brief)).toContain('This angle concerns whole programs');
    confirm(root, dispatch);
    const { json } = await sweep(root, 'next');
    expect(json.findings.map(({ file }) => file)).toEqual(['cmd/shop/main.go']);
    expect(readFile(root, json.report)).toMatch(/limited to orders, except under .*Production mode not set/);
  });

  it('asks only the named angles, is complete for those, and closes with the drift', async () => {
    const root = scratchRepo(SERVICE);
    await expect(sweep(root, 'start', 'runtime', '--angle', 'x', '--offline')).rejects.toThrow('--angle takes bare-goroutines');
    const { dispatch } = (await sweep(root, 'start', 'runtime', '--angle', 'policy', '--angle', 'bare-goroutines', '--offline')).json;
    expect(dispatch).toHaveLength(2);
    confirm(root, dispatch);
    const { text, json, exitCode } = await sweep(root, 'next');
    expect([exitCode, json.complete, json.complete_as_asked]).toEqual([0, false, true]);
    expect(json.angles.filter(({ state }) => state === 'not-checked')).toHaveLength(4);
    for (const shown of [text, readFile(root, json.report)]) {
      expect(shown).toMatch(/complete\** for the chosen 2 of 6 angles[^]*not looked at.*Production mode not set/i);
      expect(shown).not.toMatch(/incomplete|NOT CHECKED|## Production mode/i);
    }
    expect(readFile(root, json.tasks)).toMatch(/^# .*\(2 of 6 angles\)\n/);
    expect(text).toContain('v1.0.1: major-behind');
    expect(readFile(root, json.tasks)).toMatch(/worker's loop, use .*CrashProcess/);
  });
});

it.each(bundledLibraries())("using-%s sends the reader to the project's own calls and rules, and offers --angle", (name) => {
  expect(readFile(REPO_ROOT, `dev-team/skills/using-${name}/SKILL.md`)).toMatch(/read one existing call.*CLAUDE\.md[^]*--angle ID/);
});

it('is incomplete where a chosen angle has no answer', async () => {
  const root = scratchRepo(SERVICE);
  await sweep(root, 'start', 'runtime', '--angle', 'policy', '--offline');
  const { text, json, exitCode } = await sweep(root, 'report');
  expect([exitCode, json.complete_as_asked]).toEqual([1, false]);
  expect(text).toMatch(/INCOMPLETE for the chosen 1 of 6[^]*policy: NOT CHECKED/);
});

it('writes to a new folder of docs/refactor with no prompt, and nowhere else', () => {
  const root = scratchRepo({ ...SERVICE, 'docs/refactor/old/notes.md': '' });
  const approved = (out, cwd = root) => command.subcommands.report.isPreApproved(['--out', out], cwd);
  const free = ['docs/refactor/panics', './docs/refactor/panics/'];
  const asked = [
    'docs/refactor',
    'docs/refactor/old',
    'docs/refactor/../x',
    'docs/refactor/a/b',
    '../docs/refactor/a',
    'o*/../docs/refactor/a',
  ];
  expect([...free, ...asked].filter((out) => approved(out))).toEqual(free);
  expect([approved(free[0], `${root}/orders`), approved(`../${free[0]}`, `${root}/orders`)]).toEqual([false, true]);
  const linked = scratchRepo(SERVICE);
  fs.symlinkSync(scratchDir(), `${linked}/docs`);
  expect(approved(free[0], linked)).toBe(false);
});

it('tells explorer and engineer which version to adopt, its import path, and the alias', async () => {
  const root = scratchRepo({ ...SERVICE, 'go.mod': 'module example.com/shop\n' });
  const { json, text } = await sweep(root, 'start', 'runtime', '--angle', 'bare-goroutines', '--offline');
  expect(text).not.toContain('Drift is against');
  const brief = readBriefText(root, json.dispatch[0].brief);
  confirm(root, json.dispatch);
  const [task] = readTasks((await sweep(root, 'next')).json.tasks, root).tasks;
  for (const shown of [brief, task.description]) {
    expect(shown).toMatch(/go get \S+\/lib-observability\/v4@v4\.6\.1`.*\/lib-observability\/v4\/runtime`/);
    expect(shown).toMatch(/standard `runtime`.*alias/);
  }
});

it.each([
  ['v1.4.0', 'example.com/platform/clock@v1.4.0'],
  ['3.0.1', 'example.com/platform/clock/v3@v3.0.1'],
  ['v3.0.1+incompatible', 'example.com/platform/clock@v3.0.1+incompatible'],
])('a library that names no version to adopt gets its newest, %s', (version, required) => {
  const library = loadLibrary('clock.yaml', scratchDir({ 'clock.yaml': EXAMPLE.replace('v1.4.0', version) }));
  expect(describeAdoption(library)).toContain(`go get ${required}\``);
});

it('sends no explorer for an angle that needs candidates and has none, unless the user names it', async () => {
  const root = scratchRepo({
    ...SERVICE,
    'clock.yaml': EXAMPLE.replace('    severity:', '    needs_candidates: true\n    severity:').replace('Now|Since', 'Never'),
  });
  expect((await sweep(root, 'start', 'clock.yaml', '--offline')).text).toContain('not applicable (the scan found no candidate');
  expect((await sweep(root, 'start', 'clock.yaml', '--offline', '--angle', 'wall-clock')).json.dispatch).toHaveLength(1);
});
