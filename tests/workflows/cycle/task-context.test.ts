import { expect, test } from 'vitest';
import { expectDone, feature, startLibrary, taskFor } from '../../support/cycle.js';
import { git } from '../../support/project.js';

const FROM_AN_AUDIT = `## Task: T-001 - Resolve the tenant
- **Type:** fix

F-001: The session names no tenant, against TENANT-SOURCE.

- [ ] F-001 at src/half.js:2, src/half.js:3: double(2) is 4
- [ ] R-002 at src/half.js:1: It returns a number

${taskFor('T-002', 'triple')}`;

test("an audit's first task gets the rules that it cites, knows what comes later, and is committed without finding ids", async () => {
  const { red, green } = feature();
  const player = await startLibrary({ 'tasks.md': FROM_AN_AUDIT });
  expectDone(await player.work(red));
  expect(player.briefText()).toMatch(/Later in this cycle[^]*T-002: Add triple[^]*TENANT-FAIL-CLOSED/);
  expectDone(await player.work(green, { criteria: { AC1: ['double works'], AC2: ['double works'] } }));
  expect(player.briefText()).toContain('T-002: Add triple');
  await player.review();
  expectDone(await player.run('approve'));
  expect(git(player.root, 'log', '-1', '--format=%b')).toMatch(
    /^The session names no tenant.*\n\n- src\/half.js: double\(2\) is 4\n- src\/half.js: It returns a number\n/,
  );
  expect(player.briefText()).not.toContain('Later in this cycle');
});

test('a reload before anyone has written a test costs no attempt', async () => {
  const player = await startLibrary();
  expectDone(await player.run('resume', '--reload'));
  expect(expectDone(await player.check()).stdout).toContain('T-001 red');
  expect(player.unit.steps.red?.failures).toEqual([]);
});
