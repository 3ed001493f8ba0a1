// Needs: go.
import { expect, it } from 'vitest';
import { dispatchesIn, installRing } from '../../support/claude.js';
import { readFile, ring, scratchRepo } from '../../support/project.js';
import { answerBlock } from '../../support/scripted-model.js';
import { SERVICE, confirmAll } from './support.js';

it("in the real client, a sweep's task file starts a cycle unchanged", { timeout: 240_000 }, async () => {
  const client = await installRing();
  const root = scratchRepo({ ...SERVICE, 'docs/PROJECT_RULES.md': '# Rules\n\nMoney is decimal.\n' });
  const explorers = [];
  let [taskFile, written] = ['', ''];

  const swept = await client.converse(root, '/ring:using-runtime sweep, with no network', async (chat) => {
    if (chat.brief) {
      explorers.push(chat.brief.agent);
      return answerBlock({ brief: chat.brief.id, ...confirmAll(chat.prompt) });
    }
    const reference = await chat.tool('Read', { file_path: /`(\S+references\/patterns\.md)`/.exec(chat.prompt)[1] });
    expect(reference.text).toContain('Which policy');
    const started = await chat.bash(`${/`(ring sweep start \S+)`/.exec(chat.prompt)[1]} --offline`);
    await chat.tools(dispatchesIn(started.text));
    const { text } = await chat.bash(/^Then run: (.*)/m.exec(started.text)[1]);
    taskFile = /^Task file: (\S+)/m.exec(text)[1];
    written = readFile(root, taskFile);
    return text;
  });
  expect(swept.denials).toEqual([]);
  expect(explorers).toEqual(Array(6).fill('codebase-explorer'));
  expect(swept.result).toContain(': COMPLETE, 2 findings');
  expect(readFile(root, taskFile.replace('tasks.md', 'report.md'))).not.toContain('relayed');

  const play = async (chat) => {
    const started = await chat.bash(`ring cycle start ${taskFile} --mode automatic --commit per_task`);
    expect(started).toMatchObject({ isError: false });
    return 'Started.';
  };
  await client.converse(root, `/ring:dev-cycle ${taskFile}`, play, { resume: swept.sessionId, allow: ['Bash(ring cycle start *)'] });
  expect((await ring(root, ['cycle', 'status', '--json'])).json).toMatchObject({ unit: 'T-001', gate: 0, phase: 'red' });
  expect(readFile(root, 'docs/dev-cycle/current-cycle.json')).toContain('F-001 at orders/orders.go:4');
  expect(readFile(root, taskFile)).toBe(written);
});
