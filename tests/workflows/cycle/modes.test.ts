import { expect, test } from 'vitest';
import { expectDone, playUnit, startLibrary } from '../../support/cycle.js';
import { git } from '../../support/project.js';

const PLAN = {
  'tasks.md': '## Task: T-002 - Add third\nDepends on: T-001\n- [ ] It works\n\n## Task: T-001 - Add two\n',
  'subtasks/T-001/ST-001-01.md': '# ST-001-01: Add first\n- [ ] It works\n',
  'subtasks/T-001/ST-001-02.md': '# ST-001-02: Add second\n- [ ] It works\n',
};
const ASKED = { automatic: ['T-002'], manual_per_task: ['ST-001-02', 'T-002'], manual_per_subtask: ['ST-001-01', 'ST-001-02', 'T-002'] };
const COMMITS = {
  per_subtask: ['feat(ST-001-01): add first: first', 'feat(ST-001-02): add second: second', 'feat(T-002): add third: third'],
  per_task: ['feat(T-001): add two: first second', 'feat(T-002): add third: third'],
  at_end: ['feat: add two, and 1 more: first second third'],
};

test.each(Object.keys(ASKED).flatMap((mode) => Object.keys(COMMITS).map((commit) => [mode, commit])))(
  '%s with commits %s',
  async (mode, commit) => {
    const player = await startLibrary(PLAN, '--mode', mode, '--commit', commit);
    const asked = [];
    for (const name of ['first', 'second', 'third']) {
      expectDone(await playUnit(player, name));
      if (player.state.status !== 'awaiting_approval') continue;
      asked.push(player.unit.id);
      expect(git(player.root, 'ls-tree', '-r', '--name-only', 'HEAD')).not.toContain(name);
      expectDone(await player.run('approve'));
    }
    const commits = git(player.root, 'log', '--reverse', '--format=%H')
      .split('\n')
      .slice(1)
      .map((sha) => {
        const [subject, , ...files] = git(player.root, 'show', '--name-only', '--format=%s', sha, '--', 'src').split('\n');
        return `${subject}: ${files.map((file) => file.slice('src/'.length, -'.js'.length)).join(' ')}`;
      });
    expect({ asked, commits, status: player.state.status }).toEqual({ asked: ASKED[mode], commits: COMMITS[commit], status: 'completed' });
    expect(player.state.units.every((unit) => unit.approval && unit.commit)).toBe(true);
    expect(git(player.root, 'status', '--short')).toBe('?? docs/dev-cycle/');
  },
);
