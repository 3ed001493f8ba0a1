import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findProgram } from '../../scripts/shared/process.js';
import { newClient } from '../support/claude.js';
import { REPO_ROOT, scratchDir } from '../support/project.js';

test('with no Node, the first session says what to install, no hook fails, and tools run', async () => {
  const bin = scratchDir();
  for (const name of ['sh', 'bash', 'mkdir']) fs.symlinkSync(findProgram(name), path.join(bin, name));
  const client = newClient({ PATH: bin });
  const project = scratchDir({ 'a.txt': 'plain words' });
  const args = ['--plugin-dir', path.join(REPO_ROOT, 'default'), '--include-hook-events'];
  const session = async () => {
    const read = async (chat) => (await chat.tool('Read', { file_path: path.join(project, 'a.txt') })).text;
    const { result, events } = await client.converse(project, 'Read it', read, { args });
    const hooks = events.filter(({ subtype }) => subtype === 'hook_response');
    expect(result).toContain('plain words');
    expect(hooks.map(({ hook_event, outcome }) => `${hook_event} ${outcome}`)).toEqual(
      ['SessionStart', 'UserPromptSubmit', 'PreToolUse'].map((name) => `${name} success`),
    );
    return hooks.map(({ stdout }) => stdout).join('');
  };
  expect(JSON.parse(await session()).systemMessage).toContain('Ring needs Node.js 20.19');
  expect(await session()).toBe('');
});
