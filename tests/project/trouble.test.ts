import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { proposalFor, readProject } from '../../scripts/project/model.js';
import { findTrouble } from '../../scripts/project/trouble.js';
import { scratchDir, type Files } from '../support/project.js';

afterEach(() => vi.unstubAllEnvs());

/** On a machine that has only these programs. */
function projectWith(programs: string[], files: Files) {
  const bin = scratchDir();
  for (const name of programs) fs.writeFileSync(path.join(bin, name), '', { mode: 0o755 });
  vi.stubEnv('PATH', bin);
  const root = scratchDir({ ...files, '.git': '' });
  const { packages } = readProject(root, {}, Object.keys(files));
  return { root, packages, trouble: async () => (await findTrouble(root, packages, false)).map(({ text }) => text) };
}

test.each([
  [['yarn'], '{}', '`yarn add -D vitest`'],
  [['corepack'], '{}', '`npx yarn add -D vitest`'],
  [['corepack'], '{"packageManager":"yarn@4.5.0"}', '`corepack yarn add -D vitest`'],
])('with %s and %s, the proposal is %s', (programs, manifest, command) => {
  const { root, packages } = projectWith(programs, { 'package.json': manifest, 'yarn.lock': '', 'a.ts': '' });
  expect(proposalFor(root, packages[0])?.steps).toContain(command);
});

test('a cure says when its own program is missing', async () => {
  const files = { 'composer.json': '{}', 'phpunit.xml': '' };
  expect(await projectWith([], files).trouble()).toEqual([
    'Its packages are not installed. Install composer, then run `composer install`.',
  ]);
  expect(await projectWith(['composer'], files).trouble()).toEqual(['Its packages are not installed. Run `composer install`.']);
});

test.each([
  ['false', [], ['Python cannot import pytest. Run `.venv/bin/python -m pip install pytest`.']],
  ['false', ['pytest'], ['Coverage needs coverage.py. Run `.venv/bin/python -m pip install coverage`.']],
  ['false\nuv = 0.5.0', ['pytest'], ['Coverage needs coverage.py. Run `uv pip install coverage`.']],
  ['false', ['pytest', 'coverage-7.6.dist-info'], []],
  ['true', [], []],
])('a virtual environment is read without being started %#', async (setting, installed, expected) => {
  const { trouble } = projectWith(['uv'], {
    'pyproject.toml': '',
    'test_a.py': 'def test_a(): pass',
    '.venv/bin/python': '',
    '.venv/pyvenv.cfg': `include-system-site-packages = ${setting}\n`,
    ...Object.fromEntries(installed.map((name) => [`.venv/lib/python3.12/site-packages/${name}/RECORD`, ''])),
  });
  expect(await trouble()).toEqual(expected);
});
