import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { IN_CONVERSATION, ring, scratchDir, scratchRepo } from '../../support/project.js';

const checkNamed = async (name: string, cwd: string, env: NodeJS.ProcessEnv) =>
  (await ring(cwd, ['doctor', '--json'], { env })).json.checks.find((check) => check.name === name);

test.each([
  ['claude-code_2-1-99_agent', 'fail'],
  ['claude-code_2-1-352_agent', 'ok'],
  ['', 'note'],
])('in a conversation with AI_AGENT=%s, the client check says %s', async (AI_AGENT, status) => {
  expect((await checkNamed('client', scratchDir(), { ...IN_CONVERSATION.env, AI_AGENT })).status).toBe(status);
});

test('in a terminal it asks the client for its version, and names a model setting that matches no agent', async () => {
  const bin = scratchDir({ claude: '#!/bin/sh\necho "2.0.300 (Claude Code)"\n' });
  fs.chmodSync(path.join(bin, 'claude'), 0o755);
  const env = { PATH: `${bin}${path.delimiter}${process.env.PATH}` };
  const root = scratchRepo({ '.ring/config.json': '{ "models": { "reviewer": {}, "sre": {}, "engineers": {} } }' });
  expect(await checkNamed('client', root, env)).toMatchObject({ status: 'fail', detail: expect.stringContaining('2.1.172 or later') });
  expect((await checkNamed('models', root, env)).detail).toMatch(/^reviewer: no installed agent/);
});
