import { expect, test } from 'vitest';
import { dispatchesIn, installRing } from '../../support/claude.js';
import { readFile, scratchRepo } from '../../support/project.js';
import { answerBlock } from '../../support/scripted-model.js';
import { candidatesIn, kill } from './play.js';
import { SERVICE } from './service.js';

test('in the real client, the audits reach their agents and their own references with no prompt', async () => {
  const client = await installRing();
  const root = scratchRepo(SERVICE);
  const agents = [];
  const simplified = await client.converse(root, '/ring:dev-simplify the Quote function must not change', async (chat) => {
    if (chat.brief) {
      agents.push(chat.brief.agent);
      const findings = candidatesIn(chat.prompt).map(({ number, file, name, smell }) =>
        kill(root, file, name, smell, { candidates: [number] }),
      );
      return answerBlock({ brief: chat.brief.id, searched: 'All of it.', findings, dismissed: [] });
    }
    const started = await chat.bash('ring simplify start --constraint "The Quote function" --protect "api.go#Quote"');
    await chat.tools(dispatchesIn(started.text));
    return (await chat.bash(/^Then run: (.*)/m.exec(started.text)[1])).text;
  });
  expect([simplified.denials, agents]).toEqual([[], Array(5).fill('codebase-explorer')]);
  expect(simplified.result).toMatch(/^COMPLETE: kill 11,/);
  expect(readFile(root, /^Report: (\S+)/m.exec(simplified.result)[1])).not.toContain('relayed');

  const keepToDto = (chat) => chat.bash('ring simplify keep "mapper.go#toDTO" --reason "A second format is due"').then(({ text }) => text);
  expect((await client.converse(root, 'Thanks.', keepToDto)).denials).toHaveLength(1);
  const kept = await client.converse(root, 'Keep toDTO, a second format is due.', keepToDto);
  expect([kept.denials, kept.result]).toEqual([[], expect.stringContaining('Added toDTO')]);

  let guide;
  const planned = await client.converse(root, '/ring:dev-readyz', async (chat) => {
    if (!chat.brief)
      return (await chat.tools(dispatchesIn((await chat.bash(/^ring readyz --plan .*/m.exec(chat.prompt)[0].replace('DIR', '.'))).text)))[0]
        .text;
    guide = await chat.tool('Read', { file_path: /^Read (\S+implementing\.md) first/m.exec(chat.prompt)[1] });
    return answerBlock({ brief: chat.brief.id, summary: 'Done.', start: 'go run .' });
  });
  expect([planned.denials, guide]).toEqual([[], { isError: false, text: expect.stringContaining('Order at start-up') }]);
});
