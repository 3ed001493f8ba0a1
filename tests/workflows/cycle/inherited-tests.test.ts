// Needs: pytest.
import { expect, test } from 'vitest';
import { Player, expectDone } from '../../support/cycle.js';
import { scratchRepo } from '../../support/project.js';

test('a test added after green loses none of those that its file inherits from another', async () => {
  const heir = 'from test_base import TestBase\nfrom half import half\nclass TestHeir(TestBase):\n    pass\n';
  const red = `${heir}def test_odd():\n    assert half(3) == 2\n`;
  const player = new Player(
    scratchRepo({
      '.ring/config.json': '{"test_command":"/usr/bin/python3 -m pytest"}',
      'half.py': 'def half(n):\n    return n // 2\n',
      'test_base.py': 'from half import half\nclass TestBase:\n    def test_even(self):\n        assert half(4) == 2\n',
      'test_heir.py': heir,
    }),
  );
  expectDone(await player.run('quick', '--prompt', 'half(3) should be 2'));
  expectDone(await player.work({ 'test_heir.py': red }));
  await player.work({ 'half.py': 'def half(n):\n    return (n + 1) // 2\n' });
  expect(player.state.step).toBe('testing');
  expectDone(
    await player.work({ 'test_heir.py': `${red}def test_one():\n    assert half(1) == 1\n` }, { criteria: { AC1: ['test_odd'] } }),
  );
  expect([player.state.step, player.unit.steps.green?.summary]).toEqual(['review', '5 tests pass']);
});
