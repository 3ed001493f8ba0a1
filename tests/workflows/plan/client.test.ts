// The real Claude Code, with only the model's choices scripted.
import path from 'node:path';
import { expect, test } from 'vitest';
import { dispatchesIn, installRing } from '../../support/claude.js';
import { readFile, scratchRepo } from '../../support/project.js';
import { answerBlock, type Chat } from '../../support/scripted-model.js';
import { DIR, PRD, TASKS, TRD } from './fixtures.js';

test('a plan made with /ring:pre-dev-feature starts a cycle unchanged', { timeout: 300_000 }, async () => {
  const client = await installRing(['ring-pm-team', 'ring-dev-team']);
  const root = scratchRepo({
    'package.json': '{"name":"orders","type":"module","scripts":{"test":"node --test"}}',
    'src/orders.js': 'export const orders = [];\n',
    'docs/PROJECT_RULES.md': '# Rules\n\nPlain JavaScript, tested with node:test.\n',
  });
  const researchers: string[] = [];
  let templates = '';
  const write = async (chat: Chat, name: string, content: string) => {
    expect(await chat.tool('Read', { file_path: `${templates}${name}` })).toMatchObject({
      isError: false,
      text: expect.stringContaining('{{'),
    });
    const file_path = path.join(root, DIR, name);
    if (name === 'research.md') await chat.tool('Read', { file_path });
    expect((await chat.tool('Write', { file_path, content })).isError).toBe(false);
    expect((await chat.bash('ring plan next csv-export')).text).toContain('passes the checks');
    expect((await chat.bash('ring plan approve csv-export')).text).toContain('have not written since');
    return 'Do you approve?';
  };

  const first = await client.converse(
    root,
    '/ring:pre-dev-feature export orders as CSV',
    async (chat) => {
      if (chat.brief) {
        researchers.push(chat.brief.agent);
        expect(chat.prompt).toContain('export orders as CSV');
        return answerBlock({
          brief: chat.brief.id,
          findings: [{ fact: `Seen by ${chat.brief.id}`, source: 'src/orders.js:1' }],
          questions: [],
        });
      }
      templates = /`([^`]+\/templates\/)`/.exec(chat.prompt)[1];
      expect((await chat.bash('ring plan list')).text).toBe('No plans.');
      await chat.tools(dispatchesIn((await chat.bash("ring plan start csv-export --track feature --idea 'export orders as CSV'")).text));
      await chat.bash('ring plan next csv-export');
      return write(chat, 'research.md', readFile(root, `${DIR}/research.md`).replace(/\{\{.*\}\}/, 'Follow src/orders.js.'));
    },
    { allow: ['Write'] },
  );
  expect(first.denials).toEqual([]);
  expect(researchers.sort()).toEqual(['docs-researcher', 'docs-researcher', 'repo-researcher']);
  expect(readFile(root, `${DIR}/research.md`).match(/Seen by/g)).toHaveLength(3);

  // Each reply comes in a new conversation, so the plan also has to resume from its files.
  for (const [name, content] of Object.entries({ 'prd.md': PRD, 'trd.md': TRD, 'tasks.md': TASKS })) {
    const turn = await client.converse(
      root,
      'approve',
      async (chat) => {
        expect((await chat.bash('ring plan approve')).text).toContain(`Write ${DIR}/${name}`);
        return write(chat, name, content);
      },
      { allow: ['Write'] },
    );
    expect(turn.denials).toEqual([]);
  }
  const last = await client.converse(
    root,
    'Looks good',
    async (chat) => /\/ring:dev-cycle \S+/.exec((await chat.bash('ring plan approve')).text)[0],
  );

  let brief = '';
  await client.converse(
    root,
    last.result,
    async (chat) => {
      if (chat.brief) {
        brief ||= chat.prompt;
        return 'Stopping here.';
      }
      const started = await chat.bash(`ring cycle start ${/^Arguments: (\S+)/m.exec(chat.prompt)[1]}`);
      expect(started).toMatchObject({ isError: false, text: expect.stringContaining('Started 2 units') });
      await chat.tools(dispatchesIn(started.text));
      expect((await chat.bash('ring plan check')).isError).toBe(false);
      return 'Started.';
    },
    { allow: ['Bash(ring cycle start *)'] },
  );
  const { units } = JSON.parse(readFile(root, 'docs/dev-cycle/current-cycle.json'));
  expect(units.map(({ id, criteria }) => [id, criteria[0].requirements])).toEqual([
    ['T-001', ['FR-001']],
    ['T-002', ['FR-002']],
  ]);
  expect(brief).toContain('Two orders give two rows (FR-001)');
  expect(readFile(root, `${DIR}/tasks.md`)).toBe(TASKS);
});
