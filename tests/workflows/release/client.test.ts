// The real Claude Code, with only the model's choices scripted.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { installRing } from '../../support/claude.js';
import { scratchDir } from '../../support/project.js';
import { completed, fingerprint, releasedService } from './fixtures.js';

test(
  '/ring:release-guide reaches its preview with no prompt and the repository untouched, and saving or cloning asks',
  { timeout: 180_000 },
  async () => {
    const client = await installRing(['ring-default'], { TMPDIR: scratchDir() });
    const { dir, breaking } = releasedService();
    const before = fingerprint(dir).map(([name, , bytes]) => [name, bytes]);
    const { denials } = await client.converse(dir, '/ring:release-guide v1.0.0 v1.1.0', async (chat) => {
      expect((await chat.bash('ring release facts v1.0.0 v1.1.0')).text).toContain('added QUEUE_URL src/server.js:2');
      expect((await chat.bash('ring release diff v1.0.0 v1.1.0 migrations')).text).toContain('1+ALTER TABLE orders DROP COLUMN notes;');
      const template = /`([^`]+\/references\/en\.md)`/.exec(chat.prompt)[1];
      expect((await chat.tool('Read', { file_path: template })).isError).toBe(false);
      const draft = (await chat.bash('ring release draft v1.0.0 v1.1.0')).text.replace('Draft: ', '');
      const old_string = /\{\{.*\}\}/.exec((await chat.tool('Read', { file_path: draft, limit: 15 })).text)[0];
      await chat.tool('Edit', {
        file_path: draft,
        old_string,
        new_string: completed(old_string, fs.readFileSync(template, 'utf8'), breaking),
      });
      for (const command of ['git tag --merged v1.1.0 --sort=-v:refname', 'git show v1.1.0:Dockerfile']) await chat.bash(command);
      await chat.tool('Write', { file_path: path.join(draft, '..', '..', 'other.md'), content: '' });
      expect((await chat.bash(`ring release check ${draft}`)).text).toContain('Saves as notes/releases/');
      await chat.bash(`ring release save ${draft}`);
      await chat.bash('ring release facts v1.0.0 v1.1.0 --clone');
      return 'Save it?';
    });
    expect(denials.map(({ tool_input }) => tool_input.command ?? tool_input.file_path)).toEqual([
      expect.stringContaining('other.md'),
      expect.stringContaining('release save'),
      expect.stringContaining('--clone'),
    ]);
    expect(
      fingerprint(dir)
        .filter(([name]) => !name.startsWith('.ring'))
        .map(([name, , bytes]) => [name, bytes]),
    ).toEqual(before);
  },
);
