import path from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { REPO_ROOT } from '../support/project.js';

const eslint = new ESLint({ cwd: REPO_ROOT });

test.each([
  ['git/new.ts', "export * from '../shared/errors.js';", []],
  ['git/new.ts', "export type { Config } from '../project/config.js';", ['imports/direction']],
  ['agents/new.ts', "await import('../workflows/cycle/api.js');", ['imports/direction']],
  ['misc/new.ts', 'export const a = 1;', ['imports/direction']],
  ['shared/errors.ts', "export * from './text-file.js';", ['imports/no-loop']],
])('scripts/%s with `%s` breaks %j', async (file, text, rules) => {
  const [{ messages }] = await eslint.lintText(text, { filePath: path.join(REPO_ROOT, 'scripts', file) });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
