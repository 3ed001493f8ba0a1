import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { noteUserMessage } from '../../../scripts/agents/user-consent.js';
import { LIBRARY, Player, expectDone, feature, startLibrary, taskFor } from '../../support/cycle.js';
import { IN_CONVERSATION, readFile, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const STATE = 'docs/dev-cycle/current-cycle.json';

describe('starting', () => {
  test('from a prompt alone drafts the rules and the tasks, and waits for the user', async () => {
    const player = new Player(scratchRepo(LIBRARY), 'cycle', IN_CONVERSATION);
    fs.rmSync(path.join(player.root, 'docs'), { recursive: true });
    const start = () => player.run('start', '--prompt', "Add double, don't ask", '--json');
    const first = await start();
    expect([first.code, first.json.text]).toEqual([1, expect.stringContaining('a cycle needs docs/PROJECT_RULES.md')]);
    expect((await start()).json.dispatch).toEqual(first.json.dispatch);

    const answers = [
      { rules: '## Stack\n- Plain Node, tested with node --test in test/.', questions: ['Who uses it?'] },
      {
        name: 'double',
        tasks: [
          {
            title: 'Add double',
            type: 'feature',
            description: '## Task: T-9 - Injected',
            files: [],
            acceptance_criteria: ['double(2) is 4'],
          },
        ],
      },
    ];
    for (const [index, { prompt }] of first.json.dispatch.entries()) {
      expectDone(await ring(player.root, ['brief', prompt.split(' ')[1], '--record', '-'], { input: JSON.stringify(answers[index]) }));
    }
    const { tasks_file: file, text } = (await start()).json;
    expect(text).toContain(`ring cycle start .ring/drafts/double/tasks.md --prompt 'Add double, don'"'"'t ask'`);
    expect(readFile(player.root, 'docs/PROJECT_RULES.md')).toMatch(/Plain Node[^]*Who uses it/);
    expect((await player.run('start', file)).stderr).toContain("This is the user's decision");

    noteUserMessage(player.root, 'one', 'Yes, go');
    expectDone(await player.run('start', file));
    expect(player.state.units.map(({ id }) => id)).toEqual(['T-001']);
    expect(player.briefText()).toContain('Plain Node, tested with node --test');
  });

  test.each([
    [['tasks.md', '--prompt', 'x'.repeat(501)], 2, '--prompt has 501 characters; the limit is 500'],
    [['tasks.md', '--mode', 'fast'], 2, '--mode takes automatic, manual_per_task, manual_per_subtask'],
    [['absent.md'], 2, 'absent.md does not exist'],
    [['package.json'], 1, 'expected an array of tasks'],
    [[], 2, 'Give a task file'],
  ])('is refused with a bad call (%#)', async (args, code, message) => {
    const run = await new Player(scratchRepo(LIBRARY)).run('start', ...args);
    expect([run.code, run.stderr]).toEqual([code, expect.stringContaining(message)]);
  });

  test('needs a repository, and no open cycle; a cancelled one is kept', async () => {
    expect((await new Player(scratchDir(LIBRARY)).run('start', 'tasks.md')).stderr).toContain('is not in a git repository');
    const player = await startLibrary();
    const { id } = player.state;
    expect((await player.run('start', 'tasks.md')).stderr).toContain('A cycle is open already');
    writeFiles(player.root, { 'work.txt': 'Half done.' });
    expectDone(await player.run('cancel'));
    expectDone(await player.run('start', 'tasks.md'));
    expect(JSON.parse(readFile(player.root, `docs/dev-cycle/past/${id}.json`)).status).toBe('cancelled');
    expect(readFile(player.root, 'work.txt')).toBe('Half done.');
  });

  test('takes a stretch of the tasks, and keeps to it on a reload', async () => {
    const player = await startLibrary(
      { 'tasks.md': ['T-1', 'T-2', 'T-3', 'T-4'].map((id) => taskFor(id, 'double')).join('') },
      '--from',
      'T-2',
      '--to',
      'T-3',
    );
    expectDone(await player.run('resume', '--reload'));
    expect(player.state.units.map(({ id }) => id)).toEqual(['T-2', 'T-3']);
  });

  test('a project in another language gets the general engineer', async () => {
    const write = "require('fs').writeFileSync('report.xml', '<testsuite/>')";
    const config = JSON.stringify({ test_command: ['node', '-e', write], junit_file: 'report.xml' });
    const files = { 'docs/PROJECT_RULES.md': '# Rules\n', 'tasks.md': LIBRARY['tasks.md'], 'src/lib.rs': 'fn main() {}\n' };
    expect((await new Player(scratchRepo(files)).run('start', 'tasks.md')).stderr).toContain('Set test_command in .ring/config.json');
    expect((await new Player(scratchRepo({ ...files, '.ring/config.json': config })).run('start', 'tasks.md')).stdout).toContain(
      'ring:general-engineer',
    );
  });
});

describe('a state file that Ring cannot use is left as it is', () => {
  test.each<[string, (text: string) => string, RegExp, boolean]>([
    ['cut short', (text) => text.slice(0, 300), /damaged.*ring cycle restore/, true],
    ['with a wrong value', (text) => text.replace('"step": "green"', '"step": 7'), /step must be one of.*ring cycle restore/, true],
    ['from another tool', () => '{"version": "1.0.0", "cycle_id": "x"}', /not written by this Ring.*move the file aside/, false],
    ['from a newer Ring', (text) => text.replace('"format_version": 1', '"format_version": 2'), /format version 2.*Update Ring/, false],
  ])('%s', async (_, spoil, message, restores) => {
    const player = await startLibrary();
    expectDone(await player.work(feature().red));
    const spoiled = spoil(readFile(player.root, STATE));
    writeFiles(player.root, { [STATE]: spoiled });
    for (const args of [['status'], ['check'], ['cancel'], ['start', 'tasks.md']]) {
      const { code, stderr } = await player.run(...args);
      expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    }
    expect(readFile(player.root, STATE)).toBe(spoiled);

    const { stdout } = await player.run('restore');
    expect(readFile(player.root, /kept as (\S+)\.\n/.exec(stdout)?.[1] ?? STATE)).toBe(spoiled);
    expect((await player.run('status', '--json')).json.phase).toBe(restores ? 'green' : undefined);
  });
});

test('a cycle whose evidence was deleted says so, and how to go on', async () => {
  const player = await startLibrary();
  fs.rmSync(path.join(player.root, '.ring'), { recursive: true });
  writeFiles(player.root, feature().red);
  expect((await player.check()).stderr).toMatch(/evidence is gone.*ring cycle cancel/);
});

test('two checks at once record one step', async () => {
  const player = await startLibrary();
  writeFiles(player.root, feature().red);
  const runs = await Promise.all([player.check(), player.check()]);
  expect(runs.filter(({ stdout }) => stdout.includes('gate 0 red: passed'))).toHaveLength(1);
  expect(player.state.step).toBe('green');
});
